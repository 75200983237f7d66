package org.tauscope.ui.editor.internal.commands;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tauscope.dsl.ide.editing.SpecDocument;

/** Unfolds everything or, if nothing is folded, folds everything. */
public final class FoldAllHandler extends SpecHandler {
  @Override
  void run(ITextEditor editor, ITextViewer viewer, SpecDocument spec) {
    ProjectionAnnotationModel folds = ((ProjectionViewer) viewer).getProjectionAnnotationModel();
    int length = spec.text().length();
    if (!folds.expandAll(0, length)) {
      folds.collapseAll(0, length);
    }
  }
}
