package org.tauscope.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tauscope.ui.tests.editor.SourcePage.SPEC;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Keyboard;
import org.tauscope.ui.tests.driver.Widgets;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.Workbench;

/** The services that help to read a spec and to move about in it. */
@ExtendWith(CleanWorkbench.class)
class ReadingTest {
  private static final List<String> COLOURED = List.of("param", "K =", "0.5", "// the", "sine");

  @TempDir Path folder;

  @Test
  void showsErrorsWhileTypingAndForgetsThemWithTheEditor() {
    SourcePage source = SourcePage.open(folder, SPEC).cursor("sine(tau|");
    Keyboard.type("u");
    source.awaitUnderlined("tauu");
    Workbench.problems(
        rows -> rows.stream().anyMatch(row -> row.startsWith("unknown name 'tauu'")));

    source.editor().focus();
    Keyboard.press(SWT.BS);
    source.awaitUnderlined();
    Workbench.problems(List::isEmpty);

    source.editor().replace("= 0.5", "= ?");
    source.awaitUnderlined("?");
    Driver.run(() -> Workbench.page().closeAllEditors(false));
    Workbench.problems(List::isEmpty);
  }

  @Test
  void coloursFollowTheText() {
    SourcePage source = SourcePage.open(folder, SPEC);
    assertEquals(
        COLOURED.size() + 1,
        Stream.concat(COLOURED.stream(), Stream.of("gain ="))
            .map(source::colourOf)
            .distinct()
            .count());
    assertEquals(source.colourOf("tau ="), source.colourOf("tau,"));

    source.editor().replace("param tau", "param other");
    assertEquals(source.colourOf("gain ="), source.colourOf("tau,"));
    source.editor().replace("system", "/* system").replace("line", "*/ line");
    assertEquals(source.colourOf("// the"), source.colourOf("0.1"));
    source.editor().replace("/* ", "");
    assertEquals(source.colourOf("0.5"), source.colourOf("0.1"));
  }

  @Test
  void coloursAreLegibleInBothThemes() {
    SourcePage source = SourcePage.open(folder, SPEC + "system { x' = exp(x) }");
    RGB light = source.background();
    awaitLegible(source);
    try {
      Workbench.menu().click("Window", "Dark Theme");
      Driver.await("a dark background", () -> luminance(source.background()) < 0.1);
      awaitLegible(source);
    } finally {
      Workbench.menu().click("Window", "Light Theme");
      Driver.await("the light background", source::background, light::equals);
    }
    awaitLegible(source);
  }

  /** The contrast ratio of WCAG 2, and its threshold for normal text. */
  private static void awaitLegible(SourcePage source) {
    for (String part :
        Stream.concat(COLOURED.stream(), Stream.of("x'", "exp", "gain =")).toList()) {
      Driver.await(
          "the contrast of " + part,
          () -> (luminance(source.colourOf(part)) + 0.05) / (luminance(source.background()) + 0.05),
          ratio -> Math.max(ratio, 1 / ratio) >= 4.5);
    }
  }

  private static double luminance(RGB colour) {
    return 0.2126 * linear(colour.red)
        + 0.7152 * linear(colour.green)
        + 0.0722 * linear(colour.blue);
  }

  private static double linear(int channel) {
    double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }

  @Test
  void showsAParametersValueAndAKernelsFormula() {
    SourcePage source = SourcePage.open(folder, SPEC).cursor("sine(t|au");
    Keyboard.press(SWT.CTRL, 'i');
    assertEquals("tau = 4 * K = 2", source.awaitPopup("tau"));
    source.closePopup();

    source.cursor("si|ne");
    Keyboard.press(SWT.CTRL, 'i');
    source.awaitPopup("τ(t) = mean + amplitude · sin(frequency · t)");
    source.closePopup();
  }

  @Test
  void goesToADefinition() {
    SourcePage source = SourcePage.open(folder, SPEC).cursor("sine(tau|");
    Keyboard.press(SWT.F3);
    assertEquals(source.offsetOf("tau ="), source.awaitSelection("tau"));
    source.awaitAnnotated("genericeditor.text", "tau", "tau");

    source.cursor("si|ne");
    Keyboard.press(SWT.F3);
    source.awaitStatus("The cursor is not on a name that this spec defines.");
  }

  @Test
  void matchesBracketsAcrossThoseInComments() {
    SourcePage source =
        SourcePage.open(folder, SPEC.replace("tau, 1", "tau, /* :) */ (1)")).cursor("sine(|");
    Keyboard.press(SWT.CTRL, SWT.SHIFT, 'p');
    source.awaitCursor(source.offsetOf("))") + 1);
  }

  @Test
  void outlineFollowsTheTextAndLeadsToIt() {
    SourcePage source = SourcePage.open(folder, SPEC);
    Driver.run(() -> Workbench.page().showView(IPageLayout.ID_OUTLINE));
    Tree tree = Widgets.first(Workbench.view(IPageLayout.ID_OUTLINE), Tree.class);
    source.editor().replace("feedback", "control");
    Driver.await(
        "the outline",
        () -> Stream.of(tree.getItems()).map(TreeItem::getText).toList(),
        List.of("K = 0.5", "tau = 4 * K", "system", "control line")::equals);
    assertEquals("delay = sine(tau, 1)", Driver.call(() -> tree.getItem(3).getItem(1).getText()));

    Keyboard.focus(tree);
    Keyboard.press(SWT.END);
    assertEquals(source.offsetOf("delay"), source.awaitSelection("delay"));
  }

  @Test
  void foldsBlocksAndKeepsThemFoldedWhileTyping() {
    SourcePage source = SourcePage.open(folder, SPEC).cursor("A =|");
    source.awaitFolds(2);
    Keyboard.press(SWT.F9);
    source.awaitShown(shown -> !shown.contains("A =") && shown.contains("gain ="));

    source.editor().replace("param K", "// One\n// more.\nparam K");
    source.awaitFolds(3);
    source.awaitShown(shown -> !shown.contains("A ="));
    Keyboard.press(SWT.SHIFT, SWT.F9);
    source.awaitShown(source.editor().text()::equals);
    Keyboard.press(SWT.SHIFT, SWT.F9);
    source.awaitShown(shown -> !shown.contains("A =") && !shown.contains("gain ="));
  }
}
