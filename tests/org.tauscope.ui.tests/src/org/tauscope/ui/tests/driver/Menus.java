package org.tauscope.ui.tests.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;

/** Walks a menu by the labels of its entries. */
public final class Menus {
  private final Supplier<Menu> root;

  private Menus(Supplier<Menu> root) {
    this.root = root;
  }

  /** The menu bar of a window. */
  public static Menus bar(Shell shell) {
    return new Menus(shell::getMenuBar);
  }

  /** The context menu of a control. */
  public static Menus context(Control control) {
    return new Menus(control::getMenu);
  }

  /** Returns the labels in the submenu at a path, without separators. */
  public List<String> labels(String... path) {
    return Driver.call(
        () -> {
          List<Menu> opened = new ArrayList<>();
          try {
            Menu menu = path.length == 0 ? root.get() : walk(path, opened).orElseThrow().getMenu();
            return show(menu, opened)
                .map(item -> Widgets.plain(item.getText()))
                .filter(label -> !label.isEmpty())
                .toList();
          } finally {
            hide(opened);
          }
        });
  }

  /** Clicks the entry at a path, as soon as it exists and is enabled. */
  public void click(String... path) {
    Driver.poll("the enabled menu entry " + List.of(path), () -> tryClick(path), done -> done);
  }

  /**
   * Looks and clicks in one turn of the UI thread, since a preview may disable the entry between
   * two.
   */
  private boolean tryClick(String[] path) {
    AtomicBoolean clicked = new AtomicBoolean();
    Driver.start(
        () -> {
          List<Menu> opened = new ArrayList<>();
          MenuItem item = walk(path, opened).filter(MenuItem::isEnabled).orElse(null);
          hide(opened);
          if (item == null) {
            return;
          }
          clicked.set(true);
          if ((item.getStyle() & SWT.CHECK) != 0) {
            item.setSelection(!item.getSelection());
          }
          item.notifyListeners(SWT.Selection, new Event());
        });
    return clicked.get();
  }

  /** Returns whether the entry at a path exists and is enabled. */
  public boolean isEnabled(String... path) {
    return Driver.call(
        () -> {
          List<Menu> opened = new ArrayList<>();
          boolean enabled = walk(path, opened).filter(MenuItem::isEnabled).isPresent();
          hide(opened);
          return enabled;
        });
  }

  private Optional<MenuItem> walk(String[] path, List<Menu> opened) {
    Optional<MenuItem> item = Optional.empty();
    Menu menu = root.get();
    for (String label : path) {
      if (menu == null) {
        return Optional.empty();
      }
      item = show(menu, opened).filter(i -> Widgets.plain(i.getText()).equals(label)).findFirst();
      menu = item.map(MenuItem::getMenu).orElse(null);
    }
    return item;
  }

  /** Menus fill themselves when they hear that they are shown. */
  private static Stream<MenuItem> show(Menu menu, List<Menu> opened) {
    if ((menu.getStyle() & SWT.BAR) == 0) {
      menu.notifyListeners(SWT.Show, new Event());
      opened.add(0, menu);
    }
    return Stream.of(menu.getItems());
  }

  private static void hide(List<Menu> opened) {
    opened.forEach(menu -> menu.notifyListeners(SWT.Hide, new Event()));
  }
}
