package org.tauscope.ui.editor.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.Occurrence;
import org.tauscope.dsl.ide.editing.SpecDocument;

/** Marks the definition and the uses of the name at the cursor. */
public final class Occurrences implements IReconciler {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";

  private Annotation[] marked = {};

  @Override
  public void install(ITextViewer viewer) {
    ((IPostSelectionProvider) viewer.getSelectionProvider())
        .addPostSelectionChangedListener(event -> search((ISourceViewer) viewer));
  }

  private void search(ISourceViewer viewer) {
    IDocument document = viewer.getDocument();
    if (document == null) {
      return;
    }
    SpecDocument spec = Specs.of(document);
    int cursor = viewer.getSelectedRange().x;
    Display display = viewer.getTextWidget().getDisplay();
    ICoreRunnable search =
        monitor -> {
          List<Occurrence> names = spec.occurrences(cursor);
          if (!display.isDisposed()) {
            display.asyncExec(
                () -> {
                  if (viewer.getDocument() == document
                      && Specs.of(document) == spec
                      && viewer.getSelectedRange().x == cursor) {
                    mark(viewer, names);
                  }
                });
          }
        };
    Job.createSystem("Finding uses", search).schedule();
  }

  private void mark(ISourceViewer viewer, List<Occurrence> names) {
    Map<Annotation, Position> marks = new HashMap<>();
    for (Occurrence name : names) {
      marks.put(
          new Annotation(TYPE, false, null),
          new Position(name.region().getOffset(), name.region().getLength()));
    }
    if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      model.replaceAnnotations(marked, marks);
      marked = marks.keySet().toArray(Annotation[]::new);
    }
  }

  /** The listener ends with the viewer. */
  @Override
  public void uninstall() {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
