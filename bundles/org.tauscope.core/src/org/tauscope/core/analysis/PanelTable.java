package org.tauscope.core.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Value;

/** A table with the rows of each panel in turn, after one column per {@code each} parameter. */
public final class PanelTable implements Table {
  /** Reads the analysis's own cells. */
  @FunctionalInterface
  public interface Cells {
    /** Returns a cell as {@link Table#cell} does; row and column count within the panel's own. */
    @Nullable Object get(int panel, int row, int column);
  }

  private final String suffix;
  private final List<Panel> panels;
  private final List<String> columns;
  private final int[] firstRows;
  private final Cells cells;

  /**
   * Creates the table.
   *
   * @param ownColumns the columns after those of the {@code each} parameters
   * @param rowCounts the number of rows of each panel
   */
  public PanelTable(
      String suffix,
      List<Panel> panels,
      List<String> ownColumns,
      List<Integer> rowCounts,
      Cells cells) {
    List<String> header = new ArrayList<>();
    panels.get(0).labels().forEach(label -> header.add(label.name()));
    header.addAll(ownColumns);
    this.suffix = suffix;
    this.panels = List.copyOf(panels);
    this.columns = List.copyOf(header);
    this.cells = cells;
    firstRows = new int[panels.size() + 1];
    for (int p = 0; p < panels.size(); p++) {
      firstRows[p + 1] = firstRows[p] + rowCounts.get(p);
    }
  }

  /**
   * Returns a table that is small enough to be held as lists, from the rows that each panel gives.
   */
  public static PanelTable ofRows(
      String suffix,
      AnalysisRequest request,
      List<String> ownColumns,
      IntFunction<List<List<?>>> rows) {
    List<List<List<?>>> all = IntStream.range(0, request.panels().size()).mapToObj(rows).toList();
    return new PanelTable(
        suffix,
        request.panels(),
        ownColumns,
        all.stream().map(List::size).toList(),
        (panel, row, column) -> all.get(panel).get(row).get(column));
  }

  @Override
  public String suffix() {
    return suffix;
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public int rowCount() {
    return firstRows[panels.size()];
  }

  @Override
  public @Nullable Object cell(int row, int column) {
    int found = Arrays.binarySearch(firstRows, row);
    int panel = found >= 0 ? found : -found - 2;
    while (firstRows[panel + 1] == row) {
      panel++;
    }
    List<Binding> labels = panels.get(panel).labels();
    if (column >= labels.size()) {
      return cells.get(panel, row - firstRows[panel], column - labels.size());
    }
    Value value = labels.get(column).value();
    if (value instanceof Value.Scalar scalar) {
      return scalar.value();
    }
    return value instanceof Value.Name name
        ? name.value()
        : ((Value.Array) value).value().toString();
  }
}
