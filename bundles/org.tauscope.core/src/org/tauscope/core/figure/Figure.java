package org.tauscope.core.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Panels in a grid, with a legend made of the names of their layers.
 *
 * <pre>{@code
 * Figure.of(
 *     Panel.of(Axis.of(Label.name("t")), Axis.of(Label.of("{x}({t})")))
 *         .with(Curve.of(Points.of(times, values), Ink.FIRST)));
 * }</pre>
 *
 * @param title stands above all panels; may be {@link Label#NONE}
 * @param panels at least one, row by row
 * @param columns panels in a row, or 0 for as many as suit the space
 * @param colourBar the scale that all rasters share
 */
public record Figure(Label title, List<Panel> panels, int columns, Optional<ColourBar> colourBar) {
  /** Copies the panels. */
  public Figure {
    panels = List.copyOf(panels);
    if (panels.isEmpty() || columns < 0) {
      throw new IllegalArgumentException("A figure needs a panel, and 0 or more columns");
    }
  }

  /** A figure of one panel. */
  public static Figure of(Panel panel) {
    return grid(List.of(panel));
  }

  /** Panels in a grid that suits the space. */
  public static Figure grid(List<Panel> panels) {
    return new Figure(Label.NONE, panels, 0, Optional.empty());
  }

  /** Panels above one another; where their horizontal axes are equal, it is labelled once. */
  public static Figure stack(List<Panel> panels) {
    return grid(panels).inColumns(1);
  }

  /** This figure under a title. */
  public Figure titled(Label text) {
    return new Figure(text, panels, columns, colourBar);
  }

  /** This figure with a fixed number of panels in a row. */
  public Figure inColumns(int count) {
    return new Figure(title, panels, count, colourBar);
  }

  /** This figure with a scale for its rasters. */
  public Figure withColourBar(ColourBar bar) {
    return new Figure(title, panels, columns, Optional.of(bar));
  }

  /** This figure with other panels. */
  public Figure withPanels(List<Panel> others) {
    return new Figure(title, others, columns, colourBar);
  }

  /** This figure with each panel changed, to zoom it or to add a layer. */
  public Figure mapPanels(UnaryOperator<Panel> change) {
    return withPanels(panels.stream().map(change).toList());
  }

  /** This figure without the layers of one ink, such as {@link Ink#BOUNDARY}. */
  public Figure without(Ink ink) {
    return mapPanels(panel -> panel.without(ink));
  }
}
