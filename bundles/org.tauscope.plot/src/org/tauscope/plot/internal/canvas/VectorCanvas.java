package org.tauscope.plot.internal.canvas;

/** A canvas with no pixels of its own, whose images are made fine enough for print. */
abstract class VectorCanvas implements Canvas {
  /** Pixels to the unit at 300 to the inch. */
  private static final double PRINT = 300 / 96.0;

  private final double width;
  private final double height;
  private final double zoom;

  VectorCanvas(double width, double height, double zoom) {
    this.width = width;
    this.height = height;
    this.zoom = zoom;
  }

  @Override
  public double width() {
    return width;
  }

  @Override
  public double height() {
    return height;
  }

  @Override
  public double resolution(double cellsPerUnit) {
    return Math.max(Math.max(zoom, PRINT), Math.min(cellsPerUnit, 4 * PRINT));
  }
}
