package org.tauscope.ui.views.internal;

import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.Result;
import org.tauscope.ui.views.internal.plot.PlotCanvas;

/** Shows the figure of a result with its main table beside it, or below it in a tall view. */
public final class FigureAndTableView extends FigureView {
  private @Nullable DataTable table;

  @Override
  PlotCanvas createBody(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    PlotCanvas plot = new PlotCanvas(sash);
    table = new DataTable(sash);
    sash.addListener(
        SWT.Resize,
        event -> {
          boolean wide = sash.getSize().x > 2 * sash.getSize().y;
          sash.setOrientation(wide ? SWT.HORIZONTAL : SWT.VERTICAL);
          sash.setWeights(wide ? 4 : 5, wide ? 5 : 2);
        });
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
    result.tables().stream().findFirst().ifPresentOrElse(table()::show, table()::clear);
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

  private DataTable table() {
    return Objects.requireNonNull(table);
  }
}
