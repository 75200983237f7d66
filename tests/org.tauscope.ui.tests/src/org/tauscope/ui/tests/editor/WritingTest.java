package org.tauscope.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.tauscope.ui.tests.editor.SourcePage.SPEC;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.ui.tests.driver.Keyboard;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.DialogPage;
import org.tauscope.ui.tests.pages.Workbench;

/** The services that change a spec, each by its key. */
@ExtendWith(CleanWorkbench.class)
class WritingTest {
  @TempDir Path folder;

  @Test
  void completesSettingsAndParameters() {
    SourcePage source =
        SourcePage.open(folder, SPEC.replace("gain = K", "")).cursor("feedback {\n    |");
    Keyboard.press(SWT.CTRL, ' ');
    assertEquals(
        List.of("gain", "coupling", "latency", "memory", "lowpass"), source.awaitList("gain"));
    source.accept();
    source.awaitText(SPEC.replace("gain = K", "gain = "));

    Keyboard.press(SWT.CTRL, ' ');
    assertEquals(List.of("K = 0.5", "tau = 4 * K"), source.awaitList("K").subList(0, 2));
    source.accept();
    source.awaitText(SPEC);
  }

  @Test
  void completesAKernelAndWalksThroughItsArguments() {
    SourcePage source =
        SourcePage.open(folder, SPEC.replace("sine(tau, 1)", "s")).cursor("delay = s|");
    Keyboard.press(SWT.CTRL, ' ');
    source.awaitList("sawtooth(mean, amplitude, frequency = inf)");
    source.typeBesidePopup("qu");
    source.awaitList("square");
    source.accept();
    source.awaitSelection("1");
    Keyboard.type("tau");
    Keyboard.press(SWT.TAB);
    source.awaitSelection("0.5");
    Keyboard.type("2");
    source.awaitText(SPEC.replace("sine(tau, 1)", "square(mean = tau, amplitude = 2)"));
  }

  @Test
  void completesAWholeBlock() {
    String spec = SPEC.replace("\n", "\r\n");
    SourcePage source = SourcePage.open(folder, spec).cursor("1)\r\n}\r\n|");
    Keyboard.press(SWT.CTRL, ' ');
    source.awaitList("param");
    source.typeBesidePopup("ma");
    source.awaitList("map");
    source.accept();
    source.awaitSelection("map1");
    Keyboard.type("domain");
    source.awaitText(
        spec
            + "map domain {\r\n    sweep K from 0 to 2 points 200\r\n    sweep tau from 0 to 2 points 200\r\n}");
  }

  @Test
  void indentsWithinBraces() {
    SourcePage source = SourcePage.open(folder, SPEC + "roots r {}").cursor("r {|}");
    Keyboard.press(SWT.CR);
    Keyboard.type("count");
    source.awaitText(SPEC + "roots r {\n    count\n}");
  }

  @Test
  void mendsAMisspeltName() {
    SourcePage source = SourcePage.open(folder, SPEC.replace("sine", "sinee")).cursor("sin|ee");
    source.awaitUnderlined("sinee");
    Keyboard.press(SWT.CTRL, '1');
    assertEquals(
        1,
        source.awaitList("Change to 'sine'").stream().filter("Change to 'sine'"::equals).count());
    source.accept();
    source.awaitText(SPEC);
    source.awaitUnderlined();
  }

  @Test
  void declaresAMissingParameterFromAnywhereInItsLine() {
    String spec = SPEC.replace("tau, 1", "tau, depth");
    SourcePage source = SourcePage.open(folder, spec).cursor("|delay");
    source.awaitUnderlined("depth");
    Keyboard.press(SWT.CTRL, '1');
    source.awaitList("Declare the parameter 'depth'");
    source.accept();
    source.awaitSelection("1");
    Keyboard.type("0.25");
    source.awaitText(spec.replace("4 * K", "4 * K\nparam depth = 0.25"));
    source.awaitUnderlined();
  }

  @Test
  void renamesInOneStepThatCanBeUndone() {
    SourcePage source = SourcePage.open(folder, SPEC).cursor("gain = K|");
    Keyboard.press(SWT.F2);
    DialogPage dialog = DialogPage.titled("Rename").enter("New name for K:", "pi");
    dialog.awaitText("'pi' already means something else");
    assertFalse(dialog.isEnabled("OK"));
    dialog.enter("New name for K:", "κ").closeWith("OK");
    source.awaitText(SPEC.replace("K", "κ"));

    source.editor().focus();
    Keyboard.press(SWT.CTRL, 'z');
    source.awaitText(SPEC);
  }

  @Test
  void formatsAroundTheCursorInOneStep() {
    String careless = SPEC.replace(" = ", "=").replace("    ", "").replace("\n\n", "\n");
    SourcePage source = SourcePage.open(folder, careless).cursor("si|ne");
    Keyboard.press(SWT.CTRL, SWT.SHIFT, 'f');
    source.awaitText(SPEC);
    source.awaitCursor(SPEC.indexOf("sine") + 2);
    Keyboard.press(SWT.CTRL, 'z');
    source.awaitText(careless);
  }

  @Test
  void formatsALongSpec() {
    String sum = "param a = 1" + " + 1".repeat(300) + "\n";
    SourcePage source = SourcePage.open(folder, sum.replace(" + ", "+") + SPEC);
    Workbench.menu().click("Source", "Format");
    source.awaitText(sum + SPEC);
  }

  @Test
  void saysWhyItDoesNotFormat() {
    SourcePage source = SourcePage.open(folder, "param a=1\nparam b=)");
    Workbench.menu().click("Source", "Format");
    source.awaitStatus("Mend the error in line 2 before formatting.");
    assertFalse(source.editor().isDirty());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true, CR LF", "UTF-16BE, true, LF", "windows-1252, false, CR"})
  void worksInAFilesOwnEncodingAndLineEnds(Charset charset, boolean marked, String ends)
      throws IOException {
    String end = ends.replace("CR", "\r").replace("LF", "\n").replace(" ", "");
    String head = (marked ? "\ufeff" : "") + "// Schöll’s" + end;
    Path file = Files.write(folder.resolve("old.tau"), (head + "system{A=2×µ}").getBytes(charset));
    SourcePage source = new SourcePage(Workbench.open(file).focus()).cursor("|µ");
    source.awaitUnderlined("µ");
    Keyboard.press(SWT.CTRL, '1');
    source.awaitList("Declare the parameter 'µ'");
    source.accept();
    Workbench.menu().click("Source", "Format");
    source.editor().save();
    assertArrayEquals(
        (head + "param µ = 1\n\nsystem {\n    A = 2 × µ\n}\n".replace("\n", end)).getBytes(charset),
        Files.readAllBytes(file));
  }

  @Test
  void togglesComments() {
    SourcePage source = SourcePage.open(folder, SPEC);
    source.select("K\n    delay");
    Keyboard.press(SWT.CTRL, '/');
    source.awaitText(SPEC.replace("    gain", "    // gain").replace("    delay", "    // delay"));
    Keyboard.press(SWT.CTRL, SWT.SHIFT, 'c');
    source.awaitText(SPEC);
  }
}
