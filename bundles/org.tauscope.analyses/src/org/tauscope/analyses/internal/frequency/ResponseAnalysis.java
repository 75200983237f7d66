package org.tauscope.analyses.internal.frequency;

import java.util.List;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.laplace.SignalPath;
import org.tauscope.core.study.AnalysisRequest;

/** The analysis {@code response}: the frequency response from an input to an output. */
public final class ResponseAnalysis implements Analysis {
  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    SolverChoice solvers = context.solvers(request);
    List<FrequencyPanel> panels =
        FrequencyPanel.all(
            request,
            solvers,
            context.stage(0, 0.3),
            (panel, loop) -> SignalPath.of(loop, panel.model().states(), panel.settings()));
    List<ResponseOutcome.Norms> norms =
        context.stage(0.3, 0.8).map(panels.size(), index -> norms(panels.get(index)));
    List<List<BodeCurve>> curves =
        FrequencyPanel.curves(
            panels,
            false,
            norms.stream().mapToDouble(own -> own.peak().omega()),
            context.stage(0.8, 1));
    return new ResponseOutcome(request, panels, norms, curves, solvers.used());
  }

  private static ResponseOutcome.Norms norms(FrequencyPanel panel) {
    if (!panel.isStable()) {
      return new ResponseOutcome.Norms(PeakGain.NONE, Double.NaN);
    }
    double infinite = Double.POSITIVE_INFINITY;
    return panel.response().path.differentiated().isEmpty()
        ? new ResponseOutcome.Norms(PeakGain.of(panel.response()), NoiseLevel.of(panel.response()))
        : new ResponseOutcome.Norms(new PeakGain(infinite, infinite, infinite), infinite);
  }
}
