package org.tauscope.plot.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void faultInTheLastFileLeavesAllAsTheyWere() throws IOException {
    Path first = Files.writeString(folder.resolve("a.csv"), "earlier");
    Path last = folder.resolve("a.png");
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    files.put(first, out -> out.write('x'));
    files.put(
        last,
        out -> {
          throw new IOException("No space left on device");
        });

    IOException fault = assertThrows(IOException.class, () -> AtomicFiles.write(files));

    assertEquals("cannot write " + last + ": no space left on device", fault.getMessage());
    assertEquals("earlier", Files.readString(first));
    assertArrayEquals(new String[] {"a.csv"}, folder.toFile().list());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacedFileKeepsItsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.tau"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));

    AtomicFiles.write(file, out -> out.write('x'));

    assertEquals("x", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }
}
