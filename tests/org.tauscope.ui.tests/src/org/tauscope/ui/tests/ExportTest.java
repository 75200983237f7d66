package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Widgets;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.DialogPage;
import org.tauscope.ui.tests.pages.MapPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class ExportTest {
  @TempDir Path folder;
  private ResultPage map;

  @BeforeEach
  void runMap() {
    Workbench.open(folder.resolve("spec.tau"), Specs.SUM_MAP);
    Workbench.menu().click("Analysis", "Run");
    map = new MapPage().awaitResult("plane");
  }

  private static DialogPage dialog() {
    Workbench.menu().click("File", "Export Result…");
    return DialogPage.titled("Export");
  }

  private Path written(String name) {
    Driver.await(name, () -> Files.exists(folder.resolve(name)));
    return folder.resolve(name);
  }

  @Test
  void aPictureIsWrittenBesideTheSpecInTheChosenSize() {
    DialogPage dialog = dialog().type("Size:", "huge");
    assertFalse(dialog.isEnabled("Export"));
    dialog.type("Size:", "900x600").closeWith("Export");
    ImageData png = new ImageData(written("plane.png").toString());
    assertEquals(List.of(900, 600), List.of(png.width, png.height));
  }

  @Test
  void theFormatDecidesTheEnding() throws IOException {
    dialog().choose("Format:", "PDF").closeWith("Export");
    assertTrue(
        Files.readString(written("plane.pdf"), StandardCharsets.ISO_8859_1).startsWith("%PDF"));
    dialog().choose("Format:", "CSV data").closeWith("Export");
    List<String> lines = Files.readAllLines(written("plane.csv"));
    assertEquals("a,b,re,im,status", lines.get(0));
    assertEquals(-3, Double.parseDouble(lines.get(1).split(",")[2]), 1e-9);
  }

  @Test
  void anExistingFileIsKeptUnlessTheUserAgrees() throws IOException {
    Path file = Files.writeString(folder.resolve("plane.png"), "earlier");
    DialogPage dialog = dialog().click("Export");
    DialogPage.titled("Replace File").closeWith("No");
    dialog.closeWith("Cancel");
    assertEquals("earlier", Files.readString(file));
  }

  @Test
  void aFileThatCannotBeWrittenIsExplained() {
    Path impossible = folder.resolve("spec.tau/plane.png");
    dialog().enter("File:", impossible.toString()).closeWith("Export");
    DialogPage.titled("Tauscope").awaitText("Cannot write " + impossible).closeWith("OK");
  }

  @Test
  void thePictureCanBeCopied() {
    Workbench.clearClipboard();
    map.menu().click("Copy Picture");
    ImageData picture = (ImageData) Workbench.clipboard(ImageTransfer::getInstance);
    assertTrue(ResultPage.colouredShare(Widgets.pixels(picture)) > 0.1);
  }
}
