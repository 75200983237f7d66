package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.core.Numbers;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.ExplanationPage;
import org.tauscope.ui.tests.pages.MapPage;
import org.tauscope.ui.tests.pages.ParametersPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class ContributedAnalysisTest {
  private static final String PLANE =
      "growth_grid plane { sweep a from -2 to 2 points 400; sweep b from -1 to 1 points 400 }";

  @TempDir Path folder;

  private void run(String block) {
    Workbench.open(folder.resolve("spec.tau"), Specs.SUM + block);
    GrowthAnalysis.ASKED.clear();
    Workbench.menu().click("Analysis", "Run");
  }

  @AfterEach
  void closeOtherResults() {
    Driver.run(
        () -> Workbench.page().hideView(Workbench.page().findView("org.tauscope.ui.views.result")));
  }

  @Test
  void aGridIsPreviewedFollowsTheSlidersAndIsComputedAgainOnAZoom() {
    run(PLANE);
    MapPage map = new MapPage();
    map.awaitResult("plane");
    assertEquals("Growth Grid", Workbench.tabLabel("org.tauscope.ui.views.map"));
    Panel first = GrowthAnalysis.ASKED.get(0);
    assertTrue(first.sweeps().get(0).points() < 400, first::toString);
    assertEquals(7, first.settings().number("detail", 1));
    assertEquals(400, last().sweeps().get(0).points());
    assertEquals(1, last().settings().number("detail", 1));

    new ParametersPage().enter("c", "2");
    assertEquals(List.of("1.25"), map.awaitResult("plane, with c = 2").copyData().get(1));

    map.zoomIn(0.5, 0.5);
    Sweep zoomed = Driver.poll("a zoom", () -> last().sweeps().get(0), sweep -> sweep.low() > -2);
    assertEquals(3.2, zoomed.high() - zoomed.low(), 1e-9);
  }

  @Test
  void aClickOnAContributedGridMovesBuiltInAndContributedViewsOfThePoint() {
    run(PLANE);
    MapPage map = new MapPage();
    map.awaitResult("plane");
    MapPage.Readout under = map.click(0.6, 0.7);

    ParametersPage parameters = new ParametersPage();
    double a = parameters.await("a", value -> value != -1);
    double b = parameters.await("b", value -> value != 0.25);
    assertEquals(under.get("a"), a, 0.001);
    assertEquals(under.get("b"), b, 0.001);
    ResultPage point = ResultPage.show("spectrum");
    point.awaitState(state -> state.startsWith("At a = "));
    assertEquals(a + b, point.cell(0, "re"), 1e-9);
    assertEquals("Spectrum", Workbench.tabLabel("org.tauscope.ui.views.spectrum"));

    point.choose("Growth Rate");
    ExplanationPage.await("It grows at " + Numbers.brief(a + b));
    assertEquals("Growth Rate", Workbench.tabLabel("org.tauscope.ui.views.spectrum"));

    map.click(0.4, 0.7);
    double next = parameters.await("a", value -> value != a);
    ExplanationPage.await("It grows at " + Numbers.brief(next + b));
    assertEquals(next + b, point.cell(0, "rate"), 1e-9);
  }

  @Test
  void aResultDecidesWhatAClickPicksAndNamesPointsToGoTo() {
    run("growth_line line1 { sweep a from -2 to 2 }");
    MapPage view = new MapPage("result");
    view.awaitResult("line1");
    double twice = view.click(0.3, 0.4).get("twice");

    ParametersPage parameters = new ParametersPage();
    assertEquals(twice / 2, parameters.await("a", value -> value != -1), 1e-6);
    assertEquals(
        1,
        GrowthAnalysis.ASKED.stream().filter(panel -> !panel.sweeps().isEmpty()).count(),
        "without a link there is no preview");

    view.menu().click("Go to Outside");
    parameters.await("a", value -> value == 50);
    view.awaitPixels(pixels -> ResultPage.colouredShare(pixels) == 0);
    view.menu().click("Go to Half");
    assertEquals(0.75, ResultPage.show("spectrum").awaitResult("At a = 0.5").cell(0, "re"), 1e-9);
    // The figure is empty, so its only colour is the ring around the point.
    view.awaitPixels(pixels -> ResultPage.colouredShare(pixels) > 0);
  }

  @Test
  void aResultThatThrowsUnderThePointerIsNamed() {
    run("growth_line fast { sweep a from -2 to 2; with c = 200 }");
    MapPage view = new MapPage("result");
    view.awaitResult("fast");

    Driver.await(
        "the fault",
        () -> view.readoutAt(0.5, 0.4),
        text -> text.matches("Growth Line cannot be linked: .*too fast"));
  }

  private static Panel last() {
    return GrowthAnalysis.ASKED.stream()
        .filter(panel -> !panel.sweeps().isEmpty())
        .reduce((a, b) -> b)
        .orElseThrow();
  }
}
