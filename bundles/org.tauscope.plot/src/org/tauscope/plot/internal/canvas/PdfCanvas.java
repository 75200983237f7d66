package org.tauscope.plot.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Writes one page of PDF 1.4 with PDFBox, with the font embedded as journals ask. */
public final class PdfCanvas extends VectorCanvas {
  private static final float POINTS_PER_UNIT = 0.75f;
  private static final int PNG_PREDICTOR = 15;
  private static final double FLATNESS = 0.01;

  private final PDDocument document;
  private final PDPageContentStream page;
  private final PDFont font;

  private interface Step {
    void run() throws IOException;
  }

  private PdfCanvas(
      double width, double height, double zoom, PDDocument document, PDPageContentStream page)
      throws IOException {
    super(width, height, zoom);
    this.document = document;
    this.page = page;
    try (InputStream in = Typeface.open()) {
      font = PDType0Font.load(document, in);
    }
    page.transform(
        new Matrix(POINTS_PER_UNIT, 0, 0, -POINTS_PER_UNIT, 0, POINTS_PER_UNIT * (float) height));
    page.setLineJoinStyle(BasicStroke.JOIN_ROUND);
  }

  /** Writes a drawing whose images have at least {@code zoom} pixels to the unit. */
  public static void write(
      double width, double height, double zoom, Consumer<Canvas> drawing, OutputStream out)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      PDPage sheet =
          new PDPage(
              new PDRectangle(POINTS_PER_UNIT * (float) width, POINTS_PER_UNIT * (float) height));
      document.addPage(sheet);
      document.getDocumentInformation().setCreator("Tauscope");
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        drawing.accept(new PdfCanvas(width, height, zoom, document, page));
      }
      // Object streams would raise the version past what pdfTeX includes without a warning.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
    }
    bytes.writeTo(out);
    out.flush();
  }

  @Override
  public void fill(Shape shape, Color colour) {
    isolated(
        () -> {
          if (colour.getAlpha() < 255) {
            PDExtendedGraphicsState translucent = new PDExtendedGraphicsState();
            translucent.setNonStrokingAlphaConstant(colour.getAlpha() / 255f);
            page.setGraphicsStateParameters(translucent);
          }
          page.setNonStrokingColor(colour);
          if (path(shape)) {
            page.fill();
          }
        });
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    isolated(
        () -> {
          page.setStrokingColor(pen.colour());
          page.setLineWidth((float) pen.width());
          page.setLineDashPattern(pen.dashes(), 0);
          if (path(shape)) {
            page.stroke();
          }
        });
  }

  @Override
  public void text(Text text, double x, double y, boolean upward, Color colour) {
    AffineTransform place = Text.placement(x, y, upward);
    for (Text.Run run : text.runs()) {
      if (run.characters().codePoints().allMatch(c -> Typeface.glyph(c).own())) {
        isolated(() -> show(run, place, colour));
      } else {
        fill(place.createTransformedShape(run.outline()), colour);
      }
    }
  }

  @Override
  public void image(BufferedImage image, Rectangle2D area) {
    isolated(
        () -> {
          PDImageXObject embedded =
              new PDImageXObject(
                  document,
                  new ByteArrayInputStream(Png.compressed(image)),
                  COSName.FLATE_DECODE,
                  image.getWidth(),
                  image.getHeight(),
                  Byte.SIZE,
                  PDDeviceRGB.INSTANCE);
          COSDictionary rows = new COSDictionary();
          rows.setInt(COSName.PREDICTOR, PNG_PREDICTOR);
          rows.setInt(COSName.COLORS, 3);
          rows.setInt(COSName.COLUMNS, image.getWidth());
          embedded.getCOSObject().setItem(COSName.DECODE_PARMS, rows);
          page.drawImage(
              embedded,
              new Matrix(
                  new AffineTransform(
                      area.getWidth(), 0, 0, -area.getHeight(), area.getX(), area.getMaxY())));
        });
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    isolated(
        () -> {
          if (path(area)) {
            page.clip();
            drawing.run();
          }
        });
  }

  private void show(Text.Run run, AffineTransform place, Color colour) throws IOException {
    AffineTransform matrix = new AffineTransform(place);
    matrix.concatenate(
        new AffineTransform(1, 0, run.italic() ? Typeface.SLANT : 0, -1, run.x(), run.y()));
    page.setNonStrokingColor(colour);
    page.beginText();
    page.setFont(font, (float) run.size());
    page.setTextMatrix(new Matrix(matrix));
    page.showText(run.characters());
    page.endText();
  }

  /** Adds a shape to the page's path, and tells whether it has any part. */
  private boolean path(Shape shape) throws IOException {
    boolean any = false;
    float[] point = new float[6];
    for (PathIterator part = shape.getPathIterator(null, FLATNESS); !part.isDone(); part.next()) {
      switch (part.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(point[0], point[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(point[0], point[1]);
        default -> page.closePath();
      }
      any = true;
    }
    return any;
  }

  private void isolated(Step step) {
    try {
      page.saveGraphicsState();
      step.run();
      page.restoreGraphicsState();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
