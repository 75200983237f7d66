package org.tauscope.ui.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.tauscope.plot.files.AtomicFiles;
import org.tauscope.ui.internal.Ui;

/** Saves the active spec as UTF-8 under a new name anywhere on the disk, and goes on with that. */
public final class SaveAsHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (!(HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor)) {
      return null;
    }
    String name = event.getParameter("path");
    if (name == null) {
      FileDialog dialog = OpenHandler.dialog(editor.getSite().getShell(), SWT.SAVE);
      dialog.setText("Save Spec As");
      dialog.setFileName(editor.getEditorInput().getName());
      dialog.setOverwrite(true);
      name = dialog.open();
    }
    if (name != null) {
      save(editor, name);
    }
    return null;
  }

  private static void save(ITextEditor editor, String name) {
    String text = editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
    try {
      Path path = Path.of(name);
      // The system's dialog asked about replacing the name as typed, not one with an added ending.
      if (!name.endsWith(".tau") && !Files.exists(path)) {
        path = Path.of(name + ".tau");
        if (Files.exists(path)) {
          throw new FileAlreadyExistsException(path.toString());
        }
      }
      AtomicFiles.write(
          Files.exists(path) ? path.toRealPath() : path,
          out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      editor.getSite().getPage().closeEditor(editor, false);
      SpecFiles.close(path.toRealPath());
      SpecFiles.open(path);
    } catch (IOException | InvalidPathException e) {
      Ui.refuse("Cannot save " + name + ". Your text is still in the editor.", e);
    }
  }
}
