package org.tauscope.plot.files;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.Table;

/** Writes tables as UTF-8 CSV with a header, and numbers that read back exactly in every locale. */
public final class Csv {
  private static final int CACHE_BITS = 13;

  /** The characters with which a cell would be a formula to a spreadsheet. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  // A map repeats its grid values and statuses in every row, and formatting is most of the cost.
  private final double[] cachedNumbers = new double[1 << CACHE_BITS];
  private final @Nullable String[] cachedDigits = new String[1 << CACHE_BITS];
  private final Map<String, String> cachedTexts = new HashMap<>();

  private Csv() {}

  /** Writes a table, and leaves the stream open. */
  public static void write(Table table, OutputStream out) throws IOException {
    Writer writer =
        new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    Csv csv = new Csv();
    int columns = table.columns().size();
    int rows = table.rowCount();
    StringBuilder line = new StringBuilder();
    for (int row = -1; row < rows; row++) {
      line.setLength(0);
      for (int column = 0; column < columns; column++) {
        Object cell = row < 0 ? table.columns().get(column) : table.cell(row, column);
        line.append(csv.format(cell)).append(column < columns - 1 ? ',' : '\n');
      }
      writer.append(line);
    }
    writer.flush();
  }

  /** Returns what {@link #write} writes. */
  public static String text(Table table) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(table, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  private String format(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return number(number);
    }
    if (cell instanceof Number whole) {
      return whole.toString();
    }
    return cell == null ? "" : cachedTexts.computeIfAbsent(cell.toString(), Csv::quoted);
  }

  private String number(double value) {
    int slot =
        (int) ((Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L) >>> (64 - CACHE_BITS));
    String digits = cachedDigits[slot];
    if (digits == null || cachedNumbers[slot] != value) {
      digits = digits(value);
      cachedNumbers[slot] = value;
      cachedDigits[slot] = digits;
    }
    return digits;
  }

  private static String digits(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }
    String digits = Double.toString(value + 0.0);
    if (digits.endsWith(".0")) {
      return digits.substring(0, digits.length() - 2);
    }
    return digits.indexOf('E') < 0 ? digits : digits.replace(".0E", "E").replace('E', 'e');
  }

  private static String quoted(String text) {
    if (text.isEmpty()) {
      return text;
    }
    boolean formula = FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    return CSVFormat.RFC4180.format(formula ? "'" + text : text);
  }
}
