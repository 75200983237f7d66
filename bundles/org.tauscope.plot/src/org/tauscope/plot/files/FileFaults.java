package org.tauscope.plot.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Puts the faults of file systems into words. */
public final class FileFaults {
  private FileFaults() {}

  /** Returns an exception that reads like "cannot write a.csv: permission denied". */
  public static IOException of(String action, Path file, IOException fault) {
    return new IOException(action + " " + file + ": " + cause(fault), fault);
  }

  private static String cause(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof FileAlreadyExistsException) {
      return "a file has that name";
    }
    String reason =
        fault instanceof FileSystemException known ? known.getReason() : fault.getMessage();
    if (reason == null || reason.isEmpty()) {
      return "the file system refused";
    }
    return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
