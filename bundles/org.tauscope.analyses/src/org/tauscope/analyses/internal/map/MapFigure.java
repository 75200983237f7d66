package org.tauscope.analyses.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.analyses.internal.map.closedform.ClosedForms;
import org.tauscope.analyses.internal.stability.FastestDecay;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Panel;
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
final class MapFigure {

  private MapFigure() {}

  /** The domains of two sweeps, or the curves of one. */
  static Figure of(MapResult result) {
    List<MapPanel> maps = result.panels();
    if (maps.get(0).panel().sweeps().size() == 1) {
      return SweepFigure.of(result);
    }
    List<Panel> panels = new ArrayList<>();
    double lowest = 0;
    for (int i = 0; i < maps.size(); i++) {
      panels.add(panel(maps.get(i)).titled(Titles.of(result.request(), i)));
      lowest =
          Math.min(lowest, FastestDecay.of(maps.get(i).grid()).map(FastestDecay::re).orElse(0.0));
    }
    Figure figure = Figure.grid(panels);
    return lowest < 0
        ? figure.withColourBar(new ColourBar(FigureParts.LEADING, lowest, 0))
        : figure;
  }

  private static Panel panel(MapPanel map) {
    Sweep across = map.panel().sweeps().get(0);
    Sweep up = map.panel().sweeps().get(1);
    List<Layer> layers = new ArrayList<>();
    layers.add(new Raster(across.from(), across.to(), up.from(), up.to(), new Cells(map.grid())));
    for (ClosedForms.Piece piece : new BoundingCurves(map).branches(ClosedForms.of(map.panel()))) {
      layers.add(closedForm(piece));
    }
    for (Boundary.Path path : map.boundary().curves()) {
      layers.add(
          Curve.of(
                  FigureParts.points(path.points(), Boundary.Point::x, Boundary.Point::y),
                  Ink.BOUNDARY)
              .named(Label.text("boundary")));
    }
    if (map.grid().count(Status.STABLE) == 0) {
      layers.add(FigureParts.corner("no stable point"));
    }
    return Panel.of(FigureParts.axis(across), FigureParts.axis(up)).with(layers);
  }

  private static Curve closedForm(ClosedForms.Piece piece) {
    return new Curve(
        FigureParts.points(piece.points(), ClosedForms.Point::x, ClosedForms.Point::y),
        Ink.CLOSED_FORM,
        piece.dashed() ? Stroke.DASHED : Stroke.SOLID,
        Label.text(piece.dashed() ? "closed form, second branch" : "closed form"));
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
      return Raster.Kind.of(grid.status(column, row));
    }

    @Override
    public double value(int column, int row) {
      return grid.re(column, row);
    }
  }
}
