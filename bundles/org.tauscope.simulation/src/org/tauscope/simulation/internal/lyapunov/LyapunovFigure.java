package org.tauscope.simulation.internal.lyapunov;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Raster;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Sweep;
import org.tauscope.simulation.internal.BehaviourMap;
import org.tauscope.simulation.internal.lyapunov.GrowthRecord.Exponent;

/** Draws how the estimates settle, the exponents along a sweep, or a map of the largest. */
final class LyapunovFigure {
  private static final Label EXPONENT = Label.text("Lyapunov exponent");

  private LyapunovFigure() {}

  static Figure of(AnalysisRequest request, List<LyapunovPanel> panels) {
    int sweeps = panels.get(0).sweeps().size();
    List<Panel> drawn = new ArrayList<>();
    for (LyapunovPanel panel : panels) {
      Panel one =
          sweeps == 0 ? settling(panel.points().get(0)) : sweeps == 1 ? curves(panel) : map(panel);
      drawn.add(one.titled(Titles.of(request, drawn.size())));
    }
    if (sweeps < 2) {
      return Figure.grid(drawn);
    }
    DoubleSummaryStatistics values =
        panels.stream()
            .flatMap(panel -> panel.points().stream())
            .mapToDouble(point -> point.exponent(0).value())
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = Math.min(0, values.getMin());
    double high = Math.max(0, values.getMax());
    return Figure.grid(drawn)
        .withColourBar(
            new ColourBar(Label.text("largest Lyapunov exponent"), low, high > low ? high : 1));
  }

  private static Label name(int index) {
    return index < 6 ? Label.name("lambda_" + (index + 1)) : Label.NONE;
  }

  private static Panel settling(LyapunovSpectrum spectrum) {
    Axis length = Axis.of(Label.text("length of the run"));
    // Room is left for the error bars at the end.
    length = spectrum.running().isEmpty() ? length : length.between(0, 1.03 * spectrum.until());
    Panel panel = Panel.of(length, Axis.of(EXPONENT)).with(Rule.atY(0, Ink.GUIDE));
    for (int k = 0; k < spectrum.running().size(); k++) {
      panel =
          panel.with(
              Curve.of(spectrum.running().get(k), Ink.series(k)).named(name(k)),
              bar(spectrum.until(), spectrum.exponent(k), k));
    }
    return panel;
  }

  private static Curve bar(double x, Exponent exponent, int index) {
    double[] ends = {exponent.value() - exponent.error(), exponent.value() + exponent.error()};
    return Curve.of(Points.of(new double[] {x, x}, ends), Ink.series(index));
  }

  private static Panel curves(LyapunovPanel swept) {
    Sweep sweep = swept.sweeps().get(0);
    List<LyapunovSpectrum> points = swept.points();
    List<Layer> layers = new ArrayList<>(List.of(Rule.atY(0, Ink.GUIDE)));
    for (Attractor kind : List.of(Attractor.DIVERGED, Attractor.FAILED, Attractor.INVALID)) {
      Ink ink =
          kind == Attractor.FAILED
              ? Ink.FAILED
              : kind == Attractor.INVALID ? Ink.INVALID : Ink.UNSTABLE;
      layers.addAll(
          BehaviourMap.stretches(
              sweep,
              p -> points.get(p).attractor() == kind,
              (from, to) -> Band.ofX(from, to, ink).named(Label.text(kind.word()))));
    }
    for (int k : IntStream.range(0, swept.count()).toArray()) {
      layers.add(
          Curve.of(
                  Points.view(points.size(), sweep::value, p -> points.get(p).exponent(k).value()),
                  Ink.series(k))
              .named(name(k)));
      for (int p = 0; p < points.size(); p++) {
        layers.add(bar(sweep.value(p), points.get(p).exponent(k), k));
      }
    }
    return Panel.of(BehaviourMap.axis(sweep), Axis.of(EXPONENT)).with(layers);
  }

  private static Panel map(LyapunovPanel panel) {
    Sweep across = panel.sweeps().get(0);
    Sweep up = panel.sweeps().get(1);
    return Panel.of(BehaviourMap.axis(across), BehaviourMap.axis(up))
        .with(
            new Raster(
                across.from(),
                across.to(),
                up.from(),
                up.to(),
                new Largest(panel.points(), across.points(), up.points())));
  }

  private record Largest(List<LyapunovSpectrum> points, int columns, int rows)
      implements Raster.Cells {
    @Override
    public Raster.Kind kind(int column, int row) {
      return switch (points.get(column * rows + row).attractor()) {
        case DIVERGED -> Raster.Kind.BLANK;
        case FAILED -> Raster.Kind.FAILED;
        case INVALID -> Raster.Kind.INVALID;
        default -> Raster.Kind.SHADED;
      };
    }

    @Override
    public double value(int column, int row) {
      return points.get(column * rows + row).exponent(0).value();
    }

    @Override
    public Label blankName() {
      return Label.text("diverged");
    }
  }
}
