package org.tauscope.plot;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;

/**
 * A drawn figure.
 *
 * @param image its pixels, of type {@link BufferedImage#TYPE_INT_RGB}
 * @param viewports one for each panel, in the figure's order
 */
public record Picture(BufferedImage image, List<Viewport> viewports) {
  /** Copies the viewports. */
  public Picture {
    viewports = List.copyOf(viewports);
  }

  /** The panel at a position, given before the zoom. */
  public Optional<Viewport> viewportAt(double x, double y) {
    return viewports.stream().filter(viewport -> viewport.contains(x, y)).findFirst();
  }
}
