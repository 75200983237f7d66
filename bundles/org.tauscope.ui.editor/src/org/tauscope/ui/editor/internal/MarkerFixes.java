package org.tauscope.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tauscope.dsl.ide.editing.QuickFix;

/**
 * The quick fixes of a problem, for its hover, the Problems view and the cursor on it. They are
 * looked up anew each time, so that none edits a text other than the one it was made for.
 */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(Markers.FIXABLE, false);
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return fixes(marker).stream()
        .map(fix -> new Resolution(fix.label()))
        .toArray(IMarkerResolution[]::new);
  }

  private static List<QuickFix> fixes(IMarker marker) {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(marker.getResource().getFullPath(), LocationKind.IFILE);
    if (buffer == null) {
      return List.of();
    }
    return Specs.of(buffer.getDocument()).problems().stream()
        .filter(
            problem -> problem.region().getOffset() == marker.getAttribute(IMarker.CHAR_START, -1))
        .filter(problem -> problem.message().equals(marker.getAttribute(IMarker.MESSAGE, "")))
        .flatMap(problem -> problem.fixes().stream())
        .toList();
  }

  private record Resolution(String label) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return label;
    }

    @Override
    public void run(IMarker marker) {
      PlatformUI.getWorkbench().getDisplay().syncExec(() -> apply(marker));
    }

    private void apply(IMarker marker) {
      Optional<QuickFix> fix =
          fixes(marker).stream().filter(f -> f.label().equals(label)).findFirst();
      for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
        IWorkbenchPage page = window.getActivePage();
        IEditorPart editor = ResourceUtil.findEditor(page, (IFile) marker.getResource());
        if (fix.isPresent() && editor instanceof ITextEditor text && Edits.mayChange(text)) {
          page.activate(editor);
          Edits.apply(editor.getAdapter(ITextViewer.class), fix.get());
          return;
        }
      }
    }
  }
}
