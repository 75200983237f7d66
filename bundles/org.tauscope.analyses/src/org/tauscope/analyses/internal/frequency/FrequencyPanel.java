package org.tauscope.analyses.internal.frequency;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.OperatingPointWords;
import org.tauscope.analyses.internal.stability.Verdicts;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.laplace.SignalPath;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Settings;

/**
 * One panel's loop with its verdict, ready to be searched.
 *
 * @param slowest about the lowest frequency at which the response changes
 * @param fastest about the highest
 */
record FrequencyPanel(
    Panel panel,
    LinearLoop loop,
    Spectrum spectrum,
    FrequencyResponse response,
    double slowest,
    double fastest) {
  private static final int ROOTS = 4;
  private static final double MOST_TURN = 10;

  /** Solves each panel, and cuts its loop or picks its path. */
  static List<FrequencyPanel> all(
      AnalysisRequest request,
      SolverChoice solvers,
      RunContext context,
      BiFunction<Panel, LinearLoop, SignalPath> paths) {
    return context.map(
        request.panels().size(), index -> of(request, index, solvers, context, paths));
  }

  private static FrequencyPanel of(
      AnalysisRequest request,
      int index,
      SolverChoice solvers,
      RunContext context,
      BiFunction<Panel, LinearLoop, SignalPath> paths) {
    Panel panel = request.panels().get(index);
    String title = Titles.words(request, index);
    String place = title.isEmpty() ? "" : " in " + title;
    try {
      LinearLoop loop = panel.model().loops(List.of(), context.cancellation()).at();
      if (loop.isTimeVarying() || loop.point().kind() == OperatingPoint.Kind.ROTATING) {
        throw new AnalysisException(
            "the system"
                + place
                + " changes in time, so it has no frequency response"
                + (loop.features().contains(Feature.MOVING_DELAY)
                    ? "; give the modulation 'frequency = inf'"
                    : ""));
      }
      FrequencyResponse response =
          new FrequencyResponse(paths.apply(panel, loop), context.cancellation());
      Spectrum spectrum =
          ParameterSpace.of(panel.model(), List.of(), solvers, context).open().preferably(ROOTS, 1);
      double rate = response.rate();
      double slowest =
          spectrum.roots().stream()
              .filter(root -> Math.hypot(root.re(), root.im()) > 2 * root.error())
              .mapToDouble(root -> Math.hypot(root.re(), root.im()))
              .reduce(Math.min(rate, 1 / response.span()), Math::min);
      // Behind a dead time, a far faster pole would leave only a blur of turns in the picture.
      double fastest =
          response.span() > 0
              ? Math.max(
                  Math.min(rate, MOST_TURN / response.span()),
                  Math.min(100 * rate, 1 / response.span()))
              : 3 * rate;
      return new FrequencyPanel(panel, loop, spectrum, response, slowest, fastest);
    } catch (InvalidSystemException e) {
      throw new AnalysisException("there is no system" + place + ": " + e.reason(), e);
    }
  }

  /** Returns whether the response is bounded along the whole axis, as peaks and margins need. */
  boolean isStable() {
    return spectrum.status() == Status.STABLE && loop.point().trivialModes() == 0;
  }

  /** Says why a loop that is not {@link #isStable} lacks some figures. */
  String instability(String figures) {
    return spectrum.status() == Status.STABLE
        ? "The system has a trivial root at zero, so there are no " + figures + "."
        : Verdicts.of(spectrum, loop.regime()) + " So there are no " + figures + ".";
  }

  List<String> caveats() {
    List<String> words = new ArrayList<>(Caveats.regime(loop.regime()));
    if (loop.point().state().stream().anyMatch(value -> value != 0)) {
      words.addAll(OperatingPointWords.of(panel.model(), loop.point()));
    }
    words.addAll(Caveats.count(spectrum.isCounted() || !spectrum.status().hasValue()));
    return words;
  }

  /**
   * Returns the curves of each panel. Unless their settings say otherwise, all share one range,
   * which holds some further frequencies.
   */
  static List<List<BodeCurve>> curves(
      List<FrequencyPanel> panels, boolean open, DoubleStream marked, RunContext context) {
    DoubleSummaryStatistics range =
        marked.filter(omega -> omega > 0 && Double.isFinite(omega)).summaryStatistics();
    for (FrequencyPanel panel : panels) {
      range.accept(panel.slowest);
      range.accept(panel.fastest);
    }
    return context.map(
        panels.size(),
        index -> {
          FrequencyPanel own = panels.get(index);
          Settings settings = own.panel.settings();
          double usualLow = Math.pow(10, Math.floor(Math.log10(range.getMin() / 5)));
          double usualHigh = roundedUp(3 * range.getMax());
          double low =
              settings.number("low", Math.min(usualLow, settings.number("high", usualHigh) / 10));
          double high = settings.number("high", Math.max(usualHigh, 10 * low));
          if (!(low < high && high / low <= 1e30)) {
            throw new AnalysisException("'high' must lie above 'low', by a factor of at most 1e30");
          }
          return PhaseWalk.of(own.response, open, own.slowest / 10, low, high);
        });
  }

  private static double roundedUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
  }
}
