package org.tauscope.plot;

/**
 * Where a panel was drawn. Positions count right and down from the picture's top left corner, in
 * the units of its width and height, that is, before the zoom.
 *
 * @param panel the panel's index in the figure
 * @param left the position of the frame's left side
 * @param top the position of the frame's top side
 * @param width the frame's width
 * @param height the frame's height
 * @param xFrom the value at the left side
 * @param xTo the value at the right side
 * @param yFrom the value at the bottom
 * @param yTo the value at the top
 */
public record Viewport(
    int panel,
    double left,
    double top,
    double width,
    double height,
    double xFrom,
    double xTo,
    double yFrom,
    double yTo) {
  /** Whether a position lies within the frame. */
  public boolean contains(double pixelX, double pixelY) {
    return pixelX >= left && pixelX <= left + width && pixelY >= top && pixelY <= top + height;
  }

  /** The value of the horizontal axis at a position. */
  public double dataX(double pixelX) {
    return xFrom + (pixelX - left) / width * (xTo - xFrom);
  }

  /** The value of the vertical axis at a position. */
  public double dataY(double pixelY) {
    return yTo - (pixelY - top) / height * (yTo - yFrom);
  }

  /** The position of a value of the horizontal axis. */
  public double pixelX(double x) {
    return left + (x - xFrom) / (xTo - xFrom) * width;
  }

  /** The position of a value of the vertical axis. */
  public double pixelY(double y) {
    return top + (yTo - y) / (yTo - yFrom) * height;
  }
}
