package org.tauscope.ui.tests;

import java.util.List;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.result.RootsResult;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Value;
import org.tauscope.ui.LinkedViews;
import org.tauscope.ui.ResultView;

/** A result view as a stranger would write it, on the public interface alone. */
public final class LeadingRootView extends ViewPart implements ResultView {
  private Label label;

  @Override
  public void createPartControl(Composite parent) {
    label = new Label(parent, SWT.NONE);
    WidgetFactory.button(SWT.PUSH)
        .text("Pick a = 3")
        .onSelect(
            event ->
                LinkedViews.shownIn(this)
                    .orElseThrow()
                    .spec()
                    .pick(List.of(new Binding("a", new Value.Scalar(3)))))
        .create(parent);
  }

  @Override
  public void show(Result result) {
    label.setText(Numbers.brief(((RootsResult) result).panels().get(0).spectrum().re()));
  }

  @Override
  public void clear() {
    label.setText("nothing");
  }

  @Override
  public void setFocus() {
    label.setFocus();
  }
}
