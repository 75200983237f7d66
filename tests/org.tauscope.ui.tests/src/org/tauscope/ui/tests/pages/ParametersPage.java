package org.tauscope.ui.tests.pages;

import java.util.function.DoublePredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Widgets;

/** The Parameters view. */
public final class ParametersPage {
  private final Control root = Workbench.showView("org.tauscope.ui.views.parameters");

  /** Types a value and presses Enter. */
  public void enter(String name, String text) {
    Text field = Widgets.after(root, name, Text.class);
    Driver.run(
        () -> {
          field.setText(text);
          field.notifyListeners(SWT.DefaultSelection, new Event());
        });
  }

  /** Moves a slider to a share of its length. */
  public void slide(String name, double share) {
    Scale slider = Widgets.after(root, name, Scale.class);
    Driver.run(
        () -> {
          slider.setSelection((int) Math.round(share * slider.getMaximum()));
          slider.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Waits until the value in a field is acceptable, and returns it. */
  public double await(String name, DoublePredicate acceptable) {
    return Driver.await(
        "the value of " + name,
        () -> Double.valueOf(Widgets.after(root, name, Text.class).getText()),
        acceptable::test);
  }

  public void click(String button) {
    Widgets.click(Widgets.button(root, button));
  }
}
