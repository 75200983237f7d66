package org.tauscope.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Label;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Reads each format back with a reader that shares no code with the writer. */
class ExportTest {
  private static final Figure MAP = Samples.corner(false);
  private static final ExportSize SIZE = new ExportSize(400, 300, 1);

  @Test
  void pngHoldsThePixelsOfTheScreen() throws IOException {
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(export(MAP, ImageFormat.PNG, SIZE)));
    BufferedImage drawn = Plots.draw(MAP, 400, 300, 1, Theme.LIGHT).image();
    assertArrayEquals(
        drawn.getRGB(0, 0, 400, 300, null, 0, 400), read.getRGB(0, 0, 400, 300, null, 0, 400));
  }

  @ParameterizedTest
  @CsvSource({
    "1601x1203,1601,1203",
    "320 × 200 px,320,200",
    "3x2in,900,600",
    "25.4mmX50.8MM@100,100,200",
    "2.54x2.54cm@600dpi,600,600"
  })
  void pngHasTheChosenSize(String size, int width, int height) throws IOException {
    byte[] png = export(MAP, ImageFormat.PNG, ExportSize.parse(size));
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(png));
    assertEquals(List.of(width, height), List.of(read.getWidth(), read.getHeight()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "800", "-8x6in", "8cmx6in", "8.5x6", "800x600@300", "8,5x6cm"})
  void refusesWhatIsNoSize(String size) {
    assertRefused(size, "is not a size; write whole pixels as 1600x1200");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0x0", "10x600", "99999999999x99999", "8x6in@0", "900x900cm", "1x1mm@9000"})
  void refusesSizesThatCannotBeDrawn(String size) {
    assertRefused(size, "cannot be drawn");
  }

  @Test
  void svgKeepsTheUsersTextAsTextInAnyLocale() throws Exception {
    String hostile = "</text><script>a & \"b\"</script> 遅延";
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    byte[] bytes;
    try {
      bytes = export(MAP.titled(Label.text(hostile + "\0")), ImageFormat.SVG, SIZE);
    } finally {
      Locale.setDefault(before);
    }
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(bytes));
    List<String> texts = new ArrayList<>();
    NodeList nodes = svg.getElementsByTagName("text");
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    assertTrue(
        texts.containsAll(List.of(hostile + "\u00a0", "τ0", "K", "0.2", "unstable")), "" + texts);
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertEquals("300pt", svg.getDocumentElement().getAttribute("width"));
  }

  @Test
  void pdfShowsThePictureOfTheScreenWithSearchableText() throws IOException {
    Figure figure = MAP.titled(Label.text("Focus ").then(Label.name("遅_x")));
    try (PDDocument pdf = Loader.loadPDF(export(figure, ImageFormat.PDF, SIZE))) {
      assertEquals(300, pdf.getPage(0).getMediaBox().getWidth());
      String text = new PDFTextStripper().getText(pdf);
      assertTrue(text.contains("Focus") && text.contains("τ") && text.contains("unstable"), text);
      Picture page =
          new Picture(
              new PDFRenderer(pdf).renderImageWithDPI(0, 96),
              Plots.draw(figure, 400, 300, 1, Theme.LIGHT).viewports());
      assertEquals(Samples.DARKEST, Samples.colourAt(page, 1, 0.45, 0.45));
      assertEquals(Samples.WHITE, Samples.colourAt(page, 1, 0.45, 0.55));
      assertEquals(Samples.LIGHTEST, Samples.colourAt(page, 1, 0.55, 0.55));
    }
  }

  private static void assertRefused(String size, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> ExportSize.parse(size)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static byte[] export(Figure figure, ImageFormat format, ExportSize size)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Plots.export(figure, format, size, out);
    return out.toByteArray();
  }
}
