package org.tauscope.ui.tests.pages;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Widgets;

/** A dialog or a wizard. */
public record DialogPage(Shell shell) {
  /** Waits for a dialog whose title starts with a text. */
  public static DialogPage titled(String start) {
    return new DialogPage(
        Driver.find(
            "the dialog " + start,
            () ->
                Stream.of(Driver.display().getShells())
                    .filter(shell -> shell != Workbench.shell() && shell.isVisible())
                    .filter(shell -> shell.getText().startsWith(start))
                    .findFirst()));
  }

  /** Fills the text field after a label. */
  public DialogPage enter(String label, String text) {
    Text field = Widgets.after(shell, label, Text.class);
    Driver.run(() -> field.setText(text));
    return this;
  }

  /** Fills the text fields that follow a label, in order. */
  public DialogPage enterRow(String label, String... texts) {
    Text first = Widgets.after(shell, label, Text.class);
    List<Text> fields = Widgets.all(shell, Text.class);
    for (int i = 0; i < texts.length; i++) {
      Text field = fields.get(fields.indexOf(first) + i);
      String text = texts[i];
      Driver.run(() -> field.setText(text));
    }
    return this;
  }

  /** Chooses from the drop-down list after a label. */
  public DialogPage choose(String label, String start) {
    Widgets.choose(Widgets.after(shell, label, Combo.class), start);
    return this;
  }

  /** Types into the drop-down list after a label. */
  public DialogPage type(String label, String text) {
    Combo combo = Widgets.after(shell, label, Combo.class);
    Driver.run(() -> combo.setText(text));
    return this;
  }

  /** Returns the cells of the dialog's table. */
  public List<List<String>> rows() {
    return Widgets.rows(Widgets.first(shell, Table.class));
  }

  /** Selects a row of the dialog's table. */
  public DialogPage select(int row) {
    Table table = Widgets.first(shell, Table.class);
    Driver.run(
        () -> {
          table.select(row);
          table.notifyListeners(SWT.Selection, new Event());
        });
    return this;
  }

  /** Waits until some label or field holds a text. */
  public DialogPage awaitText(String part) {
    Driver.await(
        "the text " + part,
        () ->
            Stream.concat(
                    Widgets.all(shell, Label.class).stream().map(Label::getText),
                    Widgets.all(shell, Text.class).stream().map(Text::getText))
                .collect(Collectors.joining("\n")),
        texts -> texts.contains(part));
    return this;
  }

  public boolean isEnabled(String button) {
    return Driver.call(Widgets.button(shell, button)::isEnabled);
  }

  public DialogPage click(String button) {
    Widgets.click(Widgets.button(shell, button));
    return this;
  }

  /** Clicks a button and waits until the dialog is gone. */
  public void closeWith(String button) {
    click(button);
    Driver.await("the end of the dialog", shell::isDisposed);
  }
}
