package org.tauscope.ui.views.internal;

import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.Result;
import org.tauscope.ui.views.internal.plot.PlotCanvas;

/** Shows the figure of a result with its main table beside it, or below it in a tall view. */
public class FigureAndTableView extends FigureView {
  /** The least ratio of width to height at which the table stands beside the figure. */
  private static final double WIDE = 1.5;

  private @Nullable DataTable table;

  @Override
  PlotCanvas createBody(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    PlotCanvas plot = new PlotCanvas(sash);
    table = new DataTable(sash);
    sash.addListener(SWT.Resize, event -> divide());
    return plot;
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    table().control().setMenu(plot().control().getMenu());
  }

  @Override
  public void show(Result result) {
    super.show(result);
    int width = table().width();
    result.tables().stream().findFirst().ifPresentOrElse(table()::show, table()::clear);
    if (table().width() != width) {
      divide();
    }
  }

  @Override
  public void clear() {
    super.clear();
    table().clear();
  }

  @Override
  boolean copiesData() {
    return table().control().isFocusControl();
  }

  private void divide() {
    SashForm sash = (SashForm) table().control().getParent();
    Point size = sash.getSize();
    if (size.x > WIDE * size.y) {
      int tableWidth = Math.min(table().width(), size.x * 3 / 5);
      sash.setOrientation(SWT.HORIZONTAL);
      sash.setWeights(size.x - tableWidth, tableWidth);
    } else {
      sash.setOrientation(SWT.VERTICAL);
      sash.setWeights(5, 2);
    }
  }

  private DataTable table() {
    return Objects.requireNonNull(table);
  }
}
