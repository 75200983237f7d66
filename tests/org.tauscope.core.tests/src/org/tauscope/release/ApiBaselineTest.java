package org.tauscope.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A plug-in built against the recorded API must work with every later release. */
class ApiBaselineTest {
  private static final Path BASELINE = Path.of("../../releng/api-baseline.txt");

  private static Set<String> present;

  @BeforeAll
  static void readTheApi() throws IOException {
    List<Path> packages = new ArrayList<>();
    for (String name : List.of("org.tauscope.core", "org.tauscope.ui")) {
      Path bundle = Path.of("../../bundles", name);
      try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
        String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
        for (String clause : exports.replaceAll("\"[^\"]*\"", "").split(",")) {
          if (!clause.contains("x-friends") && !clause.contains("x-internal")) {
            packages.add(bundle.resolve("src/" + clause.split(";")[0].strip().replace('.', '/')));
          }
        }
      }
    }
    present = ExportedApi.read(packages);
    Files.write(Files.createDirectories(Path.of("target")).resolve("api-baseline.txt"), present);
  }

  @Test
  void recordedApiStillHolds() throws IOException {
    List<String> baseline = Files.readAllLines(BASELINE);

    assertFalse(baseline.isEmpty());
    assertEquals("", String.join("\n", ExportedApi.breaks(baseline, present)));
  }

  @Test
  void apiMentionsNoInternalType() {
    assertEquals(List.of(), present.stream().filter(line -> line.contains(".internal.")).toList());
  }

  @Test
  void removalsAndNewDutiesBreakButAdditionsDoNot() {
    List<String> baseline = List.of("A: interface", "A: int old()");
    List<String> later =
        List.of(
            "A: interface", "A: abstract int duty()", "A: int extra()", "B: abstract int own()");

    assertEquals(
        List.of("gone: A: int old()", "to be implemented: A: abstract int duty()"),
        ExportedApi.breaks(baseline, later));
  }
}
