package org.tauscope.ui.views.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Numbers;

/** Shows the first rows of a result's table. */
final class DataTable {
  private static final int MOST_ROWS = 500;
  private static final int DIGITS = 10;

  private final Table table;
  private List<String> columns = List.of();
  private int width;

  DataTable(Composite parent) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
  }

  Control control() {
    return table;
  }

  /** Returns the width that the widest rows so far have needed. */
  int width() {
    return width;
  }

  void clear() {
    table.removeAll();
  }

  void show(org.tauscope.core.analysis.Table data) {
    table.setRedraw(false);
    table.removeAll();
    boolean newColumns = !data.columns().equals(columns);
    if (newColumns) {
      columns = data.columns();
      width = 0;
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      columns.forEach(name -> new TableColumn(table, SWT.LEFT).setText(name));
    }
    for (int row = 0; row < Math.min(MOST_ROWS, data.rowCount()); row++) {
      TableItem item = new TableItem(table, SWT.NONE);
      for (int column = 0; column < columns.size(); column++) {
        item.setText(column, text(data.cell(row, column), columns.get(column)));
      }
    }
    if (data.rowCount() > MOST_ROWS) {
      new TableItem(table, SWT.NONE).setText("… export for all " + data.rowCount() + " rows");
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    width = Math.max(width, table.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    table.setRedraw(true);
  }

  private static String text(@Nullable Object cell, String column) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : Numbers.rounded(number, column.equals("error") ? 1 : DIGITS);
    }
    return cell == null ? "" : cell.toString();
  }
}
