package org.tauscope.analyses.internal;

import java.util.List;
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
    Probe probe = Subject.of(panel.model(), List.of(), solvers, context).open();
    int count = (int) panel.settings().number("count", 0);
    // Roots that nobody asked for must not cost the verdict.
    Spectrum spectrum = count > 0 ? probe.rightmost(count) : probe.preferably(DEFAULT_COUNT, 1);
    return new RootsPanel(panel, probe.system(), spectrum);
  }
}
