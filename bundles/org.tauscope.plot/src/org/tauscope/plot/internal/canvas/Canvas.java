package org.tauscope.plot.internal.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** A surface measured in units of 1/96 inch, right and down from its top left corner. */
public interface Canvas {

  /** The width in units. */
  double width();

  /** The height in units. */
  double height();

  /**
   * The pixels to the unit that an image should have whose data has this many cells to the unit.
   */
  double resolution(double cellsPerUnit);

  /** The nearest position at which an edge is sharp. */
  default double snap(double position) {
    return position;
  }

  /** Fills a shape; the colour may be translucent. */
  void fill(Shape shape, Color colour);

  /** Draws the outline of a shape. */
  void stroke(Shape shape, Pen pen);

  /** Draws text from a point of its baseline, to the right or else upward. */
  void text(Text text, double x, double y, boolean upward, Color colour);

  /** Stretches an opaque image over a rectangle. */
  void image(BufferedImage image, Rectangle2D area);

  /** Lets what is drawn show only inside a rectangle. */
  void clipped(Rectangle2D area, Runnable drawing);

  /** Draws a horizontal or vertical line as a rectangle with sharp edges. */
  default void sharpLine(
      double x1, double y1, double x2, double y2, double thickness, Color colour) {
    double side = snap(thickness) > 0 ? snap(thickness) : thickness;
    fill(
        new Rectangle2D.Double(
            snap(Math.min(x1, x2) - side / 2),
            snap(Math.min(y1, y2) - side / 2),
            snap(Math.abs(x2 - x1)) + side,
            snap(Math.abs(y2 - y1)) + side),
        colour);
  }
}
