package org.tauscope.ui.editor.internal.commands;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.xtext.util.ITextRegion;
import org.tauscope.dsl.ide.editing.EditRefusedException;
import org.tauscope.dsl.ide.editing.SpecDocument;

/** Selects the definition of the name at the cursor. */
public final class DefinitionHandler extends SpecHandler {
  @Override
  void run(ITextEditor editor, ITextViewer viewer, SpecDocument spec) throws EditRefusedException {
    ITextRegion definition =
        spec.nameAt(viewer.getSelectedRange().x)
            .orElseThrow(
                () ->
                    new EditRefusedException("The cursor is not on a name that this spec defines."))
            .definition();
    editor.selectAndReveal(definition.getOffset(), definition.getLength());
  }
}
