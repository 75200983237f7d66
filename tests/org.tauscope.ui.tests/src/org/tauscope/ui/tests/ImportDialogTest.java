package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.DialogPage;
import org.tauscope.ui.tests.pages.EditorPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class ImportDialogTest {
  /** By the method of steps, x(2) = -1/2. */
  private static final String MODEL =
      "# my model\nx'=-delay(x,1)\nx(0)=1\nglobal 1 x-9 {x=0}\n@ total=2,delay=1\n";

  @TempDir Path folder;

  @Test
  void aModelIsImportedWithItsLossesNamedAndThenRuns() throws IOException {
    Path model = Files.writeString(folder.resolve("model.ode"), MODEL);
    Workbench.menu().click("File", "Import…");
    DialogPage dialog = DialogPage.titled("Import");
    assertFalse(dialog.isEnabled("Import"));
    dialog.enter("Model:", folder.resolve("none.ode").toString()).awaitText("no such file");
    dialog.enter("Model:", model.toString()).awaitText("1 line was not carried over");
    dialog.awaitText(
        "Line 4, not carried over: an event that resets variables has no counterpart; the spec runs without it.");
    dialog.closeWith("Import");

    assertTrue(EditorPage.of("model.tau").text().contains("// my model"));
    List<List<String>> rows = ResultPage.inFront("time").awaitResult("response").copyData();
    assertEquals(-0.5, Double.parseDouble(rows.get(rows.size() - 1).get(1)), 1e-8);
    assertEquals(MODEL, Files.readString(model));
  }

  @Test
  void openingAModelOffersTheImportWhichReplacesNoFile() throws IOException {
    Path mine = Files.writeString(folder.resolve("model.tau"), "mine");
    Path model = Files.writeString(folder.resolve("model.ode"), MODEL);
    Workbench.command("org.tauscope.ui.open", Map.of("path", model.toString()));
    DialogPage dialog = DialogPage.titled("Import").awaitText("exists already");
    assertFalse(dialog.isEnabled("Import"));
    dialog.enter("File:", folder.resolve("other").toString()).closeWith("Import");

    EditorPage.of("other.tau");
    assertEquals("mine", Files.readString(mine));
  }
}
