package org.tauscope.analyses.internal.roots;

import java.util.List;
import java.util.OptionalInt;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.result.RootsPanel;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.system.LinearSystem;

/** The analysis {@code roots}: the rightmost roots of each panel's system. */
public final class RootsAnalysis implements Analysis {
  private static final int DEFAULT_COUNT = 10;

  /** The roots that may be sought just to say how many are unstable. */
  private static final int MOST_FOR_COUNT = 100;

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    List<Panel> panels = request.panels();
    List<SolvedLoop> solved =
        context.map(panels.size(), i -> solve(panels.get(i), solvers, context));
    return new RootsOutcome(request, solved, solvers.used());
  }

  private static SolvedLoop solve(Panel panel, SolverChoice solvers, RunContext context) {
    ParameterSpace space = ParameterSpace.of(panel.model(), List.of(), solvers, context);
    PointSolver solver = space.open();
    int count = (int) panel.settings().number("count", 0);
    // Roots that nobody asked for must not cost the verdict.
    Spectrum spectrum = count > 0 ? solver.rightmost(count) : solver.preferably(DEFAULT_COUNT, 1);
    LinearLoop loop = solver.loop();
    LinearSystem system = loop == null ? null : loop.asLinearSystem().orElse(null);
    OptionalInt unstable = solver.unstableCount(spectrum, MOST_FOR_COUNT);
    return new SolvedLoop(
        new RootsPanel(panel, system, spectrum), loop, unstable, space.isCounted());
  }
}
