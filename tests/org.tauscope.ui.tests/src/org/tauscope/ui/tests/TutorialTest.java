package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.core.Numbers;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.DialogPage;
import org.tauscope.ui.tests.pages.ExplanationPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class TutorialTest {
  @Test
  void theTutorialsSpecGivesWhatTheTutorialSays(@TempDir Path folder) throws IOException {
    String tutorial = Files.readString(Path.of("../../docs/tutorial.md"));
    Workbench.open(folder.resolve("roessler.tau"), tutorial.split("```tau\\R")[1].split("```")[0]);
    Workbench.menu().click("Analysis", "Run");
    ResultPage.inFront("time").awaitResult("switch");
    ExplanationPage.await("comes to rest at the equilibrium");

    Workbench.menu().click("Analysis", "New Analysis", "Stable Intervals…");
    DialogPage.titled("Stable Intervals").enterRow("Sweep:", "0", "2").closeWith("Run");
    double least = ResultPage.inFront("intervals").awaitResult("intervals1").cell(0, "from");
    assertTrue(
        tutorial.contains("the least gain, " + Numbers.brief(least) + "."), "found " + least);
  }
}
