package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.ParametersPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class ControlLoopTest {
  @Test
  void marginsAndTheirPlotsFollowTheSliders(@TempDir Path folder) {
    // The loop k exp(-s) / s may have its gain multiplied by π / (2 k).
    Workbench.open(
        folder.resolve("loop.tau"),
        """
        param k = 0.5
        system { y = transfer(k * exp(-s) / s, -y) }
        margins loop { at = y }
        """);
    Workbench.menu().click("Analysis", "Run");
    ResultPage page = ResultPage.inFront("result").awaitResult("loop");
    page.awaitPlot();
    assertEquals(Math.PI, page.cell(0, "gain_high"), 1e-3);

    new ParametersPage().enter("k", "1");
    assertEquals(Math.PI / 2, page.awaitResult("loop, with k = 1").cell(0, "gain_high"), 1e-3);
  }
}
