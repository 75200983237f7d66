package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.core.Version;
import org.tauscope.ui.tests.driver.Menus;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.DialogPage;
import org.tauscope.ui.tests.pages.FirstStart;
import org.tauscope.ui.tests.pages.MapPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class StartTest {
  @Test
  void theFirstStartShowsFigure2WithItsFourDomains() {
    FirstStart seen = FirstStart.observe();
    assertEquals("figure-02.tau – Tauscope", seen.title());
    assertTrue(seen.colouredShare() > 0.02, "stable domains are drawn: " + seen.colouredShare());
    assertEquals(
        4,
        Pattern.compile("\\d% of").matcher(seen.explanation()).results().count(),
        seen.explanation());
  }

  @Test
  void theMenusAreThoseOfTheProduct() {
    Menus bar = Workbench.menu();
    assertEquals(List.of("File", "Edit", "Source", "Analysis", "Window", "Help"), bar.labels());
    assertEquals(
        List.of(
            "New Spec…",
            "Open…",
            "Open Example…",
            "Open Recent",
            "Import…",
            "Save",
            "Save As…",
            "Export Result…",
            "Close",
            "Quit"),
        bar.labels("File"));
    assertFalse(bar.isEnabled("Analysis", "Run"), "there is no spec to run");
  }

  @Test
  void aboutNamesTheProductAndItsVersion() {
    Workbench.menu().click("Help", "About Tauscope");
    DialogPage.titled("About Tauscope")
        .awaitText("Tauscope " + Version.current())
        .closeWith("Close");
  }

  @Test
  void thePluginsPageListsContributionsWithTheirOrigin() {
    Workbench.menu().click("Help", "Plug-ins…");
    List<List<String>> rows =
        DialogPage.titled("Plug-ins").rows().stream().map(row -> row.subList(0, 3)).toList();
    assertTrue(
        rows.contains(List.of("kernel", "sawtooth", "org.tauscope.kernels")), rows::toString);
    assertTrue(rows.contains(List.of("solver", "roots", "org.tauscope.solvers")), rows::toString);
    assertTrue(rows.contains(List.of("analysis", "map", "org.tauscope.analyses")), rows::toString);
    assertTrue(
        rows.contains(List.of("result view", "Spectrum", "org.tauscope.ui.views")), rows::toString);
  }

  @Test
  void plotsFollowTheTheme(@TempDir Path folder) {
    Workbench.open(folder.resolve("theme.tau"), Specs.SUM_MAP);
    Workbench.menu().click("Analysis", "Run");
    ResultPage map = new MapPage().awaitResult("plane");
    try {
      Workbench.menu().click("Window", "Dark Theme");
      map.awaitPixels(pixels -> ResultPage.colouredShare(pixels) > 0.02 && cornerBlue(pixels) < 80);
    } finally {
      Workbench.menu().click("Window", "Light Theme");
    }
    map.awaitPixels(pixels -> ResultPage.colouredShare(pixels) > 0.02 && cornerBlue(pixels) > 200);
  }

  private static int cornerBlue(int[] pixels) {
    return pixels[0] & 255;
  }
}
