package org.tauscope.plot.internal.canvas;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.figure.Label;

/** A label set at a size, starting at the origin on its baseline. */
public final class Text {
  private static final double SCRIPT_SIZE = 0.72;

  private final List<Run> runs = new ArrayList<>();
  private final double width;

  /**
   * Characters in one style.
   *
   * @param characters none of which is a control character
   * @param x where they start
   * @param y how far their baseline lies below that of the text
   * @param size of the font
   * @param italic whether they are slanted
   */
  record Run(String characters, double x, double y, double size, boolean italic) {
    Shape outline() {
      Path2D.Float path = new Path2D.Float();
      double pen = x;
      for (int codePoint : characters.codePoints().toArray()) {
        Typeface.Glyph glyph = Typeface.glyph(codePoint);
        AffineTransform place =
            new AffineTransform(size, 0, italic ? -Typeface.SLANT * size : 0, size, pen, y);
        path.append(glyph.outline().getPathIterator(place), false);
        pen += glyph.advance() * size;
      }
      return path;
    }
  }

  /** Sets a label in a font of this size. */
  public Text(Label label, double size) {
    double pen = 0;
    for (Label.Span span : label.spans()) {
      double drop =
          switch (span.level()) {
            case BASE -> 0;
            case SUBSCRIPT -> 0.22 * size;
            case SUPERSCRIPT -> -0.38 * size;
          };
      double runSize = drop == 0 ? size : SCRIPT_SIZE * size;
      StringBuilder characters = new StringBuilder();
      double start = pen;
      for (int codePoint : span.text().codePoints().toArray()) {
        int shown = isPrintable(codePoint) ? codePoint : ' ';
        characters.appendCodePoint(shown);
        pen += Typeface.glyph(shown).advance() * runSize;
      }
      runs.add(new Run(characters.toString(), start, drop, runSize, span.italic()));
    }
    width = pen;
  }

  /** Sets a label at this size, or as much smaller as it needs to fit a width. */
  public static Text fitted(Label label, double size, double room) {
    Text text = new Text(label, size);
    return text.width <= room ? text : new Text(label, size * Math.max(room, 1) / text.width);
  }

  /** The width in units. */
  public double width() {
    return width;
  }

  List<Run> runs() {
    return runs;
  }

  /** From the text's own coordinates to those of the canvas. */
  static AffineTransform placement(double x, double y, boolean upward) {
    return upward ? new AffineTransform(0, -1, 1, 0, x, y) : new AffineTransform(1, 0, 0, 1, x, y);
  }

  /** XML forbids the others, and no font draws them. */
  private static boolean isPrintable(int codePoint) {
    return !Character.isISOControl(codePoint)
        && Character.getType(codePoint) != Character.SURROGATE
        && codePoint != 0xFFFE
        && codePoint != 0xFFFF;
  }
}
