package org.tauscope.simulation.internal.lyapunov;

import java.util.List;
import java.util.function.IntFunction;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.simulation.internal.InitialValues;

/** The analysis {@code lyapunov}. */
public final class LyapunovAnalysis implements Analysis {
  private static final double MOST_POINTS = 250_000;

  /** Called by the registry. */
  public LyapunovAnalysis() {}

  @Override
  public Result run(AnalysisRequest request, RunContext context) {
    return new LyapunovResult(
        request, context.eachPanel(request, (panel, stage) -> spectra(request, panel, stage)));
  }

  private static LyapunovPanel spectra(AnalysisRequest request, Panel panel, RunContext context) {
    List<Sweep> sweeps = panel.sweeps();
    double points = sweeps.stream().mapToDouble(Sweep::points).reduce(1, (a, b) -> a * b);
    if (points > MOST_POINTS) {
      throw new AnalysisException("lyapunov takes at most 250,000 points; sweep with fewer");
    }
    IntFunction<LyapunovSpectrum> point = index -> spectrum(request, panel, index, context);
    return new LyapunovPanel(
        sweeps, sweeps.isEmpty() ? List.of(point.apply(0)) : context.map((int) points, point));
  }

  private static LyapunovSpectrum spectrum(
      AnalysisRequest request, Panel panel, int index, RunContext context) {
    boolean swept = !panel.sweeps().isEmpty();
    try {
      Model model = panel.model();
      for (int k = 0; k < panel.sweeps().size(); k++) {
        model =
            model.with(
                panel.sweeps().get(k).parameter(), LyapunovPanel.value(panel.sweeps(), index, k));
      }
      return new LyapunovRun(
              InitialValues.of(request, model, panel.settings(), context),
              new DelayOperators(),
              context.cancellation())
          .run(
              (int) panel.settings().number("count", 3),
              panel.settings().number("until", Double.NaN),
              swept ? LyapunovRun.Effort.SWEPT : LyapunovRun.Effort.SINGLE,
              swept ? Progress.NONE : context.progress());
    } catch (InvalidSystemException invalid) {
      if (!swept) {
        throw new AnalysisException("there is no system: " + invalid.reason(), invalid);
      }
      return LyapunovSpectrum.without(Attractor.INVALID, invalid.reason() + ".");
    }
  }
}
