package org.tauscope.plot.internal.layout;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Stroke;
import org.tauscope.plot.internal.canvas.Canvas;
import org.tauscope.plot.internal.canvas.Pen;

/** The small shapes that panels and the legend share. */
final class MarkShapes {
  private MarkShapes() {}

  static void mark(Style style, Marks.Symbol symbol, Ink ink, double x, double y) {
    Canvas canvas = style.canvas();
    Color colour = style.palette().colour(ink);
    Pen pen = style.pen(ink, Stroke.SOLID);
    double radius = 0.26 * style.em();
    switch (symbol) {
      case DOT -> canvas.fill(disc(x, y, radius), colour);
      case RING -> canvas.stroke(disc(x, y, 1.55 * radius), pen);
      case CROSS -> {
        canvas.stroke(new Line2D.Double(x - radius, y - radius, x + radius, y + radius), pen);
        canvas.stroke(new Line2D.Double(x - radius, y + radius, x + radius, y - radius), pen);
      }
      case DIAMOND -> {
        canvas.fill(diamond(x, y, 2.3 * radius), Color.WHITE);
        canvas.fill(diamond(x, y, 1.7 * radius), colour);
      }
    }
  }

  /** A lone point of a curve. */
  static void speck(Style style, Ink ink, double x, double y) {
    double radius = 1.2 * style.pen(ink, Stroke.SOLID).width();
    style.canvas().fill(disc(x, y, radius), style.palette().colour(ink));
  }

  static void arrow(Style style, Ink ink, Line2D shaft) {
    double length = shaft.getP1().distance(shaft.getP2());
    double head = Math.min(0.65 * style.em(), length);
    AffineTransform place = AffineTransform.getTranslateInstance(shaft.getX2(), shaft.getY2());
    place.rotate(shaft.getX2() - shaft.getX1(), shaft.getY2() - shaft.getY1());
    Shape stem = new Line2D.Double(-length, 0, -0.8 * head, 0);
    Shape tip = polygon(0, 0, -head, 0.4 * head, -head, -0.4 * head);
    style.canvas().stroke(place.createTransformedShape(stem), style.pen(ink, Stroke.SOLID));
    style.canvas().fill(place.createTransformedShape(tip), style.palette().colour(ink));
  }

  private static Shape disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private static Shape diamond(double x, double y, double radius) {
    return polygon(x - radius, y, x, y - radius, x + radius, y, x, y + radius);
  }

  private static Shape polygon(double... coordinates) {
    Path2D path = new Path2D.Double();
    path.moveTo(coordinates[0], coordinates[1]);
    for (int i = 2; i < coordinates.length; i += 2) {
      path.lineTo(coordinates[i], coordinates[i + 1]);
    }
    path.closePath();
    return path;
  }
}
