package org.tauscope.ui.tests.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Widgets;
import org.tauscope.ui.tests.pages.EditorPage;
import org.tauscope.ui.tests.pages.Workbench;

/** What the language services show in and around an editor. */
record SourcePage(EditorPage editor) {
  static final String SPEC =
      """
      param K = 0.5 // the gain
      param tau = 4 * K

      system {
          A = [0.1, pi; -pi, 0.1]
      }

      line feedback {
          gain = K
          delay = sine(tau, 1)
      }
      """;

  /** Opens a spec from outside any project, with the focus in it. */
  static SourcePage open(Path folder, String text) {
    return new SourcePage(Workbench.open(folder.resolve("spec.tau"), text).focus());
  }

  /** Puts the cursor at the bar in a part of the text. */
  SourcePage cursor(String marked) {
    int offset = offsetOf(marked.replace("|", "")) + marked.indexOf('|');
    Driver.run(() -> editor.editor().selectAndReveal(offset, 0));
    return this;
  }

  void select(String part) {
    Driver.run(() -> editor.editor().selectAndReveal(offsetOf(part), part.length()));
  }

  int offsetOf(String part) {
    int offset = editor.text().indexOf(part);
    if (offset < 0) {
      throw new AssertionError("The editor does not hold \"" + part + "\"");
    }
    return offset;
  }

  void awaitText(String expected) {
    editor.awaitText(expected::equals);
  }

  /** Waits until the selection is a text, and returns where it starts. */
  int awaitSelection(String expected) {
    return Driver.await(
            "the selection " + expected,
            () -> (ITextSelection) editor.editor().getSelectionProvider().getSelection(),
            selection -> expected.equals(selection.getText()))
        .getOffset();
  }

  void awaitCursor(int offset) {
    Driver.await(
        "the cursor at " + offset, () -> viewer().getSelectedRange().x, at -> at == offset);
  }

  /** Waits until the text that is not folded away is acceptable. */
  void awaitShown(Predicate<String> acceptable) {
    Driver.await("the text in sight", () -> editor.widget().getText(), acceptable);
  }

  void awaitFolds(int count) {
    Driver.await(
        "the folds",
        () -> annotations(viewer().getProjectionAnnotationModel()).size(),
        n -> n == count);
  }

  /** Waits until just these parts of the text are underlined as errors. */
  void awaitUnderlined(String... parts) {
    awaitAnnotated(".error", parts);
  }

  /** Waits until just these parts of the text have an annotation whose type ends in some way. */
  void awaitAnnotated(String type, String... parts) {
    Driver.await(
        "the text marked as " + type,
        () -> {
          IAnnotationModel model = viewer().getAnnotationModel();
          List<String> found = new ArrayList<>();
          for (Annotation annotation : annotations(model)) {
            Position place = model.getPosition(annotation);
            if (annotation.getType().endsWith(type) && place != null) {
              found.add(editor.document().get(place.offset, place.length));
            }
          }
          return found;
        },
        List.of(parts)::equals);
  }

  /** Returns the colour in which a part of the text starts. */
  RGB colourOf(String part) {
    return Driver.call(
        () -> {
          StyleRange style = editor.widget().getStyleRangeAtOffset(offsetOf(part));
          return (style == null || style.foreground == null
                  ? editor.widget().getForeground()
                  : style.foreground)
              .getRGB();
        });
  }

  RGB background() {
    return Driver.call(() -> editor.widget().getBackground().getRGB());
  }

  /** Waits until a list of proposals starts with a text, and returns its lines. */
  List<String> awaitList(String start) {
    return Driver.await(
        "a list that starts with " + start,
        () ->
            popups()
                .flatMap(popup -> Widgets.all(popup, Table.class).stream())
                .flatMap(table -> Stream.of(table.getItems()))
                .map(TableItem::getText)
                .toList(),
        lines -> !lines.isEmpty() && lines.get(0).startsWith(start));
  }

  /** Waits until a pop-up shows a text, and returns all that it shows. */
  String awaitPopup(String part) {
    return Driver.await(
        "a pop-up with " + part,
        () ->
            popups()
                .flatMap(popup -> Widgets.all(popup, StyledText.class).stream())
                .map(StyledText::getText)
                .collect(Collectors.joining()),
        text -> text.contains(part));
  }

  /**
   * Types into the text while a pop-up is open, where the display would post keys to the pop-up.
   */
  void typeBesidePopup(String keys) {
    for (char key : keys.toCharArray()) {
      Event event = new Event();
      event.character = key;
      event.keyCode = key;
      Driver.run(() -> editor.widget().notifyListeners(SWT.KeyDown, event));
    }
  }

  /** Takes the selected line of a list. */
  void accept() {
    typeBesidePopup("\r");
    awaitNoPopup();
  }

  void closePopup() {
    typeBesidePopup(String.valueOf(SWT.ESC));
    awaitNoPopup();
  }

  private static void awaitNoPopup() {
    Driver.await("the end of the pop-up", () -> popups().findAny().isEmpty());
  }

  void awaitStatus(String message) {
    Driver.await(
        "the status line",
        () -> Widgets.all(Workbench.shell(), CLabel.class).stream().map(CLabel::getText).toList(),
        labels -> labels.contains(message));
  }

  private static Stream<Shell> popups() {
    return Stream.of(Driver.display().getShells())
        .filter(shell -> shell != Workbench.shell() && shell.isVisible());
  }

  private static List<Annotation> annotations(IAnnotationModel model) {
    List<Annotation> all = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(all::add);
    return all;
  }

  private ProjectionViewer viewer() {
    return (ProjectionViewer) editor.editor().getAdapter(ITextViewer.class);
  }
}
