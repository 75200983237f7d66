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
 * @param xLogarithmic whether the horizontal axis is logarithmic
 * @param yLogarithmic whether the vertical one is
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
    double yTo,
    boolean xLogarithmic,
    boolean yLogarithmic) {
  /** A viewport with linear axes. */
  public Viewport(
      int panel,
      double left,
      double top,
      double width,
      double height,
      double xFrom,
      double xTo,
      double yFrom,
      double yTo) {
    this(panel, left, top, width, height, xFrom, xTo, yFrom, yTo, false, false);
  }

  /** Whether a position lies within the frame. */
  public boolean contains(double pixelX, double pixelY) {
    return pixelX >= left && pixelX <= left + width && pixelY >= top && pixelY <= top + height;
  }

  /** The value of the horizontal axis at a position. */
  public double dataX(double pixelX) {
    return valueAt((pixelX - left) / width, xFrom, xTo, xLogarithmic);
  }

  /** The value of the vertical axis at a position. */
  public double dataY(double pixelY) {
    return valueAt((pixelY - top) / height, yTo, yFrom, yLogarithmic);
  }

  /** The position of a value of the horizontal axis. */
  public double pixelX(double x) {
    return left + shareOf(x, xFrom, xTo, xLogarithmic) * width;
  }

  /** The position of a value of the vertical axis. */
  public double pixelY(double y) {
    return top + shareOf(y, yTo, yFrom, yLogarithmic) * height;
  }

  /** The value at a share of the way between the ends of an axis. */
  public static double valueAt(double share, double from, double to, boolean logarithmic) {
    return logarithmic ? from * Math.pow(to / from, share) : from + share * (to - from);
  }

  private static double shareOf(double value, double from, double to, boolean logarithmic) {
    return logarithmic
        ? Math.log(Math.max(0, value) / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }
}
