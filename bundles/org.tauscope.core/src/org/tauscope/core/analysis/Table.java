package org.tauscope.core.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one CSV file. Cells are read on demand, so a large map is never copied. */
public interface Table {
  /** Returns the part of the file's name in {@code NAME.SUFFIX.csv}; empty for {@code NAME.csv}. */
  String suffix();

  /** Returns the header. */
  List<String> columns();

  /** Returns the number of rows. */
  int rowCount();

  /** Returns a Double, an Integer or a String; null or NaN for an empty cell. */
  @Nullable Object cell(int row, int column);
}
