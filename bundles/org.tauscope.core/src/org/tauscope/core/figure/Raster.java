package org.tauscope.core.figure;

import org.tauscope.core.solver.Status;

/**
 * Cells around the points of an even grid, shaded on the figure's {@link ColourBar}.
 *
 * @param firstX the centre of column 0
 * @param lastX the centre of the last column, on either side of the first
 * @param firstY the centre of row 0
 * @param lastY the centre of the last row, on either side of the first
 * @param cells what each cell holds
 */
public record Raster(double firstX, double lastX, double firstY, double lastY, Cells cells)
    implements Layer {
  /** What stands in a cell. */
  public enum Kind {
    /** A value, shaded on the colour bar: a stable point. */
    SHADED,
    /** Nothing: an unstable point. */
    BLANK,
    /** A point whose sign lies within the error. */
    MARGINAL,
    /** A point at which there is no system. */
    INVALID,
    /** A point that could not be confirmed. It stays visible however small the picture is. */
    FAILED;

    /** Returns how a map draws a point with this verdict. */
    public static Kind of(Status status) {
      return switch (status) {
        case STABLE -> SHADED;
        case UNSTABLE -> BLANK;
        case MARGINAL -> MARGINAL;
        case INVALID -> INVALID;
        case FAILED -> FAILED;
      };
    }
  }

  /** A view, with no copy, of a grid that never changes. */
  public interface Cells {
    /** The number of columns, at least 1. */
    int columns();

    /** The number of rows, at least 1. */
    int rows();

    /** What stands in a cell. */
    Kind kind(int column, int row);

    /** The value of a cell that is {@link Kind#SHADED}. */
    double value(int column, int row);

    /** What the legend calls a cell that is {@link Kind#BLANK}. */
    default Label blankName() {
      return Label.text("unstable");
    }
  }

  @Override
  public Ink ink() {
    return Ink.STABLE;
  }
}
