package org.tauscope.plot.internal.layout;

import org.tauscope.core.figure.Figure;

/**
 * The arrangement of a figure's panels.
 *
 * @param columns panels in a row
 * @param rows the last of which may not be full
 */
public record PanelGrid(int columns, int rows) {
  private static final double BEST_ASPECT = 1.15;

  /** The least room for a panel with its labels, in units. */
  private static final double LEAST_ROW = 95;

  private static final double LEAST_COLUMN = 280;

  /** The columns for this many panels when the space can be chosen: 2 for 4, and 4 for 8. */
  public static int naturalColumns(int panels) {
    int rows = (int) Math.sqrt(panels);
    return (panels + rows - 1) / rows;
  }

  /** The grid with the largest panels in this space, unless the figure fixes its columns. */
  static PanelGrid of(Figure figure, double width, double height) {
    int count = figure.panels().size();
    if (figure.columns() > 0) {
      PanelGrid fixed = withColumns(Math.min(figure.columns(), count), count);
      // A stack that is too flat to read goes on in a further column, where there is room.
      while (figure.columns() == 1
          && fixed.rows > 1
          && height / fixed.rows < LEAST_ROW
          && width / (fixed.columns + 1) >= LEAST_COLUMN) {
        fixed = withColumns(fixed.columns + 1, count);
      }
      return fixed;
    }
    PanelGrid best = withColumns(1, count);
    for (int columns = 2; columns <= count; columns++) {
      PanelGrid grid = withColumns(columns, count);
      if (grid.merit(width, height, count) > best.merit(width, height, count)) {
        best = grid;
      }
    }
    return best;
  }

  private static PanelGrid withColumns(int columns, int count) {
    return new PanelGrid(columns, (count + columns - 1) / columns);
  }

  private double merit(double width, double height, int count) {
    double filled = count / ((double) columns * rows);
    return Math.min(width / columns / BEST_ASPECT, height / rows) * filled;
  }
}
