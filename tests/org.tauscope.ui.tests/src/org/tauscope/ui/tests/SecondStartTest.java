package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.EditorPage;
import org.tauscope.ui.tests.pages.ResultPage;

/** Starts the product once more, on the workspace that the workbench under test holds. */
@ExtendWith(CleanWorkbench.class)
class SecondStartTest {
  @TempDir Path folder;
  private Process second;

  @AfterEach
  void endSecond() throws InterruptedException {
    second.destroyForcibly().waitFor();
  }

  @Test
  void aLockedWorkspaceIsExplained() throws IOException {
    start();
    String advice =
        Driver.poll("the explanation", this::output, text -> text.contains("-data FOLDER"));
    assertTrue(advice.contains(Platform.getLocation() + " is in use by another Tauscope"), advice);
  }

  @Test
  void aFileGoesToTheRunningWorkbench() throws IOException {
    Files.writeString(folder.resolve("handed.tau"), Specs.SUM + "roots all {}");
    start("handed.tau");
    Driver.poll("the end of the second start", second::isAlive, alive -> !alive);
    assertEquals(0, second.exitValue(), output());
    EditorPage.of("handed.tau");
    assertEquals(-0.75, ResultPage.inFront("spectrum").awaitResult("all").cell(0, "re"), 1e-9);
  }

  private void start(String... files) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.add("org.eclipse.equinox.launcher.Main");
    Map.of(
            "-install",
            "osgi.install.area",
            "-configuration",
            "osgi.configuration.area",
            "-dev",
            "osgi.dev")
        .forEach(
            (option, property) ->
                Optional.ofNullable(System.getProperty(property))
                    .ifPresent(value -> command.addAll(List.of(option, value))));
    command.addAll(List.of("-application", "org.tauscope.ui.application"));
    command.addAll(List.of("-data", Platform.getLocation().toOSString()));
    command.addAll(List.of(files));
    second =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output").toFile())
            .start();
  }

  private String output() {
    try {
      return Files.readString(folder.resolve("output"), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
