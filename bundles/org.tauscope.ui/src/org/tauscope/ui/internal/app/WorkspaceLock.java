package org.tauscope.ui.internal.app;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.osgi.service.datalocation.Location;

/** Claims the folder in which the workbench keeps its layout and preferences. */
final class WorkspaceLock {
  private static final String ADVICE = "start Tauscope with \"-data FOLDER\" to use another one.";

  private WorkspaceLock() {}

  /** Locks the workspace for this process, or says why that is impossible. */
  static Optional<String> acquire(Location workspace) {
    URL url = workspace.getURL();
    if (url == null) {
      return Optional.of("No workspace folder is set; " + ADVICE);
    }
    // The framework does not escape its URLs, so they are no valid URIs.
    File folder = new File(url.getPath());
    try {
      Files.createDirectories(folder.toPath());
      if (workspace.lock()) {
        return Optional.empty();
      }
      return Optional.of(
          "The workspace "
              + folder
              + " is in use by another Tauscope.\n\nOpen your file in that window, close it, or "
              + ADVICE);
    } catch (IOException e) {
      return Optional.of(
          "The workspace " + folder + " cannot be written.\n\nCheck its permissions, or " + ADVICE);
    }
  }
}
