package org.tauscope.ui.editor.internal.commands;

import com.google.common.collect.Streams;
import java.util.Comparator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tauscope.dsl.ide.editing.EditRefusedException;
import org.tauscope.dsl.ide.editing.SpecDocument;

/** Folds or unfolds the innermost fold around the cursor. */
public final class FoldHandler extends SpecHandler {
  @Override
  void run(ITextEditor editor, ITextViewer viewer, SpecDocument spec) throws EditRefusedException {
    ProjectionAnnotationModel folds = ((ProjectionViewer) viewer).getProjectionAnnotationModel();
    int cursor = viewer.getSelectedRange().x;
    Annotation innermost =
        Streams.stream(folds.getAnnotationIterator())
            .filter(fold -> folds.getPosition(fold).includes(cursor))
            .min(Comparator.comparingInt(fold -> folds.getPosition(fold).length))
            .orElseThrow(() -> new EditRefusedException("There is nothing to fold at the cursor."));
    // On the line that stays in sight, the same key unfolds it again.
    viewer.setSelectedRange(folds.getPosition(innermost).offset, 0);
    folds.toggleExpansionState(innermost);
  }
}
