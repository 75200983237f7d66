package org.tauscope.plot.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Draws into an image with Java2D. */
public final class BitmapCanvas implements Canvas {
  private final double zoom;
  private final BufferedImage bitmap;
  private final Graphics2D graphics;

  /** An image with {@code zoom} pixels to the unit, and at least one pixel. */
  public BitmapCanvas(double width, double height, double zoom) {
    this.zoom = zoom;
    bitmap =
        new BufferedImage(
            Math.max(1, pixels(width)), Math.max(1, pixels(height)), BufferedImage.TYPE_INT_RGB);
    graphics = bitmap.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(zoom, zoom);
  }

  /** Ends the drawing. */
  public BufferedImage finish() {
    graphics.dispose();
    return bitmap;
  }

  @Override
  public double width() {
    return bitmap.getWidth() / zoom;
  }

  @Override
  public double height() {
    return bitmap.getHeight() / zoom;
  }

  @Override
  public double resolution(double cellsPerUnit) {
    return zoom;
  }

  @Override
  public double snap(double position) {
    return pixels(position) / zoom;
  }

  @Override
  public void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    float[] dashes = pen.dashes();
    graphics.setColor(pen.colour());
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    graphics.draw(shape);
  }

  @Override
  public void text(Text text, double x, double y, boolean upward, Color colour) {
    AffineTransform place = Text.placement(snap(x), snap(y), upward);
    for (Text.Run run : text.runs()) {
      fill(place.createTransformedShape(run.outline()), colour);
    }
  }

  @Override
  public void image(BufferedImage image, Rectangle2D area) {
    AffineTransform units = graphics.getTransform();
    graphics.setTransform(new AffineTransform());
    graphics.drawImage(
        image,
        pixels(area.getX()),
        pixels(area.getY()),
        pixels(area.getWidth()),
        pixels(area.getHeight()),
        null);
    graphics.setTransform(units);
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    graphics.setClip(area);
    drawing.run();
    graphics.setClip(null);
  }

  private int pixels(double units) {
    return (int) Math.round(units * zoom);
  }
}
