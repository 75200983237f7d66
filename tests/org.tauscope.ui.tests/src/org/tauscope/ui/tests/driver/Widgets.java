package org.tauscope.ui.tests.driver;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;

/** Finds widgets and operates them with the events that a user would cause. */
public final class Widgets {
  private Widgets() {}

  /** Returns the visible controls of a type below a root, in the order of creation. */
  public static <T> List<T> all(Control root, Class<T> type) {
    return Driver.call(
        () ->
            tree(root)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast)
                .toList());
  }

  /** Waits for the first visible control of a type. */
  public static <T> T first(Control root, Class<T> type) {
    return Driver.find(type.getSimpleName(), () -> all(root, type).stream().findFirst());
  }

  /** Waits for a control of a type that follows a label among its siblings. */
  public static <T> T after(Control root, String label, Class<T> type) {
    return Driver.find(
        "a field labelled " + label,
        () ->
            all(root, Label.class).stream()
                .filter(candidate -> plain(candidate.getText()).equals(label))
                .flatMap(l -> Stream.of(l.getParent().getChildren()).dropWhile(c -> c != l))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst());
  }

  /** Waits for a button by its text. */
  public static Button button(Control root, String text) {
    return Driver.find(
        "the button " + text,
        () ->
            all(root, Button.class).stream()
                .filter(button -> plain(button.getText()).equals(text))
                .findFirst());
  }

  /** Clicks a button once it is enabled. */
  public static void click(Button button) {
    Driver.await("an enabled button", button::isEnabled);
    Driver.start(
        () -> {
          if ((button.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
            button.setSelection(!button.getSelection());
          }
          button.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Chooses the entry of a drop-down list that starts with a text. */
  public static void choose(Combo combo, String start) {
    Driver.run(
        () -> {
          String item =
              Stream.of(combo.getItems())
                  .filter(i -> i.startsWith(start))
                  .findFirst()
                  .orElseThrow();
          combo.select(combo.indexOf(item));
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Sends a mouse event to a control; {@code count} is the turn of the wheel. */
  public static void mouse(Control control, int type, Point at, int count) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = type == SWT.MouseDown || type == SWT.MouseUp ? 1 : 0;
    event.count = count;
    Driver.run(() -> control.notifyListeners(type, event));
  }

  /** Returns the cells of a table, row by row. */
  public static List<List<String>> rows(Table table) {
    return Driver.call(
        () ->
            Stream.of(table.getItems())
                .map(
                    item ->
                        IntStream.range(0, Math.max(1, table.getColumnCount()))
                            .mapToObj(item::getText)
                            .toList())
                .toList());
  }

  /** Returns what a control shows, as RGB values row by row. */
  public static int[] pixels(Control control) {
    return Driver.call(
        () -> {
          Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
          GC screen = new GC(control);
          screen.copyArea(image, 0, 0);
          screen.dispose();
          ImageData data = image.getImageData();
          image.dispose();
          return pixels(data);
        });
  }

  /** Returns the RGB values of a picture, row by row. */
  public static int[] pixels(ImageData data) {
    return IntStream.range(0, data.width * data.height)
        .mapToObj(i -> data.palette.getRGB(data.getPixel(i % data.width, i / data.width)))
        .mapToInt(rgb -> rgb.red << 16 | rgb.green << 8 | rgb.blue)
        .toArray();
  }

  /** Returns a label without its mnemonic and its key. */
  public static String plain(String label) {
    return LegacyActionTools.removeMnemonics(label.replaceFirst("\t.*", ""));
  }

  private static Stream<Control> tree(Control root) {
    return root instanceof Composite parent
        ? Stream.concat(Stream.of(root), Stream.of(parent.getChildren()).flatMap(Widgets::tree))
        : Stream.of(root);
  }
}
