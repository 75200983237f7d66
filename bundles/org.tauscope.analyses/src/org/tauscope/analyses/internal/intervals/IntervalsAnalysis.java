package org.tauscope.analyses.internal.intervals;

import java.util.List;
import org.tauscope.analyses.internal.stability.SolvedPanel;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.result.IntervalsPanel;
import org.tauscope.core.study.AnalysisRequest;

/** The analysis {@code intervals}: every stable interval of one parameter. */
public final class IntervalsAnalysis implements Analysis {
  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    List<SolvedPanel<IntervalsPanel>> panels =
        context.eachPanel(
            request,
            (panel, stage) -> {
              ParameterSpace space =
                  ParameterSpace.of(panel.model(), panel.sweeps(), solvers, stage);
              return new IntervalSearch(space, panel.model().states().size()).all(panel, stage);
            });
    return new IntervalsOutcome(request, panels, solvers.used());
  }
}
