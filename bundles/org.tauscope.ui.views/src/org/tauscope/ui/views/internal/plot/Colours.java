package org.tauscope.ui.views.internal.plot;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Colours that suit the theme that a control is in. */
public final class Colours {
  private Colours() {}

  /** Returns whether the control has a dark background. */
  public static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5f;
  }

  /** Returns the colour of hints. */
  public static Color faint(Control control) {
    return isDark(control) ? new Color(175, 175, 175) : new Color(100, 100, 100);
  }
}
