package org.tauscope.ui.internal.files;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.window.Window;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;

/** Turns an XPPAUT model into a spec, opens that and runs it. */
public final class ImportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ask("");
    return null;
  }

  /** Opens the dialog with the name of a model, which may be empty. */
  static void ask(String model) {
    ImportDialog dialog = new ImportDialog(model);
    if (dialog.open() == Window.OK && SpecFiles.open(dialog.target()).isPresent()) {
      Sessions.get().active().ifPresent(Session::runFirst);
    }
  }
}
