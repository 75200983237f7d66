package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.core.registry.Registry;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Keyboard;
import org.tauscope.ui.tests.driver.Menus;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.DialogPage;
import org.tauscope.ui.tests.pages.EditorPage;
import org.tauscope.ui.tests.pages.ExplanationPage;
import org.tauscope.ui.tests.pages.MapPage;
import org.tauscope.ui.tests.pages.ParametersPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class RunTest {
  @TempDir Path folder;

  private EditorPage open(String text) {
    return Workbench.open(folder.resolve("spec.tau"), text);
  }

  @Test
  void aMapRunsFromTheMenuAndShowsItsValuesUnderThePointer() {
    open(Specs.SUM_MAP);
    Workbench.menu().click("Analysis", "Run");
    MapPage map = new MapPage();
    map.awaitResult("plane");
    MapPage.Readout left = map.hover(0.35, 0.6);
    assertEquals(left.get("a") + left.get("b"), left.get("Re"), 1e-6);
    assertTrue(left.text().contains(" stable"), left.text());
    MapPage.Readout right = map.hover(0.65, 0.3);
    assertEquals(right.get("a") + right.get("b"), right.get("Re"), 1e-6);
    assertTrue(right.text().contains("unstable"), right.text());
  }

  @Test
  void theKeyRunsTheBlockUnderTheCursorOnTheUnsavedText() {
    EditorPage editor = open(Specs.HAYES + "roots one { count = 2 }\nroots two { with k = 2 }\n");
    editor.replace("with k = 2", "with k = pi / 2").cursorAt("with").focus();
    Keyboard.press(SWT.F5);
    ResultPage spectrum = ResultPage.inFront("spectrum").awaitResult("two");
    assertEquals(0, spectrum.cell(0, "re"), 1e-9);
    assertEquals(Math.PI / 2, spectrum.cell(0, "im"), 1e-8);
    assertTrue(editor.isDirty());
  }

  @Test
  void theToolBarAndTheContextMenuRunToo() {
    EditorPage editor = open(Specs.SUM + "roots one {}\nroots two { with a = 3 }\n").focus();
    editor.cursorAt("with");
    Menus.context(editor.widget()).click("Run");
    assertEquals(3.25, ResultPage.inFront("spectrum").awaitResult("two").cell(0, "re"), 1e-9);
    editor.cursorAt("one");
    Workbench.clickTool("Run");
    assertEquals(-0.75, ResultPage.inFront("spectrum").awaitResult("one").cell(0, "re"), 1e-9);
  }

  @Test
  void eachKindRunsFromTheMenuIntoItsView() throws IOException {
    open(
        Specs.HAYES
            + """
            locus paths { sweep k from 1 to pi / 2 points 5; count = 2 }
            intervals margin { sweep tau from 0.1 to 3 }
            optimize best { vary k from 0.1 to 1 }
            simulate response { until = 2; step = 1; history = [1] }
            """);
    runBlock("margin");
    assertEquals(
        Math.PI / 2, ResultPage.inFront("intervals").awaitResult("margin").cell(0, "to"), 1e-8);
    ExplanationPage.await("1.57");

    runBlock("best");
    assertEquals(1 / Math.E, ResultPage.inFront("optimum").awaitResult("best").cell(0, "k"), 1e-3);

    runBlock("paths");
    ResultPage locus = ResultPage.inFront("locus").awaitResult("paths");
    locus.awaitPlot();
    double rightmost =
        locus.copyData().stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.get(2)))
            .max()
            .orElseThrow();
    assertEquals(0, rightmost, 1e-9);

    runBlock("response");
    ResultPage time = ResultPage.inFront("time").awaitResult("response");
    // By the method of steps x = 1 - t + (t - 1)²/2 between t = 1 and 2.
    assertEquals(-0.5, Double.parseDouble(time.copyData().get(3).get(1)), 1e-6);
    String overTime = time.exportSvg(folder);
    time.chooseFigure("Phase portrait");
    assertNotEquals(overTime, time.exportSvg(folder));
  }

  @Test
  void aFailingAnalysisSaysWhyAndStopsNeitherTheOthersNorTheEditing() {
    EditorPage editor =
        open(
            Specs.FOCUS.replace("wave(tau0, eps)", "wave(tau0, eps, frequency = 10)")
                + "roots refused { solver = roots }\nkernel shape {}\n");
    editor.replace("K = 1", "K = 2");
    Workbench.menu().click("Analysis", "Run All");
    ExplanationPage.await("the solver 'roots' does not handle");
    ResultPage.show("kernel").awaitResult("shape");
    ResultPage.show("spectrum").awaitResult("refused. Some values could not be confirmed.");

    new ParametersPage().enter("eps", "5");
    ResultPage time = ResultPage.show("time");
    time.awaitState(state -> state.startsWith("No result: ") && state.contains("negative"));
    assertTrue(editor.isDirty());
    assertTrue(editor.text().contains("K = 2"));
  }

  @Test
  void aSpecWithAnErrorIsNotRun() {
    open(Specs.SUM_MAP.replace("a + b + c", "a + b + d"));
    Workbench.menu().click("Analysis", "Run");
    DialogPage.titled("The spec has an error").awaitText("spec.tau, line 4: ").closeWith("OK");
    assertEquals("", ResultPage.show("map").state());
  }

  @Test
  void aCancelledRunHasNoVerdict() {
    open(
        Specs.FOCUS.replace("wave(tau0, eps)", "sine(tau0, eps, frequency = 10)")
            + "map slow { sweep K from 0 to 6 points 1500; sweep eps from 0 to 1 points 1500 }");
    Workbench.menu().click("Analysis", "Run");
    MapPage map = new MapPage();
    map.awaitState(state -> state.startsWith("Preview"));
    assertFalse(map.menu().isEnabled("Export…"), "a preview is no result");
    Workbench.clickTool("Cancel");
    map.awaitResult("Cancelled.");
    map.awaitPixels(pixels -> ResultPage.colouredShare(pixels) == 0);
    Workbench.awaitNoJob("Computing slow");
    Workbench.awaitTool("Cancel", false);
  }

  @Test
  void aResultSaysThatItIsOutOfDate() {
    EditorPage editor = open(Specs.SUM + "roots all {}");
    Workbench.menu().click("Analysis", "Run");
    ResultPage spectrum = ResultPage.inFront("spectrum").awaitResult("all");
    editor.replace("c = 0", "c = 5");
    spectrum.awaitState(state -> state.startsWith("Out of date"));
    spectrum.follow("Run again");
    assertEquals(4.25, spectrum.awaitResult("all").cell(0, "re"), 1e-9);
  }

  @Test
  void viewsShowTheSpecThatIsInFront() {
    EditorPage first = open(Specs.SUM + "roots first {}");
    Workbench.menu().click("Analysis", "Run");
    ResultPage spectrum = ResultPage.inFront("spectrum").awaitResult("first");
    Workbench.open(folder.resolve("other.tau"), Specs.HAYES);
    spectrum.awaitResult("");
    first.focus();
    assertEquals(-0.75, spectrum.awaitResult("first").cell(0, "re"), 1e-9);
  }

  @Test
  void aSpecWithoutAnalysisGetsADialogThatCanWriteTheBlock() {
    EditorPage editor = open(Specs.SUM);
    Workbench.menu().click("Analysis", "Run");
    DialogPage dialog = DialogPage.titled("Stability Map").choose("Vertical:", "c");
    dialog.enterRow("Horizontal:", "-2", "nowhere", "5").enterRow("Vertical:", "0", "0,5", "3");
    dialog.click("Run").awaitText("'nowhere'");
    dialog.enterRow("Horizontal:", "-2", "2").closeWith("Run");
    ResultPage map = new MapPage().awaitResult("map1");
    assertEquals(1 + 5 * 3, map.copyData().size());
    assertFalse(editor.isDirty());

    map.follow("Write to spec");
    String block =
        "\nmap map1 {\n    sweep a from -2 to 2 points 5\n    sweep c from 0 to 0.5 points 3\n}\n";
    editor.awaitText((Specs.SUM + block)::equals);
  }

  @Test
  void theDialogOfAnotherKindAsksForItsOwnClauses() {
    EditorPage editor = open(Specs.HAYES + "roots all {}\n");
    Workbench.menu().click("Analysis", "New Analysis", label("intervals") + "…");
    DialogPage.titled(label("intervals"))
        .choose("Sweep:", "k")
        .enterRow("Sweep:", "0.5", "4")
        .click("Write this analysis into the spec")
        .closeWith("Run");
    assertEquals(
        Math.PI / 2, ResultPage.inFront("intervals").awaitResult("intervals1").cell(0, "to"), 1e-8);
    assertTrue(editor.text().endsWith("intervals intervals1 {\n    sweep k from 0.5 to 4\n}\n"));
  }

  private static String label(String kind) {
    return Registry.installed().analysis(kind).orElseThrow().label();
  }

  private static void runBlock(String name) {
    String entry =
        Driver.find(
            "the block " + name,
            () ->
                Workbench.menu().labels("Analysis").stream()
                    .filter(l -> l.endsWith(": " + name))
                    .findFirst());
    Workbench.menu().click("Analysis", entry);
  }
}
