package org.tauscope.analyses.internal.frequency;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.figure.Stroke;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.study.AnalysisRequest;

/** Bode and Nyquist plots, with the curves of all panels in one pair of axes. */
final class FrequencyFigures {
  /** A Nyquist plot of an open loop shows this much about the origin. */
  private static final double WINDOW = 2.2;

  private static final int CIRCLE_POINTS = 120;

  /** A dip of the gain that is narrower than this share of its frequency may leave the picture. */
  private static final double NARROW = 1e-3;

  private final AnalysisRequest request;
  private final List<List<BodeCurve>> curves;

  FrequencyFigures(AnalysisRequest request, List<List<BodeCurve>> curves) {
    this.request = request;
    this.curves = curves;
  }

  /** Returns the gain above the phase, with further layers in each. */
  Figure bode(Label gainLabel, List<Layer> onGain, List<Layer> onPhase) {
    DoubleSummaryStatistics omegas = rows().mapToDouble(BodeCurve.Row::omega).summaryStatistics();
    double least = leastGain();
    Axis frequency = new Axis(Label.name("omega"), omegas.getMin(), omegas.getMax()).inLogarithms();
    return Figure.stack(
        List.of(
            Panel.of(
                    frequency,
                    Axis.of(gainLabel).between(Math.min(1, least) / 1.5, Double.NaN).inLogarithms())
                .with(Rule.atY(1, Ink.GUIDE))
                .with(lines(BodeCurve.Row::omega, BodeCurve.Row::gain))
                .with(onGain),
            Panel.of(frequency, Axis.of(Label.text("phase (degrees)")))
                .with(lines(BodeCurve.Row::omega, BodeCurve.Row::phase))
                .with(onPhase)));
  }

  /** Returns the curves in the complex plane, for positive frequencies. */
  Figure nyquist(String subject) {
    return Figure.of(
        Panel.of(Axis.of(Label.of("Re " + subject)), Axis.of(Label.of("Im " + subject)))
            .with(Rule.atX(0, Ink.GUIDE), Rule.atY(0, Ink.GUIDE))
            .with(lines(row -> row.value().getReal(), row -> row.value().getImaginary())));
  }

  /** Returns the same about the critical point of an open loop. */
  Figure nyquistOfLoop() {
    Points circle =
        Points.view(
            CIRCLE_POINTS + 1,
            k -> Math.cos(2 * Math.PI * k / CIRCLE_POINTS),
            k -> Math.sin(2 * Math.PI * k / CIRCLE_POINTS));
    return nyquist("of the open loop")
        .mapPanels(
            panel ->
                panel
                    .withAxes(
                        panel.x().between(-1.5 * WINDOW, WINDOW),
                        panel.y().between(-WINDOW * 0.8, WINDOW * 0.8))
                    .with(
                        Curve.of(circle, Ink.GUIDE)
                            .stroked(Stroke.DASHED)
                            .named(Label.text("gain 1")),
                        Marks.of(Points.of(-1, 0), Ink.FOREGROUND, Marks.Symbol.CROSS)
                            .named(Label.text("critical point"))));
  }

  private double leastGain() {
    double least = Double.POSITIVE_INFINITY;
    for (BodeCurve curve : curves.stream().flatMap(List::stream).toList()) {
      double last = 0;
      for (BodeCurve.Row row : curve.rows()) {
        if (row.omega() > last * (1 + NARROW) && row.gain() > 0) {
          least = Math.min(least, row.gain());
        }
        last = row.omega();
      }
    }
    return least;
  }

  private Stream<BodeCurve.Row> rows() {
    return curves.stream().flatMap(List::stream).flatMap(curve -> curve.rows().stream());
  }

  private List<Layer> lines(ToDoubleFunction<BodeCurve.Row> x, ToDoubleFunction<BodeCurve.Row> y) {
    List<Layer> lines = new ArrayList<>();
    for (int panel = 0; panel < curves.size(); panel++) {
      for (BodeCurve curve : curves.get(panel)) {
        lines.add(Curve.of(curve.points(x, y), Ink.series(panel)).named(Titles.of(request, panel)));
      }
    }
    return lines;
  }
}
