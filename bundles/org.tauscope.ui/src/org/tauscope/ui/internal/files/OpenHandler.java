package org.tauscope.ui.internal.files;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Opens the file that the command names, or asks for files. */
public final class OpenHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    String given = event.getParameter("path");
    if (given != null) {
      SpecFiles.open(given);
      return null;
    }
    FileDialog dialog = dialog(HandlerUtil.getActiveShell(event), SWT.OPEN | SWT.MULTI);
    dialog.setText("Open Spec");
    if (dialog.open() != null) {
      for (String name : dialog.getFileNames()) {
        SpecFiles.open(Path.of(dialog.getFilterPath(), name));
      }
    }
    return null;
  }

  /** Returns the system's file dialog, set up for specs. */
  static FileDialog dialog(Shell parent, int style) {
    FileDialog dialog = new FileDialog(parent, style);
    dialog.setFilterNames(new String[] {"Specs (*.tau)", "All files"});
    dialog.setFilterExtensions(new String[] {"*.tau", "*"});
    dialog.setFilterPath(RecentFiles.folder().toString());
    return dialog;
  }
}
