package org.tauscope.analyses.internal.branch;

import java.util.List;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.study.AnalysisRequest;

/** The analysis {@code branch}: a bifurcation diagram in one parameter. */
public final class BranchAnalysis implements Analysis {
  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    List<BifurcationDiagram> diagrams =
        context.map(
            request.panels().size(),
            i -> {
              var panel = request.panels().get(i);
              double orbits = panel.settings().number("orbits", 1);
              if (orbits != 0 && orbits != 1 && orbits != 2) {
                throw new AnalysisException(
                    "'orbits' must be 0, 1 or 2, not " + Numbers.brief(orbits));
              }
              return new BifurcationDiagram(
                  panel.model(),
                  panel.varied().get(0),
                  (int) orbits,
                  solvers,
                  context.cancellation());
            });
    return new BranchOutcome(request, diagrams, solvers.used());
  }
}
