package org.tauscope.ui.tests.pages;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Keyboard;

/** The editor of one spec. */
public record EditorPage(ITextEditor editor) {
  /** Waits until the editor of a file is in front. */
  public static EditorPage of(String name) {
    return new EditorPage(
        Driver.find(
            "the editor of " + name,
            () ->
                Optional.ofNullable((ITextEditor) Workbench.page().getActiveEditor())
                    .filter(editor -> editor.getEditorInput().getName().equals(name))));
  }

  public IDocument document() {
    return Driver.call(() -> editor.getDocumentProvider().getDocument(editor.getEditorInput()));
  }

  public StyledText widget() {
    return Driver.call(() -> (StyledText) editor.getAdapter(Control.class));
  }

  public String text() {
    return Driver.call(() -> document().get());
  }

  public void awaitText(Predicate<String> acceptable) {
    Driver.await("the text", this::text, acceptable);
  }

  public boolean isDirty() {
    return Driver.call(editor::isDirty);
  }

  /** Makes this the active part, with the keyboard's focus. */
  public EditorPage focus() {
    Driver.run(() -> Workbench.page().activate(editor));
    Keyboard.focus(widget());
    return this;
  }

  /** Puts the cursor before the first occurrence of a text. */
  public EditorPage cursorAt(String text) {
    Driver.run(() -> editor.selectAndReveal(offsetOf(text), 0));
    return this;
  }

  /** Replaces the first occurrence of a text, without saving. */
  public EditorPage replace(String old, String fresh) {
    Driver.run(() -> document().replace(offsetOf(old), old.length(), fresh));
    return this;
  }

  /** Saves through the File menu. */
  public void save() {
    focus();
    Workbench.menu().click("File", "Save");
    Driver.await("the end of saving", () -> !editor.isDirty());
  }

  private int offsetOf(String text) {
    int offset = text().indexOf(text);
    if (offset < 0) {
      throw new AssertionError("The editor does not hold \"" + text + "\"");
    }
    return offset;
  }
}
