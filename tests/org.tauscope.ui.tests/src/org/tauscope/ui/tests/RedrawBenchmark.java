package org.tauscope.ui.tests;

import java.util.Arrays;
import java.util.Locale;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.MapPage;
import org.tauscope.ui.tests.pages.ParametersPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

/**
 * Measures the time from a move of a slider to the first paint of the new map, on Figure 2 with all
 * four panels. It is no test and runs only when it is named; docs/workbench.md has the command.
 */
@ExtendWith(CleanWorkbench.class)
class RedrawBenchmark {
  private static final int MOVES = 60;

  @Test
  void measure() {
    Workbench.open(Platform.getLocation().toPath().resolve("examples/paper/figure-02.tau"));
    Workbench.menu().click("Analysis", "Run");
    ResultPage map = new MapPage().awaitResult("domain");
    ParametersPage parameters = new ParametersPage();
    Workbench.awaitNoJob("Drawing");
    map.awaitPlot();
    double[] millis = new double[MOVES];
    long cpuBefore = cpuMillis();
    for (int move = 0; move < MOVES; move++) {

      double share = 0.55 + 0.005 * move;
      millis[move] = map.nanosToRedraw(() -> parameters.slide("tau0", share)) / 1e6;
    }
    long cpu = (cpuMillis() - cpuBefore) / MOVES;
    double first = millis[0];
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "Redraw after a slider move: first %.0f ms, median %.0f ms, slowest of %d %.0f ms;"
            + " %d ms of CPU a move%n",
        first,
        millis[MOVES / 2],
        MOVES,
        millis[MOVES - 1],
        cpu);
  }

  private static long cpuMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }
}
