package org.tauscope.ui.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.PlatformUI;
import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.EditorDiagnostic;
import org.tauscope.dsl.ide.editing.SpecDocument;

/** One editor's problems as markers, which the text, its rulers and the Problems view show. */
final class Markers {
  /** The attribute that says whether a marker has quick fixes. */
  static final String FIXABLE = "fixable";

  private static final String TYPE = Specs.BUNDLE + ".problem";

  private final List<IMarker> shown = new ArrayList<>();
  private volatile boolean closed;

  void show(IDocument document, SpecDocument spec) {
    List<EditorDiagnostic> problems = spec.problems();
    IFile file = fileOf(document);
    if (file != null && Specs.of(document) == spec) {
      replace(file, problems);
    }
  }

  /** Takes the markers away, without making the caller wait for the workspace. */
  void close() {
    closed = true;
    // At the end of the session they go anyway, and the workspace may be gone first.
    if (!PlatformUI.getWorkbench().isClosing()) {
      Job.createSystem("Clearing problems", (ICoreRunnable) monitor -> replace(null, List.of()))
          .schedule();
    }
  }

  private synchronized void replace(@Nullable IFile file, List<EditorDiagnostic> problems) {
    if (shown.isEmpty() && problems.isEmpty()) {
      return;
    }
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    ICoreRunnable change =
        monitor -> {
          workspace.deleteMarkers(shown.toArray(IMarker[]::new));
          shown.clear();
          if (file != null && file.exists() && !closed) {
            for (EditorDiagnostic problem : problems) {
              shown.add(file.createMarker(TYPE, attributes(problem)));
            }
          }
        };
    try {
      workspace.run(change, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      ILog.get().error("The problems of a spec could not be shown", e);
    }
  }

  private static Map<String, Object> attributes(EditorDiagnostic problem) {
    ITextRegion region = problem.region();
    return Map.of(
        IMarker.SEVERITY,
        problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.MESSAGE,
        problem.message(),
        IMarker.CHAR_START,
        region.getOffset(),
        IMarker.CHAR_END,
        region.getOffset() + region.getLength(),
        IMarker.LINE_NUMBER,
        problem.line(),
        FIXABLE,
        !problem.fixes().isEmpty());
  }

  private static @Nullable IFile fileOf(IDocument document) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    return buffer == null ? null : FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation());
  }
}
