package org.tauscope.ui.internal.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tauscope.plot.files.AtomicFiles;
import org.tauscope.ui.internal.Ui;

/**
 * Lets a second start hand its files to the workbench that holds the workspace. It leaves a note
 * with their names in the workspace, and the running workbench takes it from there.
 */
final class Handover {
  private static final String ENDING = ".open";

  /** On macOS a folder is watched by polling, once in ten seconds. */
  private static final long PATIENCE_SECONDS = 12;

  private static final long POLL_MILLIS = 50;

  private Handover() {}

  /** Returns whether a running workbench has taken the files. */
  static boolean offer(Path workspace, List<String> files) {
    Path note = folder(workspace).resolve(UUID.randomUUID() + ENDING);
    try {
      String names =
          files.stream()
              .map(name -> Path.of(name).toAbsolutePath().toString())
              .collect(Collectors.joining("\n"));
      AtomicFiles.write(note, out -> out.write(names.getBytes(StandardCharsets.UTF_8)));
      long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
      while (Files.exists(note) && System.nanoTime() - end < 0) {
        Thread.sleep(POLL_MILLIS);
      }
      return !Files.deleteIfExists(note);
    } catch (IOException | InvalidPathException | InterruptedException e) {
      return false;
    }
  }

  /** Takes the files of later starts until the process ends; the opener runs on the UI thread. */
  static void listen(Path workspace, Consumer<List<String>> opener) {
    Thread listener = new Thread(() -> watch(folder(workspace), opener), "Waiting for files");
    listener.setDaemon(true);
    listener.start();
  }

  private static void watch(Path folder, Consumer<List<String>> opener) {
    try (WatchService watcher = folder.getFileSystem().newWatchService()) {
      WatchKey key =
          Files.createDirectories(folder).register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
      do {
        key.pollEvents();
        take(folder, opener);
      } while (key.reset() && watcher.take().isValid());
    } catch (IOException | InterruptedException e) {
      // A later start then explains that the workspace is in use.
    }
  }

  private static void take(Path folder, Consumer<List<String>> opener) throws IOException {
    try (DirectoryStream<Path> notes = Files.newDirectoryStream(folder, "*" + ENDING)) {
      for (Path note : notes) {
        List<String> files = Files.readAllLines(note);
        Files.deleteIfExists(note);
        Ui.later(() -> opener.accept(files));
      }
    }
  }

  private static Path folder(Path workspace) {
    return workspace.resolve(".metadata").resolve("handover");
  }
}
