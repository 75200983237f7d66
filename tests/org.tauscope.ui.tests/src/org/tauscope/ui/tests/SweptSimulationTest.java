package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.DialogPage;
import org.tauscope.ui.tests.pages.ExplanationPage;
import org.tauscope.ui.tests.pages.MapPage;
import org.tauscope.ui.tests.pages.ParametersPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class SweptSimulationTest {
  /** The normal form of Hopf's bifurcation: rest for m < 0, and else a cycle of period 2π / w. */
  private static final String HOPF =
      """
    param m = 0.5
    param w = 2
    system {
        r2 = x^2 + y^2
        x' = (m - r2) * x - w * y
        y' = (m - r2) * y + w * x
    }
    """;

  @TempDir Path folder;

  private void open(String text) {
    Workbench.open(folder.resolve("spec.tau"), text);
  }

  @Test
  void theMenuOffersAnOrbitDiagramThatFollowsTheSlidersAndZooms() {
    open(HOPF);
    Workbench.menu().click("Analysis", "Orbit Diagram…");
    DialogPage.titled("Orbit Diagram")
        .enterRow("Sweep:", "-1", "1", "6")
        .enter("until:", "200")
        .enter("history:", "0.5")
        .closeWith("Run");
    MapPage diagram = new MapPage();
    diagram.awaitResult("simulate1");
    assertEquals("Orbit Diagram", Workbench.tabLabel("org.tauscope.ui.views.map"));
    assertTrue(diagram.hover(0.25, 0.25).text().endsWith("at rest"));
    assertEquals(Math.PI, diagram.hover(0.85, 0.7).get("period"), 1e-2);

    new ParametersPage().enter("w", "4");
    diagram.awaitResult("simulate1, with w = 4");
    assertEquals(Math.PI / 2, diagram.hover(0.85, 0.25).get("period"), 1e-2);
    diagram.zoomIn(0.7, 0.25);
    diagram.awaitRange(range -> range[0] > -0.95);
  }

  @Test
  void aClickOnAMapOfBasinsShowsTheRunFromThatStart() {
    open(
        """
    param start = 0.1
    param rate = 1
    system { pull = x - x^3; x' = rate * pull }
    simulate other { history = 2; until = 3 }
    simulate basins {
        sweep start from -1.5 to 1.5 points 6
        sweep rate from 1 to 2 points 3
        history = start
        until = 40
    }
    """);
    Workbench.menu().click("Analysis", "Behaviour Map: basins");
    MapPage map = new MapPage();
    map.awaitResult("basins");
    map.chooseFigure("State");
    map.awaitPlot();
    map.click(0.3, 0.5);
    double start = new ParametersPage().await("start", value -> value < 0);

    ResultPage time = ResultPage.inFront("time");
    time.awaitState(state -> state.startsWith("At start = -"));
    List<List<String>> rows = time.copyData();
    assertEquals(List.of("t", "x", "pull"), rows.get(0));
    assertEquals(start, Double.parseDouble(rows.get(1).get(1)), 1e-5);
    assertEquals(-1, Double.parseDouble(rows.get(rows.size() - 1).get(1)), 1e-6);
    ExplanationPage.await("18 at rest");
  }

  @Test
  void aLongSweepIsPreviewedAndCanBeCancelled() {
    open(
        HOPF
            + """
    simulate long {
        sweep m from -1 to 1 points 500
        sweep w from 1 to 2 points 500
        history = 0.5
        until = 100
    }
    """);
    Workbench.menu().click("Analysis", "Run");
    MapPage map = new MapPage();
    map.awaitState(state -> state.startsWith("Preview"));
    map.awaitPlot();
    map.follow("Cancel");
    map.awaitResult("Cancelled.");
    Workbench.awaitNoJob("Computing long");
  }

  @Test
  void rootsThatWereNotCountedSaySoAboveThePlot() {
    open(
        """
    system { A = [0.1, pi; -pi, 0.1] }
    line feedback { gain = 0.3; delay = sine(1, 0.1, frequency = 6); memory = 0.1 }
    roots leading { count = 1 }
    """);
    Workbench.menu().click("Analysis", "Run");
    ResultPage.inFront("spectrum").awaitResult("leading. The roots are converged, not counted.");
  }
}
