package org.tauscope.analyses.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.tauscope.analyses.internal.stability.AxisRange;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.figure.Stroke;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Sweep;

/** The leading real part along one sweep, over bands that mark where the system is stable. */
final class SweepFigure {
  private SweepFigure() {}

  static Figure of(MapResult result) {
    AxisRange span = new AxisRange();
    span.include(0);
    for (MapPanel map : result.panels()) {
      Grid limit = map.highFrequencyLimit();
      for (int i = 0; i < map.grid().columns(); i++) {
        span.include(map.grid().re(i, 0));
        span.include(limit == null ? 0 : limit.re(i, 0));
      }
    }
    List<Panel> panels = new ArrayList<>();
    for (MapPanel map : result.panels()) {
      panels.add(
          panel(map, span.axis(FigureParts.LEADING))
              .titled(Titles.of(result.request(), panels.size())));
    }
    return Figure.grid(panels);
  }

  private static Panel panel(MapPanel map, Axis vertical) {
    Sweep sweep = map.panel().sweeps().get(0);
    Grid grid = map.grid();
    List<Layer> layers = new ArrayList<>(bands(sweep, grid, Status.STABLE, Ink.STABLE));
    layers.addAll(bands(sweep, grid, Status.INVALID, Ink.INVALID));
    layers.addAll(bands(sweep, grid, Status.FAILED, Ink.FAILED));
    layers.add(Rule.atY(0, Ink.GUIDE));
    Grid limit = map.highFrequencyLimit();
    if (limit != null) {
      layers.add(
          curve(sweep, limit, i -> !isBound(limit, i), Ink.SECOND)
              .stroked(Stroke.DASHED)
              .named(Label.text("high-frequency limit")));
    }
    layers.add(
        curve(sweep, grid, i -> !isBound(grid, i), Ink.FOREGROUND)
            .named(limit == null ? Label.NONE : Label.text("leading Floquet exponent")));
    for (int column = 0; column < grid.columns(); column++) {
      if (isBound(grid, column)) {
        layers.add(
            curve(sweep, grid, i -> isBound(grid, i), Ink.FOREGROUND)
                .stroked(Stroke.DOTTED)
                .named(Label.text("upper bound")));
        break;
      }
    }
    return Panel.of(FigureParts.axis(sweep), vertical).with(layers);
  }

  /** Whether all that is known is that no root lies right of the value. */
  private static boolean isBound(Grid grid, int column) {
    return grid.status(column, 0).hasValue() && Double.isNaN(grid.im(column, 0));
  }

  private static Curve curve(Sweep sweep, Grid grid, IntPredicate shown, Ink ink) {
    return Curve.of(
        Points.view(grid.columns(), sweep::value, i -> shown.test(i) ? grid.re(i, 0) : Double.NaN),
        ink);
  }

  /** Each run of points with one status, reaching halfway to its neighbours. */
  private static List<Band> bands(Sweep sweep, Grid grid, Status status, Ink ink) {
    List<Band> bands = new ArrayList<>();
    int count = grid.columns();
    double half = (sweep.to() - sweep.from()) / Math.max(1, count - 1) / 2;
    int start = 0;
    for (int i = 0; i <= count; i++) {
      if (i == count || grid.status(i, 0) != status) {
        if (i > start) {
          bands.add(
              Band.ofX(sweep.value(start) - half, sweep.value(i - 1) + half, ink)
                  .named(Label.text(status.label())));
        }
        start = i + 1;
      }
    }
    return bands;
  }
}
