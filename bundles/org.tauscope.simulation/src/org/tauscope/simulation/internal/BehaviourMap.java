package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Raster;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Sweep;
import org.tauscope.simulation.internal.behaviour.Behaviour;
import org.tauscope.simulation.internal.behaviour.LongRun;

/** Draws the behaviour, or a quantity of it, over two sweeps. */
public final class BehaviourMap {
  private BehaviourMap() {}

  static Ink ink(Behaviour behaviour) {
    return switch (behaviour) {
      case REST -> Ink.THIRD;
      case PERIODIC -> Ink.FIRST;
      case IRREGULAR -> Ink.SECOND;
      case DIVERGED -> Ink.FOURTH;
      case TRANSIENT -> Ink.GUIDE;
      case FAILED -> Ink.FAILED;
      case INVALID -> Ink.INVALID;
    };
  }

  /** Returns the axis of a sweep, with half a cell to spare at each end. */
  public static Axis axis(Sweep sweep) {
    double half = Math.abs(halfCell(sweep));
    return Axis.of(Label.name(sweep.parameter())).between(sweep.low() - half, sweep.high() + half);
  }

  private static double halfCell(Sweep sweep) {
    return (sweep.to() - sweep.from()) / Math.max(1, sweep.points() - 1) / 2;
  }

  /** Returns a layer for each stretch of the cells of a sweep that belong to something. */
  public static List<Layer> stretches(
      Sweep sweep, IntPredicate belongs, BiFunction<Double, Double, Layer> layer) {
    List<Layer> layers = new ArrayList<>();
    int first = 0;
    for (int k = 0; k <= sweep.points(); k++) {
      if (k == sweep.points() || !belongs.test(k)) {
        if (k > first) {
          layers.add(
              layer.apply(
                  sweep.value(first) - halfCell(sweep), sweep.value(k - 1) + halfCell(sweep)));
        }
        first = k + 1;
      }
    }
    return layers;
  }

  static Figure of(AnalysisRequest request, List<SweptPanel> panels) {
    return grid(request, panels, BehaviourMap::regions);
  }

  private static List<Layer> regions(SweptPanel panel) {
    Sweep up = panel.sweeps().get(1);
    double half = halfCell(panel.sweeps().get(0));
    List<Layer> layers = new ArrayList<>();
    for (Behaviour behaviour : Behaviour.values()) {
      Label name = Label.text(SweepWords.name(behaviour));
      for (int column = 0; column < panel.sweeps().get(0).points(); column++) {
        int first = column * up.points();
        double x = panel.value(first, 0);
        layers.addAll(
            stretches(
                up,
                row -> panel.at(first + row).behaviour() == behaviour,
                (from, to) -> new Band(x - half, x + half, from, to, ink(behaviour), name)));
      }
    }
    return layers;
  }

  /** Shades the greatest late value of the first state, which tells basins of attraction apart. */
  static Optional<Figure> ofState(AnalysisRequest request, List<SweptPanel> panels) {
    Label label =
        Label.text("greatest late ")
            .then(Label.name(request.panels().get(0).model().states().get(0)));
    return shaded(
        request,
        panels,
        label,
        Label.text("diverged"),
        run -> run.maxima().isEmpty() ? Double.NaN : run.maxima().get(0));
  }

  static Optional<Figure> ofPeriods(AnalysisRequest request, List<SweptPanel> panels) {
    return shaded(
        request, panels, Label.text("period"), Label.text("not periodic"), LongRun::period);
  }

  /** Shades a quantity, and leaves blank where it is NaN. Empty if it is so everywhere. */
  private static Optional<Figure> shaded(
      AnalysisRequest request,
      List<SweptPanel> panels,
      Label label,
      Label blank,
      ToDoubleFunction<LongRun> quantity) {
    DoubleSummaryStatistics values =
        panels.stream()
            .flatMap(panel -> panel.points().stream())
            .map(SweptPanel.Point::longRun)
            .mapToDouble(quantity)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (values.getCount() == 0) {
      return Optional.empty();
    }
    double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    double spare = values.getMax() - values.getMin() > 1e-3 * size ? 0 : size > 0 ? size / 10 : 1;
    return Optional.of(
        grid(request, panels, panel -> List.of(raster(panel, blank, quantity)))
            .withColourBar(new ColourBar(label, values.getMin() - spare, values.getMax() + spare)));
  }

  private static Raster raster(SweptPanel panel, Label blank, ToDoubleFunction<LongRun> quantity) {
    Sweep across = panel.sweeps().get(0);
    Sweep up = panel.sweeps().get(1);
    return new Raster(
        across.from(), across.to(), up.from(), up.to(), new Shades(panel, blank, quantity));
  }

  private record Shades(SweptPanel panel, Label blankName, ToDoubleFunction<LongRun> quantity)
      implements Raster.Cells {
    @Override
    public int columns() {
      return panel.sweeps().get(0).points();
    }

    @Override
    public int rows() {
      return panel.sweeps().get(1).points();
    }

    @Override
    public Raster.Kind kind(int column, int row) {
      return switch (panel.at(column * rows() + row).behaviour()) {
        case FAILED -> Raster.Kind.FAILED;
        case INVALID -> Raster.Kind.INVALID;
        default -> Double.isNaN(value(column, row)) ? Raster.Kind.BLANK : Raster.Kind.SHADED;
      };
    }

    @Override
    public double value(int column, int row) {
      return quantity.applyAsDouble(panel.at(column * rows() + row));
    }
  }

  private static Figure grid(
      AnalysisRequest request, List<SweptPanel> panels, Function<SweptPanel, List<Layer>> layers) {
    List<Panel> drawn = new ArrayList<>();
    for (SweptPanel panel : panels) {
      drawn.add(
          Panel.of(axis(panel.sweeps().get(0)), axis(panel.sweeps().get(1)))
              .with(layers.apply(panel))
              .titled(Titles.of(request, drawn.size())));
    }
    return Figure.grid(drawn);
  }
}
