package org.tauscope.ui.editor.internal.commands;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.EditRefusedException;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.ui.editor.internal.Edits;
import org.tauscope.ui.editor.internal.Specs;

/** Asks for a new name, and gives it to a definition and all its uses. */
public final class RenameHandler extends SpecHandler {
  @Override
  void run(ITextEditor editor, ITextViewer viewer, SpecDocument spec) throws EditRefusedException {
    int offset = viewer.getSelectedRange().x;
    String name = spec.text(spec.renamable(offset));
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            "New name for " + name.replace("&", "&&") + ":",
            name,
            typed -> objection(spec, offset, typed.strip()));
    if (Edits.mayChange(editor) && dialog.open() == Window.OK) {
      if (Specs.of(viewer.getDocument()) != spec) {
        throw new EditRefusedException("Nothing was renamed, because the file changed meanwhile.");
      }
      Edits.apply(viewer, spec.rename(offset, dialog.getValue().strip()));
    }
  }

  private static @Nullable String objection(SpecDocument spec, int offset, String name) {
    try {
      spec.rename(offset, name);
      return null;
    } catch (EditRefusedException refusal) {
      return refusal.getMessage();
    }
  }
}
