package org.tauscope.plot;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tauscope.core.figure.Figure;
import org.tauscope.plot.internal.layout.PanelGrid;

/**
 * The size of an exported figure.
 *
 * @param width in units of 1/96 inch
 * @param height in units of 1/96 inch
 * @param zoom pixels of a PNG to the unit
 */
public record ExportSize(double width, double height, double zoom) {
  private static final double UNITS_PER_INCH = 96;
  private static final double MILLIMETRES_PER_INCH = 25.4;
  private static final double PRINT_DPI = 300;
  private static final int SHORTEST_SIDE = 64;
  private static final int MOST_PIXELS = 40_000_000;
  private static final double MOST_DEFAULT_PIXELS = 12e6;

  /** The area, in units, whose text a size in pixels keeps in proportion. */
  private static final double NOMINAL_AREA = 800 * 600;

  private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";
  private static final Pattern SIZE =
      Pattern.compile(
          NUMBER + "(px|mm|cm|in)?[x×]" + NUMBER + "(px|mm|cm|in)?(?:@(\\d+)(?:dpi)?)?");

  /** Refuses a size too small to read or too large for memory, with a message for users. */
  public ExportSize {
    double across = Math.rint(width * zoom);
    double down = Math.rint(height * zoom);
    double shortest = Math.min(Math.min(width, height), Math.min(across, down));
    if (!(shortest >= SHORTEST_SIDE && across * down <= MOST_PIXELS)) {
      throw new IllegalArgumentException(
          "a figure of this size cannot be drawn: each side needs at least 64 pixels and 17 mm,"
              + " and the whole at most 40 million pixels");
    }
  }

  /** A size that gives each panel room, at 192 pixels to the inch unless panels are very many. */
  public static ExportSize suiting(Figure figure) {
    int count = figure.panels().size();
    int columns = figure.columns() > 0 ? figure.columns() : PanelGrid.naturalColumns(count);
    int rows = (count + columns - 1) / columns;
    double width = columns == 1 ? 640 : 140 + 290 * columns;
    double height = rows == 1 ? (columns == 1 ? 460 : 380) : 90 + (columns == 1 ? 180 : 260) * rows;
    double zoom = Math.min(2, Math.sqrt(MOST_DEFAULT_PIXELS / (width * height)));
    return new ExportSize(width, height, zoom);
  }

  /** A PNG of exactly this many pixels; text grows with a large one. */
  public static ExportSize pixels(int width, int height) {
    double zoom =
        Math.max(
            1,
            Math.min(
                Math.sqrt((double) width * height / NOMINAL_AREA),
                Math.min(width, height) / 300.0));
    return new ExportSize(width / zoom, height / zoom, zoom);
  }

  /** A size on paper, with the resolution of a PNG in pixels to the inch. */
  public static ExportSize millimetres(double width, double height, double dpi) {
    double unit = UNITS_PER_INCH / MILLIMETRES_PER_INCH;
    return new ExportSize(width * unit, height * unit, dpi / UNITS_PER_INCH);
  }

  /**
   * Reads {@code 1600x1200} (pixels), {@code 85x60mm}, {@code 17x12cm} or {@code 7x5in@600}. On
   * paper the resolution is 300 pixels to the inch unless it is given.
   *
   * @throws IllegalArgumentException with a message for users
   */
  public static ExportSize parse(String text) {
    Matcher parts = SIZE.matcher(text.toLowerCase(Locale.ROOT).replace(" ", ""));
    if (parts.matches()) {
      double width = Double.parseDouble(parts.group(1));
      double height = Double.parseDouble(parts.group(3));
      String unit = parts.group(4) == null ? "px" : parts.group(4);
      String dpi = parts.group(5);
      boolean oneUnit = parts.group(2) == null || parts.group(2).equals(unit);
      if (oneUnit && !unit.equals("px")) {
        double scale = unit.equals("mm") ? 1 : unit.equals("cm") ? 10 : MILLIMETRES_PER_INCH;
        return millimetres(
            width * scale, height * scale, dpi == null ? PRINT_DPI : Double.parseDouble(dpi));
      }
      if (oneUnit && dpi == null && width % 1 == 0 && height % 1 == 0) {
        return pixels((int) width, (int) height);
      }
    }
    throw new IllegalArgumentException(
        "'"
            + text
            + "' is not a size; write whole pixels as 1600x1200, or a size on paper as 85x60mm,"
            + " 17x12cm or 7x5in@600");
  }

  /** The pixels to the inch of a PNG. */
  public double dpi() {
    return zoom * UNITS_PER_INCH;
  }
}
