package org.tauscope.analyses.internal.stability;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.study.AnalysisRequest;

/** Makes tables that are small enough to be held as lists. */
public final class Rows {
  private Rows() {}

  /** Returns the table of the rows that each panel gives. */
  public static Table table(
      String suffix,
      AnalysisRequest request,
      List<String> columns,
      IntFunction<List<List<?>>> rows) {
    List<List<List<?>>> panels =
        IntStream.range(0, request.panels().size()).mapToObj(rows).toList();
    return new PanelTable(
        suffix,
        request.panels(),
        columns,
        panels.stream().map(List::size).toList(),
        (panel, row, column) -> panels.get(panel).get(row).get(column));
  }
}
