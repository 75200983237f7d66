package org.tauscope.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Panel;
import org.tauscope.plot.internal.canvas.BitmapCanvas;
import org.tauscope.plot.internal.canvas.PdfCanvas;
import org.tauscope.plot.internal.canvas.Png;
import org.tauscope.plot.internal.canvas.SvgCanvas;
import org.tauscope.plot.internal.layout.FigurePainter;

/** Draws and exports figures. Any thread may call it; it needs no display and no system font. */
public final class Plots {
  private Plots() {}

  /**
   * Draws a figure for the screen.
   *
   * @param zoom pixels of the image to one unit of width and height: 2 on a display at 200%
   */
  public static Picture draw(Figure figure, int width, int height, double zoom, Theme theme) {
    BitmapCanvas canvas = new BitmapCanvas(width, height, zoom);
    List<Viewport> viewports = FigurePainter.paintOnScreen(figure, canvas, theme);
    return new Picture(canvas.finish(), viewports);
  }

  /** Writes a figure in the light theme, and leaves the stream open. */
  public static void export(Figure figure, ImageFormat format, ExportSize size, OutputStream out)
      throws IOException {
    double width = size.width();
    double height = size.height();
    switch (format) {
      case PNG -> {
        BitmapCanvas canvas = new BitmapCanvas(width, height, size.zoom());
        FigurePainter.paint(figure, canvas, Theme.LIGHT);
        Png.write(canvas.finish(), size.dpi(), out);
      }
      case SVG -> {
        SvgCanvas canvas = new SvgCanvas(width, height, size.zoom());
        FigurePainter.paint(figure, canvas, Theme.LIGHT);
        canvas.writeTo(out);
      }
      case PDF ->
          PdfCanvas.write(
              width,
              height,
              size.zoom(),
              canvas -> FigurePainter.paint(figure, canvas, Theme.LIGHT),
              out);
    }
  }

  /** Loads the font and the renderer, so that the first figure comes sooner. */
  public static void warmUp() {
    Axis axis = Axis.of(Label.name("tau0"));
    draw(Figure.of(Panel.of(axis, axis)), 200, 150, 1, Theme.LIGHT);
  }
}
