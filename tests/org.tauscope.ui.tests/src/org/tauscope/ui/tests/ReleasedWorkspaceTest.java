package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.ui.tests.pages.CleanWorkbench;

/** Starts a second workbench on a workspace that 0.1.0 saved, with a plug-in built against it. */
@ExtendWith(CleanWorkbench.class)
class ReleasedWorkspaceTest {
  private static final Path RELEASE = Path.of("../releases/0.1.0").toAbsolutePath();

  @Test
  void itOpensWhole(@TempDir Path folder) throws IOException, InterruptedException {
    Path workspace = unpack(folder.resolve("workspace"));
    Process second =
        SecondProduct.start(
            folder,
            ownConfiguration(folder.resolve("configuration")).toString(),
            List.of(
                "-D" + ReleasedWorkspaceCheck.PROPERTY + "=true",
                "-Dtauscope.dropins=" + RELEASE.resolve("plugin.jar")),
            List.of("-data", workspace.toString(), "-consoleLog"));
    try {
      assertTrue(second.waitFor(4, TimeUnit.MINUTES), () -> SecondProduct.output(folder));
    } finally {
      second.destroyForcibly().waitFor();
    }

    String output = SecondProduct.output(folder);
    assertTrue(output.contains(ReleasedWorkspaceCheck.PASSED), output);
    assertFalse(Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(output).find(), output);
  }

  private static Path unpack(Path workspace) throws IOException {
    try (ZipFile zip = new ZipFile(RELEASE.resolve("workspace.zip").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = workspace.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    Path project = workspace.resolve("Files/.project");
    String specs = workspace.resolve("specs").toString().replace(File.separatorChar, '/');
    Files.writeString(project, Files.readString(project).replace("@SPECS@", specs));
    return workspace;
  }

  /** The drop-in must not be installed into the framework that runs the tests. */
  private static Path ownConfiguration(Path area) throws IOException {
    Path present = new File(Platform.getConfigurationLocation().getURL().getPath()).toPath();
    Files.copy(present.resolve("config.ini"), Files.createDirectories(area).resolve("config.ini"));
    return area;
  }
}
