package org.tauscope.plot.internal.canvas;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which PDFBox carries. One font for the screen and all files gives one layout
 * everywhere, also on a server without fonts; it has the widths of Arial and Helvetica.
 */
final class Typeface {
  /** The slope of italics: the tangent of 12 degrees. */
  static final double SLANT = 0.2126;

  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final TrueTypeFont FONT = parse();
  private static final Map<Integer, Glyph> GLYPHS = new HashMap<>();

  /**
   * One character at size 1, with y pointing down.
   *
   * @param outline its shape, which nobody may change
   * @param advance its width
   * @param own whether Liberation Sans has it
   */
  record Glyph(Shape outline, double advance, boolean own) {}

  private Typeface() {}

  static InputStream open() {
    return Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE), RESOURCE);
  }

  static synchronized Glyph glyph(int codePoint) {
    return GLYPHS.computeIfAbsent(codePoint, Typeface::load);
  }

  private static TrueTypeFont parse() {
    try (InputStream in = open()) {
      return new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Glyph load(int codePoint) {
    try {
      int id = FONT.getUnicodeCmapLookup().getGlyphId(codePoint);
      if (id == 0) {
        return fromSystem(codePoint);
      }
      return own(id, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Glyph own(int id, boolean found) throws IOException {
    double scale = 1.0 / FONT.getUnitsPerEm();
    GlyphData data = FONT.getGlyph().getGlyph(id);
    Shape outline =
        AffineTransform.getScaleInstance(scale, -scale).createTransformedShape(data.getPath());
    return new Glyph(outline, FONT.getAdvanceWidth(id) * scale, found);
  }

  /** A character of another script; an empty box where the system has no fonts at all. */
  private static Glyph fromSystem(int codePoint) throws IOException {
    int size = 100;
    try {
      GlyphVector glyphs =
          new Font(Font.SANS_SERIF, Font.PLAIN, size)
              .createGlyphVector(
                  new FontRenderContext(null, true, true), Character.toString(codePoint));
      return new Glyph(
          AffineTransform.getScaleInstance(1.0 / size, 1.0 / size)
              .createTransformedShape(glyphs.getOutline()),
          glyphs.getLogicalBounds().getWidth() / size,
          false);
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      return own(0, false);
    }
  }
}
