package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    List<String> arguments = new ArrayList<>(List.of("-data", Platform.getLocation().toOSString()));
    arguments.addAll(List.of(files));
    second =
        SecondProduct.start(
            folder, System.getProperty("osgi.configuration.area"), List.of(), arguments);
  }

  private String output() {
    return SecondProduct.output(folder);
  }
}
