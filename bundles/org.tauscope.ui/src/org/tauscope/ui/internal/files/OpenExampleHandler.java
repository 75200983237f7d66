package org.tauscope.ui.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;

/** Lets the user pick an example, opens it and runs its first analysis. */
public final class OpenExampleHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Picker picker = new Picker(HandlerUtil.getActiveShell(event));
    picker.open();
    if (picker.chosen != null) {
      picker.chosen.open();
      Sessions.get().active().ifPresent(Session::runFirst);
    }
    return null;
  }

  private static final class Picker extends Dialog {
    private @Nullable SpecChooser chooser;
    private @Nullable Example chosen;

    Picker(Shell parent) {
      super(parent);
    }

    @Override
    protected boolean isResizable() {
      return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
      getShell().setText("Open Example");
      Composite area = (Composite) super.createDialogArea(parent);
      List<Example> examples = new ArrayList<>(Example.in("examples"));
      examples.addAll(Example.in("examples/paper"));
      chooser = new SpecChooser(area, examples, Example::stem);
      chooser.onChosen(this::okPressed);
      new Label(area, SWT.NONE).setText("You get a copy of your own, to change as you like.");
      return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
      createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
      createButton(parent, IDialogConstants.OK_ID, "&Open", true);
    }

    @Override
    protected void okPressed() {
      chosen = Objects.requireNonNull(chooser).selected().orElse(null);
      super.okPressed();
    }
  }
}
