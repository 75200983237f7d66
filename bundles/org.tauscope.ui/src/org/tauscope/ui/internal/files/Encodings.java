package org.tauscope.ui.internal.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.SpecText;
import org.tauscope.ui.internal.Ui;

/** Gives each linked file the charset in which the command line would read it. */
final class Encodings implements IResourceChangeListener {
  /**
   * Returns a file's charset, or null if it starts with the byte-order mark of UTF-8 or UTF-16. The
   * editor finds that mark by itself, and writes it back only as long as no charset is set.
   */
  static @Nullable Charset detect(Path file) throws IOException {
    SpecText text = SpecText.read(file);
    return text.marked() && !text.charset().name().startsWith("UTF-32") ? null : text.charset();
  }

  static void apply(IFile file, @Nullable Charset charset) throws CoreException {
    String name = charset == null ? null : charset.name();
    if (!Objects.equals(name, file.getCharset(false))) {
      file.setCharset(name, null);
    }
  }

  /** Another program may have rewritten a file in another encoding. */
  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    try {
      event.getDelta().accept(Encodings::visit);
    } catch (CoreException e) {
      Ui.log("A changed file could not be examined", e);
    }
  }

  private static boolean visit(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile file
        && file.isLinked()
        && (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
      Job.createSystem("Reading " + file.getName(), (ICoreRunnable) monitor -> update(file))
          .schedule();
    }
    return true;
  }

  private static void update(IFile file) throws CoreException {
    try {
      apply(file, detect(file.getLocation().toPath()));
    } catch (IOException e) {
      // The editor reports a file that has gone or cannot be read.
    }
  }
}
