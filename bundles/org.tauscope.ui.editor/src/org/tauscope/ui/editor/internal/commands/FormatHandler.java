package org.tauscope.ui.editor.internal.commands;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tauscope.dsl.ide.editing.EditRefusedException;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.ui.editor.internal.Edits;

/** Lays out the whole spec. */
public final class FormatHandler extends SpecHandler {
  @Override
  void run(ITextEditor editor, ITextViewer viewer, SpecDocument spec) throws EditRefusedException {
    if (Edits.mayChange(editor)) {
      Edits.apply(viewer, spec.format());
    }
  }
}
