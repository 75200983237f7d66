package org.tauscope.plot.internal.layout;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Raster;
import org.tauscope.plot.Viewport;

/**
 * Draws a raster as one image at the canvas's resolution. Each pixel shows the cell under its
 * centre and nothing is interpolated, so no colour stands for a value that was not computed.
 */
final class RasterPainter {
  /** For a figure that has no colour bar. */
  static final ColourBar DEFAULT_SCALE = new ColourBar(Label.NONE, -1, 0);

  /** Stands in a row of colours for the stripes of an invalid cell. */
  private static final int STRIPED = 0;

  private static final int OPAQUE = 0xFF000000;
  private static final int OUTSIDE = -1;

  private final Style style;
  private final Viewport view;
  private final ColourBar scale;
  private final Raster raster;
  private final Raster.Cells cells;
  private final double resolution;
  private final int width;
  private final int height;
  private final int blank;
  private final int marginal;
  private final int failed;

  RasterPainter(Style style, Viewport view, ColourBar scale, Raster raster) {
    this.style = style;
    this.view = view;
    this.scale = scale;
    this.raster = raster;
    cells = raster.cells();
    resolution =
        style
            .canvas()
            .resolution(Math.max(cells.columns() / view.width(), cells.rows() / view.height()));
    width = (int) Math.max(1, Math.round(view.width() * resolution));
    height = (int) Math.max(1, Math.round(view.height() * resolution));
    blank = style.palette().background().getRGB();
    marginal = style.palette().marginal().getRGB();
    failed = style.palette().colour(Ink.FAILED).getRGB();
  }

  void paint() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int[] columns =
        cellsUnder(
            width,
            share -> view.dataX(view.left() + share * view.width()),
            raster.firstX(),
            raster.lastX(),
            cells.columns());
    int[] rows =
        cellsUnder(
            height,
            share -> view.dataY(view.top() + share * view.height()),
            raster.firstY(),
            raster.lastY(),
            cells.rows());
    int[] stripes = stripes();
    int[] colours = new int[width];
    for (int y = 0; y < height; y++) {
      if (y == 0 || rows[y] != rows[y - 1]) {
        colourRow(rows[y], columns, colours);
      }
      copyRow(colours, stripes, y, pixels);
    }
    enlargeFailed(pixels);
    style
        .canvas()
        .image(image, new Rectangle2D.Double(view.left(), view.top(), view.width(), view.height()));
  }

  private static int[] cellsUnder(
      int pixels, DoubleUnaryOperator valueAt, double first, double last, int count) {
    int[] indices = new int[pixels];
    if (count > 1 && first != last) {
      for (int i = 0; i < pixels; i++) {
        double share = (valueAt.applyAsDouble((i + 0.5) / pixels) - first) / (last - first);
        double index = Math.rint(share * (count - 1));
        indices[i] = index >= 0 && index < count ? (int) index : OUTSIDE;
      }
    }
    return indices;
  }

  private void colourRow(int row, int[] columns, int[] colours) {
    for (int x = 0; x < width; x++) {
      colours[x] = x > 0 && columns[x] == columns[x - 1] ? colours[x - 1] : colour(columns[x], row);
    }
  }

  private void copyRow(int[] colours, int[] stripes, int y, int[] pixels) {
    for (int x = 0; x < width; x++) {
      pixels[y * width + x] = colours[x] == STRIPED ? stripes[x + y] : colours[x];
    }
  }

  private int colour(int column, int row) {
    if (column == OUTSIDE || row == OUTSIDE) {
      return blank;
    }
    return switch (cells.kind(column, row)) {
      case SHADED ->
          OPAQUE
              | style
                  .palette()
                  .shade((cells.value(column, row) - scale.low()) / (scale.high() - scale.low()));
      case BLANK -> blank;
      case MARGINAL -> marginal;
      case INVALID -> STRIPED;
      case FAILED -> failed;
    };
  }

  /** The colour of invalid cells along each diagonal; stripes survive printing in grey. */
  private int[] stripes() {
    int period = (int) Math.max(3, Math.round(0.45 * style.em() * resolution));
    int stripe = style.palette().colour(Ink.INVALID).getRGB();
    int ground = style.palette().invalidGround().getRGB();
    int[] colours = new int[width + height];
    Arrays.setAll(colours, diagonal -> diagonal % period < 0.22 * period ? stripe : ground);
    return colours;
  }

  /** A failed cell may be smaller than a pixel, and must not pass for its neighbours. */
  private void enlargeFailed(int[] pixels) {
    int half = (int) Math.ceil(resolution);
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        if (cells.kind(column, row) == Raster.Kind.FAILED) {
          double x = centre(raster.firstX(), raster.lastX(), column, cells.columns());
          double y = centre(raster.firstY(), raster.lastY(), row, cells.rows());
          fillSquare(
              pixels,
              (view.pixelX(x) - view.left()) * resolution,
              (view.pixelY(y) - view.top()) * resolution,
              half);
        }
      }
    }
  }

  private void fillSquare(int[] pixels, double x, double y, int half) {
    int left = (int) Math.max(0, x - half);
    int right = (int) Math.min(width, x + half + 1);
    int bottom = (int) Math.min(height, y + half + 1);
    for (int line = (int) Math.max(0, y - half); line < bottom && left < right; line++) {
      Arrays.fill(pixels, line * width + left, line * width + right, failed);
    }
  }

  private static double centre(double first, double last, int index, int count) {
    return count == 1 ? first : first + (last - first) * index / (count - 1);
  }
}
