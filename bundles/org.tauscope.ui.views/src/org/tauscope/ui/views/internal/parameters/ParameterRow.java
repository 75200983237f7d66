package org.tauscope.ui.views.internal.parameters;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.tauscope.core.Numbers;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;
import org.tauscope.ui.OpenSpec;
import org.tauscope.ui.views.internal.Actions;

/** The name, the slider and the field of one number. */
final class ParameterRow {
  static final int COLUMNS = 4;
  private static final int STEPS = 1000;
  private static final int SHOWN_DIGITS = 7;

  private final OpenSpec spec;
  private final IStatusLineManager status;
  private final String name;
  private final Label label;
  private final Scale slider;
  private final Text field;
  private final ToolItem reset;
  private Sweep range;
  private double value = Double.NaN;
  private boolean typing;

  ParameterRow(Composite grid, OpenSpec spec, String name, IStatusLineManager status) {
    this.spec = spec;
    this.name = name;
    this.status = status;
    range = spec.range(name);
    label = new Label(grid, SWT.NONE);
    label.setText(name);
    // Leaves room for the bold face of a changed value.
    label.setFont(font(true));
    GridDataFactory.swtDefaults()
        .hint(label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(label);

    slider = new Scale(grid, SWT.HORIZONTAL);
    slider.setMaximum(STEPS);
    slider.setIncrement(STEPS / 100);
    slider.setPageIncrement(STEPS / 10);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
    slider.addListener(SWT.Selection, event -> slid());
    // Scrolling through the list must not change the values that pass under the pointer.
    slider.addListener(SWT.MouseVerticalWheel, event -> event.doit = slider.isFocusControl());

    field = new Text(grid, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(field);
    field.addModifyListener(event -> typing = true);
    field.addListener(SWT.DefaultSelection, event -> commit());
    field.addListener(SWT.FocusOut, event -> commit());
    for (Control control : List.of(slider, field)) {
      control
          .getAccessible()
          .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = name));
    }

    ToolBar bar = new ToolBar(grid, SWT.FLAT);
    reset = new ToolItem(bar, SWT.PUSH);
    reset.setImage(JFaceResources.managerFor(bar).create(Actions.icon("undo")));
    reset.setToolTipText("Back to the value in the spec");
    reset.addListener(SWT.Selection, event -> spec.reset(name::equals));
  }

  /** Shows the value at the present point, and whether it differs from the text. */
  void update(double now, boolean changed) {
    if (reset.getEnabled() != changed) {
      label.setFont(font(changed));
      reset.setEnabled(changed);
    }
    String comment = spec.comment(name);
    if (!comment.equals(Objects.requireNonNullElse(label.getToolTipText(), ""))) {
      label.setToolTipText(comment.isEmpty() ? null : comment);
    }
    Sweep fresh = spec.range(name);
    if (Double.compare(now, value) != 0 || !fresh.equals(range)) {
      value = now;
      range = fresh;
      double share = (value - range.low()) / (range.high() - range.low());
      slider.setSelection((int) Math.round(STEPS * Math.max(0, Math.min(1, share))));
      slider.setToolTipText(
          Numbers.brief(range.low())
              + " to "
              + Numbers.brief(range.high())
              + "; type a value to go beyond");
      showValue();
    }
  }

  private void slid() {
    double span = range.high() - range.low();
    double tidy = Rounding.withinSpan(range.low() + span * slider.getSelection() / STEPS, span);
    // Rounding must not leave the range, or it would grow under the pointer.
    value = Math.max(range.low(), Math.min(range.high(), tidy));
    showValue();
    spec.set(name, new Value.Scalar(value));
  }

  private void commit() {
    if (!typing) {
      return;
    }
    String text = field.getText();
    showValue();
    status.setErrorMessage(null);
    spec.evaluate(text)
        .ifPresentOrElse(
            number -> spec.set(name, new Value.Scalar(number)),
            () ->
                status.setErrorMessage(
                    "\""
                        + text
                        + "\" is no value for "
                        + name
                        + ". Type a number, such as 0.5 or pi/4."));
  }

  private void showValue() {
    field.setText(Numbers.rounded(value, SHOWN_DIGITS));
    typing = false;
  }

  private static Font font(boolean bold) {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    return bold ? fonts.getBold(JFaceResources.DEFAULT_FONT) : fonts.defaultFont();
  }
}
