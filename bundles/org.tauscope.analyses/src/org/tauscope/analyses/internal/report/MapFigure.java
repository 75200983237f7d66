package org.tauscope.analyses.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tauscope.analyses.internal.normalform.ClosedForms;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Note;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Raster;
import org.tauscope.core.figure.Stroke;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Sweep;

/**
 * The picture of a map: its stable domain shaded by the decay rate, on one scale for all panels.
 */
public final class MapFigure {
  static final Label LEADING = Label.of("max Re {Lambda}");

  private MapFigure() {}

  /** The domains of two sweeps, or the curves of one. */
  public static Figure of(MapResult result) {
    List<MapPanel> maps = result.panels();
    if (maps.get(0).panel().sweeps().size() == 1) {
      return SweepFigure.of(result);
    }
    List<Panel> panels = new ArrayList<>();
    double lowest = 0;
    for (int i = 0; i < maps.size(); i++) {
      panels.add(panel(maps.get(i)).titled(Titles.of(result.request(), i)));
      lowest = Math.min(lowest, Best.of(maps.get(i).grid()).map(Best::re).orElse(0.0));
    }
    Figure figure = Figure.grid(panels);
    return lowest < 0 ? figure.withColourBar(new ColourBar(LEADING, lowest, 0)) : figure;
  }

  /** The axis of a sweep, ascending whichever way the sweep runs. */
  static Axis axis(Sweep sweep) {
    return new Axis(Label.name(sweep.parameter()), sweep.low(), sweep.high());
  }

  private static Panel panel(MapPanel map) {
    Sweep across = map.panel().sweeps().get(0);
    Sweep up = map.panel().sweeps().get(1);
    List<Layer> layers = new ArrayList<>();
    layers.add(new Raster(across.from(), across.to(), up.from(), up.to(), new Cells(map.grid())));
    for (ClosedForms.Piece piece : new Edge(map).branches(ClosedForms.of(map.panel()))) {
      layers.add(closedForm(piece));
    }
    for (Boundary.Path path : map.boundary().curves()) {
      layers.add(
          Curve.of(points(path.points(), Boundary.Point::x, Boundary.Point::y), Ink.BOUNDARY)
              .named(Label.text("boundary")));
    }
    if (map.grid().count(Status.STABLE) == 0) {
      layers.add(corner("no stable point"));
    }
    return Panel.of(axis(across), axis(up)).with(layers);
  }

  /** A remark in the top left corner of a panel. */
  static Note corner(String text) {
    return new Note(
        Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Label.text(text), Ink.FOREGROUND);
  }

  private static Curve closedForm(ClosedForms.Piece piece) {
    return new Curve(
        points(piece.points(), ClosedForms.Point::x, ClosedForms.Point::y),
        Ink.CLOSED_FORM,
        piece.dashed() ? Stroke.DASHED : Stroke.SOLID,
        Label.text(piece.dashed() ? "closed form, second branch" : "closed form"));
  }

  static <T> Points points(List<T> list, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return Points.view(
        list.size(), i -> x.applyAsDouble(list.get(i)), i -> y.applyAsDouble(list.get(i)));
  }

  private record Cells(Grid grid) implements Raster.Cells {
    @Override
    public int columns() {
      return grid.columns();
    }

    @Override
    public int rows() {
      return grid.rows();
    }

    @Override
    public Raster.Kind kind(int column, int row) {
      return switch (grid.status(column, row)) {
        case STABLE -> Raster.Kind.SHADED;
        case UNSTABLE -> Raster.Kind.BLANK;
        case MARGINAL -> Raster.Kind.MARGINAL;
        case INVALID -> Raster.Kind.INVALID;
        case FAILED -> Raster.Kind.FAILED;
      };
    }

    @Override
    public double value(int column, int row) {
      return grid.re(column, row);
    }
  }
}
