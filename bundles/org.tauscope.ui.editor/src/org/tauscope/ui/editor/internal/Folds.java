package org.tauscope.ui.editor.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.lsp4j.FoldingRange;

/** Keeps an editor's folds in step with its text. A fold that did not change stays as it is. */
final class Folds {
  private Folds() {}

  static void show(ProjectionViewer viewer, List<FoldingRange> folds) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Set<Position> wanted = new HashSet<>();
    folds.forEach(fold -> wanted.add(lines(viewer.getDocument(), fold)));
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }

  private static Position lines(IDocument document, FoldingRange fold) {
    try {
      int start = document.getLineOffset(fold.getStartLine());
      int end =
          document.getLineOffset(fold.getEndLine()) + document.getLineLength(fold.getEndLine());
      return new Position(start, end - start);
    } catch (BadLocationException e) {
      throw new IllegalStateException("A fold lies outside the text", e);
    }
  }
}
