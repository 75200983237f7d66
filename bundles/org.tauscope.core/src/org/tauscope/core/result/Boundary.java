package org.tauscope.core.result;

import java.util.List;

/**
 * The edge of the stable domain in a plane of two parameters.
 *
 * @param curves each with the stable side on its left, when both axes ascend
 * @param breaks the places where the edge could not be confirmed, so that a piece may be missing
 * @param jumps the places where stability changes by a jump of the system, with no root on the
 *     imaginary axis; no curve passes there
 */
public record Boundary(List<Path> curves, int breaks, int jumps) {
  /** No edge. */
  public static final Boundary NONE = new Boundary(List.of(), 0, 0);

  /** Copies the list. */
  public Boundary {
    curves = List.copyOf(curves);
  }

  /**
   * One curve.
   *
   * @param points in order, at most one grid cell apart; a closed curve ends with its first point
   */
  public record Path(List<Point> points) {
    /** Copies the list. */
    public Path {
      points = List.copyOf(points);
    }

    /** Returns whether the curve surrounds an island or a hole. */
    public boolean isClosed() {
      return points.size() > 2 && points.get(0).equals(points.get(points.size() - 1));
    }
  }

  /**
   * A place where the leading root is imaginary.
   *
   * @param x the first swept parameter
   * @param y the second swept parameter
   * @param omega the crossing frequency, not negative
   */
  public record Point(double x, double y, double omega) {}
}
