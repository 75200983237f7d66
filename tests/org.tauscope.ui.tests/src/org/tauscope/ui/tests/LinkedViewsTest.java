package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.ui.tests.driver.Keyboard;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.EditorPage;
import org.tauscope.ui.tests.pages.MapPage;
import org.tauscope.ui.tests.pages.ParametersPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class LinkedViewsTest {
  @TempDir Path folder;
  private EditorPage editor;

  private MapPage run(String text) {
    editor = Workbench.open(folder.resolve("spec.tau"), text);
    Workbench.menu().click("Analysis", "Run");
    MapPage map = new MapPage();
    map.awaitResult("plane");
    return map;
  }

  @Test
  void theMapEndsOnTheLastPositionOfASlider() {
    MapPage map = run(Specs.SUM_MAP);
    ParametersPage parameters = new ParametersPage();
    for (int step = 1; step <= 30; step++) {
      parameters.slide("c", step / 40.0);
    }
    map.awaitResult("plane, with c = 0.75");
    MapPage.Readout value = map.hover(0.5, 0.5);
    assertEquals(value.get("a") + value.get("b") + 0.75, value.get("Re"), 1e-6);
    assertEquals(1 + 41 * 41, map.copyData().size(), "the fine grid has replaced the previews");
    assertFalse(editor.isDirty());

    parameters.click("Reset");
    map.awaitResult("plane");
  }

  @Test
  void writeToSpecIsOneEditThatCanBeUndone() {
    MapPage map = run(Specs.SUM_MAP);
    ParametersPage parameters = new ParametersPage();
    parameters.enter("c", "1/8");
    parameters.enter("b", "-0,5");
    parameters.click("Write to Spec");
    editor.awaitText(
        Specs.SUM_MAP.replace("c = 0", "c = 0.125").replace("b = 0.25", "b = -0.5")::equals);
    map.awaitResult("plane");
    MapPage.Readout value = map.hover(0.5, 0.5);
    assertEquals(value.get("a") + value.get("b") + 0.125, value.get("Re"), 1e-6);

    editor.focus();
    Workbench.menu().click("Edit", "Undo");
    editor.awaitText(Specs.SUM_MAP::equals);
    map.awaitState(state -> state.startsWith("Out of date"));
  }

  @Test
  void aParameterFollowsTheOneThatDefinesItAndTypingWinsOverASlider() {
    run(Specs.SUM_MAP.replace("c = 0", "c = 2 * b"));
    ParametersPage parameters = new ParametersPage();
    parameters.enter("b", "3");
    parameters.await("c", c -> c == 6);
    parameters.enter("b", "three");
    parameters.await("b", b -> b == 3);
    editor.replace("b = 0.25", "b = 0.5");
    parameters.await("c", c -> c == 1);
  }

  @Test
  void theSpectrumAndTheTimeResponseFollowAClick() {
    MapPage map = run(Specs.SUM_MAP + "simulate response { until = 1; step = 1; history = [1] }");
    MapPage.Readout under = map.click(0.4, 0.7);
    ParametersPage parameters = new ParametersPage();
    double a = parameters.await("a", value -> value != -1);
    double b = parameters.await("b", value -> value != 0.25);
    assertEquals(under.get("a"), a, 0.051);
    assertEquals(under.get("b"), b, 0.026);

    ResultPage spectrum = ResultPage.show("spectrum");
    spectrum.awaitState(state -> state.startsWith("At a = "));
    assertEquals(a + b, spectrum.cell(0, "re"), 1e-9);
    ResultPage time = ResultPage.show("time");
    time.awaitState(state -> state.startsWith("At a = "));
    assertEquals(Math.exp(a + b), Double.parseDouble(time.copyData().get(2).get(1)), 1e-5);
    assertEquals("plane", map.state(), "the map does not depend on the picked point");
  }

  @Test
  void theDelayKernelFollowsAClickToAnotherWaveform() throws IOException {
    MapPage map =
        run(
            Specs.FOCUS
                + "map plane { sweep K from 0 to 2 points 9; sweep eps from 0 to 1 points 9; with wave = sine }");
    ResultPage kernel = ResultPage.show("kernel").awaitResult("At the values of the spec");
    List<List<String>> before = kernel.copyData();
    map.click(0.5, 0.3);
    kernel.awaitState(state -> state.startsWith("At ") && state.contains("wave = sine"));
    assertNotEquals(before, kernel.copyData());
    new ParametersPage().click("Write to Spec");
    editor.awaitText(text -> text.contains("param wave = sine\n"));
  }

  @Test
  void theSlidersCanGoToTheOptimum() {
    Workbench.open(
        folder.resolve("spec.tau"), Specs.HAYES + "optimize best { vary k from 0.1 to 1 }");
    Workbench.menu().click("Analysis", "Run");
    ResultPage.inFront("optimum").awaitResult("best").menu().click("Go to Best Point");
    assertEquals(1 / Math.E, new ParametersPage().await("k", k -> k != 1), 1e-4);
    ResultPage spectrum = ResultPage.show("spectrum");
    spectrum.awaitState(state -> state.startsWith("At k = "));
    assertEquals(-1, spectrum.cell(0, "re"), 0.01);
  }

  @Test
  void theArrowKeysMoveThePoint() {
    MapPage map = run(Specs.SUM_MAP);
    map.hover(0.5, 0.5);
    map.focus();
    Keyboard.press(SWT.ARROW_RIGHT);
    Keyboard.press(SWT.ARROW_DOWN);
    ResultPage spectrum = ResultPage.show("spectrum").awaitResult("At a = -0.92, b = 0.21");
    assertEquals(-0.71, spectrum.cell(0, "re"), 1e-9);
  }

  @Test
  void zoomAndPanComputeAgainAndResetGoesBack() {
    MapPage map = run(Specs.SUM_MAP);
    map.zoomIn(0.5, 0.5);
    double[] zoomed = map.awaitRange(range -> range[0] > -2);
    assertEquals(3.2, zoomed[1] - zoomed[0], 0.1);
    map.drag(0.6, 0.4);
    double[] panned = map.awaitRange(range -> range[0] > zoomed[0]);
    assertEquals(zoomed[1] - zoomed[0], panned[1] - panned[0], 1e-9);
    MapPage.Readout value = map.hover(0.5, 0.5);
    assertEquals(value.get("a") + value.get("b"), value.get("Re"), 1e-4);
    map.menu().click("Reset Zoom");
    map.awaitRange(range -> range[0] == -2 && range[1] == 2);
  }

  @Test
  void theBoundaryCanBeHiddenAndAnOutlinePinned() throws IOException {
    MapPage map = run(Specs.SUM_MAP);
    String plain = map.exportSvg(folder);
    map.menu().click("Show Boundary");
    String bare = map.exportSvg(folder);
    map.menu().click("Show Boundary");
    assertTrue(bare.length() < plain.length(), "the boundary is a path of its own");

    map.menu().click("Pin Outline");
    new ParametersPage().enter("c", "1");
    map.awaitResult("plane, with c = 1");
    String compared = map.exportSvg(folder);
    map.menu().click("Pin Outline");
    assertTrue(compared.contains("pinned: plane"), "the legend names the pinned outline");
    assertFalse(map.exportSvg(folder).contains("pinned"));
  }
}
