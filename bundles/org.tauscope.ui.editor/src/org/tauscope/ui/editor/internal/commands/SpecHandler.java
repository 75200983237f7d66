package org.tauscope.ui.editor.internal.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.EditRefusedException;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.ui.editor.internal.Specs;

/** A command on the spec in the active editor. The status line tells why it was refused. */
abstract class SpecHandler extends AbstractHandler {
  abstract void run(ITextEditor editor, ITextViewer viewer, SpecDocument spec)
      throws EditRefusedException;

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      editor.getSite().getPage().activate(editor);
      ITextViewer viewer = editor.getAdapter(ITextViewer.class);
      try {
        run(editor, viewer, Specs.of(viewer.getDocument()));
      } catch (EditRefusedException refusal) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, refusal.getMessage(), null);
      }
    }
    return null;
  }
}
