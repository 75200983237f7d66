package org.tauscope.plot.internal.layout;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the path of a curve, cut to a rectangle. Successive points within one narrow column are
 * reduced to their extremes, so a million samples draw quickly and no peak is lost.
 */
final class Polyline {
  private static final double COLUMN_WIDTH = 0.125;

  private final Rectangle2D bounds;
  private final Path2D.Double path = new Path2D.Double();
  private final List<Point2D> lonePoints = new ArrayList<>();
  private final Line2D.Double segment = new Line2D.Double();

  /** Points since the last gap. */
  private int count;

  private double lastX;
  private double lastY;

  /** Whether the path, with its open column, ends at the last point. */
  private boolean joined;

  private double columnX;
  private double columnTop;
  private double columnBottom;
  private double endX;
  private double endY;
  private int inColumn;

  Polyline(Rectangle2D bounds) {
    this.bounds = bounds;
  }

  /** Continues the curve; a point that is not finite is a gap. */
  void add(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      lift();
      return;
    }
    if (count > 0) {
      segment.setLine(lastX, lastY, x, y);
      boolean inside = bounds.contains(x, y);
      if ((joined && inside) || clip(segment, bounds)) {
        if (!joined) {
          closeColumn();
          path.moveTo(segment.x1, segment.y1);
          openColumn(segment.x1, segment.y1);
        }
        extend(segment.x2, segment.y2);
        joined = inside;
      } else {
        joined = false;
      }
    }
    count++;
    lastX = x;
    lastY = y;
  }

  /** Ends a piece of the curve. */
  void lift() {
    closeColumn();
    if (count == 1 && bounds.contains(lastX, lastY)) {
      lonePoints.add(new Point2D.Double(lastX, lastY));
    }
    count = 0;
    joined = false;
  }

  Path2D path() {
    return path;
  }

  /** The points between two gaps, which a line cannot show. */
  List<Point2D> lonePoints() {
    return lonePoints;
  }

  private void extend(double x, double y) {
    if (Math.abs(x - columnX) < COLUMN_WIDTH) {
      columnTop = Math.min(columnTop, y);
      columnBottom = Math.max(columnBottom, y);
      endX = x;
      endY = y;
      inColumn++;
    } else {
      closeColumn();
      path.lineTo(x, y);
      openColumn(x, y);
    }
  }

  private void openColumn(double x, double y) {
    columnX = x;
    columnTop = y;
    columnBottom = y;
  }

  private void closeColumn() {
    if (inColumn > 0) {
      double startY = path.getCurrentPoint().getY();
      if (columnTop < Math.min(startY, endY)) {
        path.lineTo(columnX, columnTop);
      }
      if (columnBottom > Math.max(startY, endY)) {
        path.lineTo(columnX, columnBottom);
      }
      path.lineTo(endX, endY);
    }
    inColumn = 0;
  }

  /** Cuts a segment to a rectangle (Cohen and Sutherland), and tells whether any of it is left. */
  static boolean clip(Line2D line, Rectangle2D bounds) {
    if (!Double.isFinite((line.getX2() - line.getX1()) + (line.getY2() - line.getY1()))) {
      return false;
    }
    // Each of the four sides cuts at most once; the bound guards against rounding at a corner.
    for (int cuts = 0; cuts <= 4; cuts++) {
      int first = bounds.outcode(line.getX1(), line.getY1());
      int second = bounds.outcode(line.getX2(), line.getY2());
      if ((first | second) == 0 || (first & second) != 0) {
        return (first | second) == 0;
      }
      if (first != 0) {
        line.setLine(cut(line.getP2(), line.getP1(), first, bounds), line.getP2());
      } else {
        line.setLine(line.getP1(), cut(line.getP1(), line.getP2(), second, bounds));
      }
    }
    return false;
  }

  /** Where the segment meets a side beyond which its far end lies. */
  private static Point2D cut(Point2D near, Point2D far, int beyond, Rectangle2D bounds) {
    double dx = far.getX() - near.getX();
    double dy = far.getY() - near.getY();
    if ((beyond & (Rectangle2D.OUT_LEFT | Rectangle2D.OUT_RIGHT)) != 0) {
      double x = (beyond & Rectangle2D.OUT_LEFT) != 0 ? bounds.getMinX() : bounds.getMaxX();
      return new Point2D.Double(x, near.getY() + (x - near.getX()) / dx * dy);
    }
    double y = (beyond & Rectangle2D.OUT_TOP) != 0 ? bounds.getMinY() : bounds.getMaxY();
    return new Point2D.Double(near.getX() + (y - near.getY()) / dy * dx, y);
  }
}
