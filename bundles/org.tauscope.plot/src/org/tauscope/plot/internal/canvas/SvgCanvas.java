package org.tauscope.plot.internal.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;

/** Writes SVG 1.1 in which each label is one editable text element. */
public final class SvgCanvas extends VectorCanvas {

  private final StringBuilder svg = new StringBuilder();
  private int clips;

  /** An empty drawing, whose images have at least {@code zoom} pixels to the unit. */
  public SvgCanvas(double width, double height, double zoom) {
    super(width, height, zoom);
    svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg");
    attribute("xmlns", "http://www.w3.org/2000/svg");
    attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    attribute("width", number(width * 0.75) + "pt");
    attribute("height", number(height * 0.75) + "pt");
    attribute("viewBox", "0 0 " + number(width) + " " + number(height));
    attribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif");
    attribute("stroke-linejoin", "round");
    svg.append(">\n");
  }

  /** Writes what was drawn, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    out.write((svg + "</svg>\n").getBytes(StandardCharsets.UTF_8));
    out.flush();
  }

  @Override
  public void fill(Shape shape, Color colour) {
    path(shape);
    attribute("fill", hex(colour));
    if (colour.getAlpha() < 255) {
      attribute("fill-opacity", number(colour.getAlpha() / 255.0));
    }
    svg.append("/>\n");
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    path(shape);
    attribute("fill", "none");
    attribute("stroke", hex(pen.colour()));
    attribute("stroke-width", number(pen.width()));
    float[] dashes = pen.dashes();
    if (dashes.length > 0) {
      attribute("stroke-dasharray", number(dashes[0]) + " " + number(dashes[1]));
    }
    svg.append("/>\n");
  }

  @Override
  public void text(Text text, double x, double y, boolean upward, Color colour) {
    svg.append("<text");
    attribute(
        "transform",
        "translate(" + number(x) + " " + number(y) + ")" + (upward ? " rotate(-90)" : ""));
    attribute("fill", hex(colour));
    attribute("xml:space", "preserve");
    svg.append('>');
    double baseline = 0;
    for (Text.Run run : text.runs()) {
      svg.append("<tspan");
      attribute("font-size", number(run.size()));
      if (run.y() != baseline) {
        attribute("dy", number(run.y() - baseline));
        baseline = run.y();
      }
      if (run.italic()) {
        attribute("font-style", "italic");
      }
      svg.append('>').append(escaped(run.characters())).append("</tspan>");
    }
    svg.append("</text>\n");
  }

  @Override
  public void image(BufferedImage image, Rectangle2D area) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      Png.write(image, 96 * image.getWidth() / area.getWidth(), png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    svg.append("<image");
    attribute("x", number(area.getX()));
    attribute("y", number(area.getY()));
    attribute("width", number(area.getWidth()));
    attribute("height", number(area.getHeight()));
    attribute("preserveAspectRatio", "none");
    attribute(
        "xlink:href",
        "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
    svg.append("/>\n");
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    String id = "panel" + ++clips;
    svg.append("<clipPath id=\"").append(id).append("\">");
    path(area);
    svg.append("/></clipPath>\n<g clip-path=\"url(#").append(id).append(")\">\n");
    drawing.run();
    svg.append("</g>\n");
  }

  private void path(Shape shape) {
    svg.append("<path d=\"");
    double[] coordinates = new double[6];
    for (PathIterator part = shape.getPathIterator(null); !part.isDone(); part.next()) {
      // PathIterator numbers its segments in this order.
      int type = part.currentSegment(coordinates);
      svg.append("MLQCZ".charAt(type));
      int count = type == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, type);
      for (int i = 0; i < count; i++) {
        svg.append(i == 0 ? "" : " ").append(number(coordinates[i]));
      }
    }
    svg.append('"');
  }

  /** No value holds text of the user's, so none needs escaping. */
  private void attribute(String name, String value) {
    svg.append(' ').append(name).append("=\"").append(value).append('"');
  }

  /** Some viewers drop a plain space at the edge of a span. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("^ | $", "&#160;");
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String hex(Color colour) {
    return "#" + HexFormat.of().toHexDigits(colour.getRGB(), 6);
  }
}
