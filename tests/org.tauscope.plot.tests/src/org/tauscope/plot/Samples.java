package org.tauscope.plot;

import java.util.function.BiFunction;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.ColourBar;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Raster;

/** Figures whose right picture is known. */
final class Samples {
  /** The ends of viridis. */
  static final int DARKEST = 0x440154;

  static final int LIGHTEST = 0xFDE725;
  static final int WHITE = 0xFFFFFF;

  private Samples() {}

  /** A map of the unit square whose value rises from -1 in the first column to 0 in the last. */
  static Figure map(int side, boolean reversed, BiFunction<Integer, Integer, Raster.Kind> kinds) {
    Raster.Cells cells =
        new Raster.Cells() {
          @Override
          public int columns() {
            return side;
          }

          @Override
          public int rows() {
            return side;
          }

          @Override
          public Raster.Kind kind(int column, int row) {
            return kinds.apply(column, row);
          }

          @Override
          public double value(int column, int row) {
            return column / (side - 1.0) - 1;
          }
        };
    Raster raster = reversed ? new Raster(1, 0, 1, 0, cells) : new Raster(0, 1, 0, 1, cells);
    return Figure.of(square().with(raster)).withColourBar(new ColourBar(Label.text("rate"), -1, 0));
  }

  /** Shaded but for its top left quarter, so that no mirror image equals it. */
  static Figure corner(boolean reversed) {
    return map(2, reversed, (i, j) -> i == 0 && j == 1 ? Raster.Kind.BLANK : Raster.Kind.SHADED);
  }

  static Panel square() {
    return Panel.of(new Axis(Label.name("tau0"), 0, 1), new Axis(Label.name("K"), 0, 1));
  }

  static int colourAt(Picture picture, double zoom, double x, double y) {
    Viewport view = picture.viewports().get(0);
    return WHITE
        & picture.image().getRGB((int) (zoom * view.pixelX(x)), (int) (zoom * view.pixelY(y)));
  }
}
