package org.tauscope.plot.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces some files together or not at all. Each is first written beside its target under a
 * hidden name and forced to disk; only when all are complete are they renamed. When the JVM is told
 * to end, renaming that has begun is finished, and hidden files are removed.
 */
public final class AtomicFiles {
  /** Writes the bytes of one file, and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    /** Writes them. */
    void writeTo(OutputStream out) throws IOException;
  }

  private final Map<Path, Path> draftsByTarget = new LinkedHashMap<>();
  private boolean discarded;

  private AtomicFiles() {}

  /**
   * Writes one file into a folder that exists.
   *
   * @throws IOException with a message for users; the earlier file is then as it was
   */
  public static void write(Path file, Content content) throws IOException {
    write(Map.of(file, content));
  }

  /**
   * Writes files into folders that exist.
   *
   * @throws IOException with a message for users; the earlier files are then as they were
   */
  public static void write(Map<Path, Content> files) throws IOException {
    AtomicFiles batch = new AtomicFiles();
    Thread cleaner = new Thread(batch::discard, "tauscope-discard-drafts");
    try {
      Runtime.getRuntime().addShutdownHook(cleaner);
    } catch (IllegalStateException e) {
      throw new IOException("nothing was written, since the program is ending", e);
    }
    try {
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        batch.draft(file.getKey(), file.getValue());
      }
      batch.commit();
    } finally {
      batch.discard();
      try {
        Runtime.getRuntime().removeShutdownHook(cleaner);
      } catch (IllegalStateException e) {
        // The JVM is ending, and the hook finds nothing left to do.
      }
    }
  }

  private void draft(Path target, Content content) throws IOException {
    try (FileChannel channel = open(target)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      channel.force(false);
    } catch (IOException e) {
      throw FileFaults.of("cannot write", target, e);
    }
  }

  private synchronized FileChannel open(Path target) throws IOException {
    requireRunning();
    if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, "a folder has that name");
    }
    long unique = ThreadLocalRandom.current().nextLong();
    Path draft = target.resolveSibling(".tauscope-" + Long.toHexString(unique) + ".part");
    FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    draftsByTarget.put(target, draft);
    return channel;
  }

  private synchronized void commit() throws IOException {
    requireRunning();
    for (Map.Entry<Path, Path> file : draftsByTarget.entrySet()) {
      try {
        keepPermissions(file.getKey(), file.getValue());
        Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw FileFaults.of("cannot replace", file.getKey(), e);
      }
    }
    draftsByTarget.clear();
  }

  private static void keepPermissions(Path target, Path draft) {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    try {
      if (view != null && Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
        view.setPermissions(Files.getPosixFilePermissions(target));
      }
    } catch (IOException e) {
      // Some file systems keep no permissions; the content matters more.
    }
  }

  private void requireRunning() throws IOException {
    if (discarded) {
      throw new IOException("the program is ending");
    }
  }

  private synchronized void discard() {
    discarded = true;
    for (Path draft : draftsByTarget.values()) {
      try {
        Files.deleteIfExists(draft);
      } catch (IOException e) {
        // A hidden draft harms nothing, and the fault that led here is the one to report.
      }
    }
  }
}
