package org.tauscope.analyses.internal.intervals;

import java.util.List;
import org.tauscope.analyses.internal.Subject;
import org.tauscope.analyses.internal.Tasks;
import org.tauscope.core.analysis.Analysis;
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
    List<IntervalsPanel> panels =
        Tasks.eachPanel(
            request,
            context,
            (panel, stage) -> {
              Subject subject = Subject.of(panel.model(), panel.sweeps(), solvers, stage);
              return new IntervalSearch(subject, panel.model().states().size()).all(panel, stage);
            });
    return new IntervalsOutcome(request, panels, solvers.used());
  }
}
