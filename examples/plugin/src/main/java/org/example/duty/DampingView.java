package org.example.duty;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Result;
import org.tauscope.ui.ResultView;

/** Lists the roots as engineers quote them: by natural frequency and damping ratio. */
public final class DampingView extends ViewPart implements ResultView {
  private Table modes;

  @Override
  public void createPartControl(Composite parent) {
    modes = new Table(parent, SWT.FULL_SELECTION);
    modes.setHeaderVisible(true);
    for (String title : List.of("Natural frequency", "Damping ratio")) {
      TableColumn column = new TableColumn(modes, SWT.LEFT);
      column.setText(title);
      column.pack();
    }
  }

  @Override
  public void show(Result result) {
    clear();
    var roots = result.tables().get(0);
    for (int row = 0; row < roots.rowCount(); row++) {
      if (roots.cell(row, roots.columns().indexOf("re")) instanceof Double re
          && roots.cell(row, roots.columns().indexOf("im")) instanceof Double im
          && im >= 0) {
        double frequency = Math.hypot(re, im);
        new TableItem(modes, SWT.NONE)
            .setText(new String[] {Numbers.brief(frequency), Numbers.brief(-re / frequency)});
      }
    }
  }

  @Override
  public void clear() {
    modes.removeAll();
  }

  @Override
  public void showState(String state) {
    setContentDescription(state);
  }

  @Override
  public void setFocus() {
    modes.setFocus();
  }
}
