package org.tauscope.ui.tests.driver;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;

/** Posts real key events, which reach the control that has the focus and the key bindings. */
public final class Keyboard {
  private Keyboard() {}

  /** Brings a window to the front and waits until the window manager agrees. */
  public static void activate(Shell shell) {
    Driver.await(
        "the active window",
        () -> {
          boolean active = Driver.display().getActiveShell() == shell;
          if (!active) {
            shell.forceActive();
          }
          return active;
        });
  }

  /** Gives a control the focus. */
  public static void focus(Control control) {
    activate(Driver.call(control::getShell));
    Driver.await("the focus", () -> control.setFocus() && control.isFocusControl());
  }

  /** Presses keys together, such as {@code SWT.CTRL, 's'} or {@code SWT.F5}. */
  public static void press(int... keys) {
    Driver.run(
        () -> {
          for (int key : keys) {
            post(SWT.KeyDown, key);
          }
          for (int i = keys.length - 1; i >= 0; i--) {
            post(SWT.KeyUp, keys[i]);
          }
        });
  }

  /** Types characters that need no modifier key. */
  public static void type(String text) {
    text.chars().forEach(Keyboard::press);
  }

  private static void post(int type, int key) {
    Event event = new Event();
    event.type = type;
    if (key > Character.MAX_VALUE || key < ' ') {
      event.keyCode = key;
    } else {
      event.character = (char) key;
    }
    if (!Driver.display().post(event)) {
      throw new IllegalStateException("The display refuses the key " + key);
    }
  }
}
