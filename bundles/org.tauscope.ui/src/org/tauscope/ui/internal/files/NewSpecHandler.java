package org.tauscope.ui.internal.files;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;

/** Opens the wizard that creates a spec from a template. */
public final class NewSpecHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    NewSpecPage page = new NewSpecPage();
    Wizard wizard =
        new Wizard() {
          @Override
          public boolean performFinish() {
            return page.create();
          }
        };
    wizard.setWindowTitle("New Spec");
    wizard.addPage(page);
    WizardDialog dialog = new WizardDialog(HandlerUtil.getActiveShell(event), wizard);
    dialog.setHelpAvailable(false);
    if (dialog.open() == Window.OK && SpecFiles.open(page.path()).isPresent()) {
      Sessions.get().active().ifPresent(Session::runFirst);
    }
    return null;
  }
}
