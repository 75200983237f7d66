package org.tauscope.core.figure;

import java.util.List;
import java.util.stream.Stream;

/**
 * One pair of axes and what is drawn between them.
 *
 * @param title stands above the panel; may be {@link Label#NONE}
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param layers drawn in order, the last on top
 */
public record Panel(Label title, Axis x, Axis y, List<Layer> layers) {
  /** Copies the layers. */
  public Panel {
    layers = List.copyOf(layers);
  }

  /** An empty panel. */
  public static Panel of(Axis x, Axis y) {
    return new Panel(Label.NONE, x, y, List.of());
  }

  /** This panel under a title. */
  public Panel titled(Label text) {
    return new Panel(text, x, y, layers);
  }

  /** This panel with more layers on top. */
  public Panel with(Layer... more) {
    return with(List.of(more));
  }

  /** This panel with more layers on top. */
  public Panel with(List<? extends Layer> more) {
    return new Panel(title, x, y, Stream.<Layer>concat(layers.stream(), more.stream()).toList());
  }

  /** This panel between other axes. */
  public Panel withAxes(Axis horizontal, Axis vertical) {
    return new Panel(title, horizontal, vertical, layers);
  }

  /** This panel without the layers of one ink. */
  public Panel without(Ink ink) {
    return new Panel(title, x, y, layers.stream().filter(layer -> layer.ink() != ink).toList());
  }
}
