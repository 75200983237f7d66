package org.tauscope.ui.views.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Stroke;

/**
 * The outlines of an earlier map, kept to compare later ones with.
 *
 * @param axes the swept parameters
 * @param caption what the map belonged to
 * @param figure its figure; called off the UI thread
 */
record PinnedOutline(List<String> axes, String caption, Supplier<Figure> figure) {
  /**
   * Draws the outlines over a map of the same axes: panel by panel if both have as many panels, and
   * otherwise all of them in each.
   */
  Figure drawOver(Figure map) {
    List<Panel> pinned = figure.get().panels();
    List<Panel> panels = new ArrayList<>();
    for (Panel panel : map.panels()) {
      List<Panel> sources =
          pinned.size() == map.panels().size() ? List.of(pinned.get(panels.size())) : pinned;
      panels.add(panel.with(sources.stream().flatMap(this::outlines).toList()));
    }
    return map.withPanels(panels);
  }

  /** The outline of a map over one parameter is its curve. */
  private Stream<Curve> outlines(Panel panel) {
    return panel.layers().stream()
        .filter(layer -> axes.size() == 1 || layer.ink() == Ink.BOUNDARY)
        .filter(Curve.class::isInstance)
        .map(
            layer ->
                new Curve(
                    ((Curve) layer).points(),
                    Ink.FIRST,
                    Stroke.DASHED,
                    org.tauscope.core.figure.Label.text("pinned: " + caption)));
  }
}
