package org.tauscope.analyses.internal.roots;

import java.util.List;
import org.tauscope.analyses.internal.stability.ParameterSpace;
import org.tauscope.analyses.internal.stability.PointSolver;
import org.tauscope.analyses.internal.stability.Tasks;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.result.RootsPanel;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;

/** The analysis {@code roots}: the rightmost roots of each panel's system. */
public final class RootsAnalysis implements Analysis {
  private static final int DEFAULT_COUNT = 10;

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    List<Panel> panels = request.panels();
    List<RootsPanel> solved =
        Tasks.map(context, panels.size(), i -> solve(panels.get(i), solvers, context));
    return new RootsOutcome(request, solved, solvers.used());
  }

  private static RootsPanel solve(Panel panel, SolverChoice solvers, RunContext context) {
    PointSolver solver = ParameterSpace.of(panel.model(), List.of(), solvers, context).open();
    int count = (int) panel.settings().number("count", 0);
    // Roots that nobody asked for must not cost the verdict.
    Spectrum spectrum = count > 0 ? solver.rightmost(count) : solver.preferably(DEFAULT_COUNT, 1);
    return new RootsPanel(panel, solver.system(), spectrum);
  }
}
