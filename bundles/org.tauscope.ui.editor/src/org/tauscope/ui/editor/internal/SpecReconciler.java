package org.tauscope.ui.editor.internal;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.SpecDocument;

/** Reads the text in the background when typing pauses, for the problems, folds and outline. */
public final class SpecReconciler extends AbstractReconciler {
  private static final int PAUSE_MILLIS = 250;

  private final Markers markers = new Markers();

  /** Creates the reconciler of one editor. */
  public SpecReconciler() {
    setIsIncrementalReconciler(false);
    setIsAllowedToModifyDocument(false);
    setDelay(PAUSE_MILLIS);
  }

  @Override
  public void uninstall() {
    super.uninstall();
    markers.close();
  }

  @Override
  protected void reconcilerDocumentChanged(IDocument document) {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  @Override
  protected void initialProcess() {
    process(null);
  }

  @Override
  protected void process(@Nullable DirtyRegion region) {
    IDocument document = getDocument();
    if (document == null) {
      return;
    }
    SpecDocument spec = Specs.of(document);
    markers.show(document, spec);
    var folds = spec.folds();
    var outline = spec.outline();
    ITextViewer viewer = getTextViewer();
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (display.isDisposed()) {
      return;
    }
    display.asyncExec(
        () -> {
          if (viewer.getDocument() == document && Specs.of(document) == spec) {
            // Broken text gives broken folds, so those of the last sound text stay.
            if (viewer instanceof ProjectionViewer folding && spec.syntaxErrors().isEmpty()) {
              Folds.show(folding, folds);
            }
            OutlinePage.show(viewer, outline);
          }
        });
  }
}
