package org.tauscope.ui.editor.internal.commands;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.ui.editor.internal.Edits;

/** Turns the selected lines into comments, or back. */
public final class CommentHandler extends SpecHandler {
  @Override
  void run(ITextEditor editor, ITextViewer viewer, SpecDocument spec) {
    Point selection = viewer.getSelectedRange();
    if (Edits.mayChange(editor)) {
      Edits.apply(viewer, spec.toggleComment(selection.x, selection.x + selection.y));
    }
  }
}
