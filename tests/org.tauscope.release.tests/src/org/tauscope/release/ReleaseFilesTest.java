package org.tauscope.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tauscope.core.Version;

/** Facts that the build has to state in two places must agree. */
class ReleaseFilesTest {
  private static final Pattern ARTIFACT =
      Pattern.compile(
          "<groupId>([^<]+)</groupId><artifactId>([^<]+)</artifactId><version>([^<$]+)<");

  private static String read(String file) throws IOException {
    return Files.readString(Path.of("../..", file));
  }

  private static List<String> artifacts(String xml) {
    List<String> found =
        ARTIFACT
            .matcher(xml)
            .results()
            .map(m -> m.group(1) + ":" + m.group(2) + ":" + m.group(3))
            .toList();
    assertFalse(found.isEmpty());
    return found;
  }

  private static List<String> shipped() throws IOException {
    String target = read("releng/org.tauscope.target/tauscope.target");
    return artifacts(target.replaceFirst("(?s)label=\"tests\".*?</location>", ""));
  }

  @Test
  void commandLineUsesTheLibrariesOfTheWorkbench() throws IOException {
    List<String> shipped = shipped();
    List<String> flat = artifacts(read("releng/org.tauscope.headless/pom.xml"));

    assertEquals(List.of(), flat.stream().filter(library -> !shipped.contains(library)).toList());
  }

  @Test
  void noticesNameEveryShippedLibrary() throws IOException {
    String notices = read("releng/org.tauscope.distribution/files/THIRD-PARTY-NOTICES.md");

    assertEquals(
        List.of(),
        shipped().stream().filter(a -> !notices.contains("`" + a.split(":")[0] + "`")).toList());
  }

  @Test
  void productReportsTheVersionOfItsApi() throws IOException {
    String manifest = read("bundles/org.tauscope.core/META-INF/MANIFEST.MF");

    assertTrue(manifest.lines().anyMatch(("Bundle-Version: " + Version.current())::equals));
  }
}
