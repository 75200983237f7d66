package org.tauscope.ui.internal.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Version;
import org.tauscope.ui.internal.Ui;

/** Says what the product is, and where it keeps its files. */
public final class AboutHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    String text =
        String.join(
            "\n\n",
            "Tauscope " + Version.current(),
            "A workbench for designing delayed-feedback controllers.",
            "After Gjurchinovski, Jüngling, Urumov and Schöll, \"Delayed feedback control of"
                + " unstable steady states with high-frequency modulation of the delay\".",
            "Workspace: "
                + Platform.getLocation().toOSString()
                + "\nLog: "
                + Platform.getLogFileLocation().toOSString());
    new MessageDialog(
        HandlerUtil.getActiveShell(event),
        "About Tauscope",
        null,
        text,
        MessageDialog.NONE,
        0,
        "&Close") {
      @Override
      public Image getImage() {
        return JFaceResources.managerFor(getShell()).create(Ui.icon("tauscope"));
      }
    }.open();
    return null;
  }
}
