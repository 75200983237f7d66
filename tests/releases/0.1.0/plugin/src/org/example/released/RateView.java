package org.example.released;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.result.RootsResult;
import org.tauscope.ui.ResultView;

/** Shows the leading real part. */
public final class RateView extends ViewPart implements ResultView {
  private Label label;

  @Override
  public void createPartControl(Composite parent) {
    label = new Label(parent, SWT.NONE);
  }

  @Override
  public void show(Result result) {
    label.setText("rate " + Numbers.brief(((RootsResult) result).panels().get(0).spectrum().re()));
  }

  @Override
  public void clear() {
    label.setText("");
  }

  @Override
  public void setFocus() {
    label.setFocus();
  }
}
