package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.DialogPage;
import org.tauscope.ui.tests.pages.EditorPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class FilesTest {
  private static final Map<String, String> VIEWS =
      Map.of(
          "map",
          "map",
          "roots",
          "spectrum",
          "simulate",
          "time",
          "locus",
          "locus",
          "intervals",
          "intervals",
          "optimize",
          "optimum");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void aFileIsReadAndSavedInItsOwnEncoding(Charset charset, boolean marked) throws IOException {
    String text = "// Schöll’s 5 µs\r\nparam µ = 2\r\nsystem { A = [-µ] }\r\nroots all {}\r\n";
    String mark = marked ? "\uFEFF" : "";
    Path file =
        Files.write(folder.resolve("my spec #1 (100%).tau"), (mark + text).getBytes(charset));
    EditorPage editor = Workbench.open(file);
    assertEquals(text, editor.text());
    editor.replace("= 2", "= 3").save();
    assertArrayEquals(
        (mark + text.replace("= 2", "= 3")).getBytes(charset), Files.readAllBytes(file));
    Workbench.menu().click("Analysis", "Run");
    assertEquals(-3, ResultPage.inFront("spectrum").awaitResult("all").cell(0, "re"), 1e-9);
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList(), "nothing is written beside the spec");
    }
  }

  @Test
  void aLetterThatTheEncodingLacksIsNeverLost() throws IOException {
    Path file =
        Files.write(folder.resolve("old.tau"), ("// ö\n" + Specs.SUM).getBytes("windows-1252"));
    EditorPage editor = Workbench.open(file).replace("ö", "ö τ").focus();
    Workbench.menu().click("File", "Save");
    DialogPage.titled("Save Problems").closeWith("Save as UTF-8");
    Driver.await("the end of saving", () -> !editor.isDirty());
    assertEquals("// ö τ\n" + Specs.SUM, Files.readString(file));
  }

  @Test
  void aFileThatAnotherProgramRewritesIsReadAgainInItsNewEncoding() throws IOException {
    Path file = folder.resolve("spec.tau");
    EditorPage editor = Workbench.open(file, Specs.SUM);
    String fresh = "// Schöll\n" + Specs.SUM;
    FileTime later = FileTime.from(Files.getLastModifiedTime(file).toInstant().plusSeconds(5));
    Files.setLastModifiedTime(Files.write(file, fresh.getBytes("windows-1252")), later);
    Workbench.open(file);
    editor.awaitText(fresh::equals);
  }

  @Test
  void aFileOfAnyNameGetsLiveErrors() {
    Workbench.open(folder.resolve("notes.txt"), Specs.SUM.replace("+ c", "+ missing"));
    Workbench.problems(rows -> rows.size() == 1 && rows.get(0).contains("missing"));
  }

  @Test
  void closingAsksAboutUnsavedEdits() throws IOException {
    Path file = folder.resolve("spec.tau");
    EditorPage editor = Workbench.open(file, Specs.SUM).replace("c = 0", "c = 7").focus();
    Workbench.menu().click("File", "Quit");
    DialogPage.titled("Save").closeWith("Cancel");
    assertTrue(editor.isDirty());
    editor.focus();
    Workbench.menu().click("File", "Close");
    DialogPage.titled("Save").closeWith("Save");
    Driver.await("the saved text", () -> Files.readString(file).contains("c = 7"));
  }

  @Test
  void saveAsGoesOnWithTheNewFileAndLeavesTheOldOne() throws IOException {
    Path old = folder.resolve("old.tau");
    Workbench.open(old, Specs.SUM).replace("c = 0", "c = 7").focus();
    Workbench.command("org.tauscope.ui.saveAs", Map.of("path", folder.resolve("new").toString()));
    assertFalse(EditorPage.of("new.tau").isDirty());
    assertEquals(Specs.SUM.replace("c = 0", "c = 7"), Files.readString(folder.resolve("new.tau")));
    assertEquals(Specs.SUM, Files.readString(old));
    Workbench.menu().click("File", "Open Recent", old.toRealPath().toString());
    assertEquals(Specs.SUM, EditorPage.of("old.tau").text());
  }

  @Test
  void filesOfOneNameAreKeptApart() throws IOException {
    Workbench.open(Files.createDirectory(folder.resolve("a")).resolve("spec.tau"), Specs.SUM);
    Workbench.open(Files.createDirectory(folder.resolve("b")).resolve("spec.tau"), Specs.HAYES)
        .awaitText(Specs.HAYES::equals);
    assertEquals(2, Driver.call(() -> Workbench.page().getEditorReferences().length));
  }

  @Test
  void aMissingFileIsExplained() {
    Workbench.command(
        "org.tauscope.ui.open", Map.of("path", folder.resolve("gone.tau").toString()));
    DialogPage.titled("Tauscope").awaitText("gone.tau").closeWith("OK");
  }

  @Test
  void eachTemplateMakesASpecWhoseAnalysesAllRun() {
    int templates = 1;
    for (int i = 0; i < templates; i++) {
      Workbench.menu().click("File", "New Spec…");
      DialogPage wizard = DialogPage.titled("New Spec");
      templates = wizard.rows().size();
      wizard.select(i).enter("File:", folder.resolve("new" + i).toString()).closeWith("Finish");
      String text = EditorPage.of("new" + i + ".tau").text();
      Reading reading = new SpecReader(Registry.installed()).read(text);
      assertEquals(List.of(), reading.diagnostics(), text);
      Workbench.menu().click("Analysis", "Run All");
      for (AnalysisRequest request : reading.study().orElseThrow().analyses()) {
        ResultPage view = ResultPage.show(VIEWS.get(request.kind())).awaitResult(request.name());
        assertTrue(view.copyData().size() > 1, request.name() + " has data");
      }
    }
    assertTrue(templates > 1);
  }

  @Test
  void theWizardNeverReplacesAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.tau"), Specs.SUM);
    Workbench.menu().click("File", "New Spec…");
    DialogPage wizard = DialogPage.titled("New Spec").enter("File:", file.toString());
    assertFalse(wizard.awaitText("exists already").isEnabled("Finish"));
  }

  @Test
  void anExampleOpensWithItsResult() {
    Workbench.menu().click("File", "Open Example…");
    DialogPage picker = DialogPage.titled("Open Example");
    int row = picker.rows().stream().map(cells -> cells.get(0)).toList().indexOf("figure-04");
    picker.select(row).closeWith("Open");
    EditorPage.of("figure-04.tau");
    ResultPage.inFront("locus").awaitPlot();
  }

  @Test
  void theEpidemicOpensWithItsOrbitDiagramAndItsNamedTerms() {
    Workbench.menu().click("File", "Open Example…");
    DialogPage picker = DialogPage.titled("Open Example");
    picker.select(picker.rows().indexOf(List.of("epidemic"))).closeWith("Open");
    ResultPage.inFront("map").awaitResult("endemic").awaitPlot();
    ResultPage time = ResultPage.inFront("time").awaitResult("waves");
    time.chooseFigure("Named terms");
    time.awaitPlot();
  }
}
