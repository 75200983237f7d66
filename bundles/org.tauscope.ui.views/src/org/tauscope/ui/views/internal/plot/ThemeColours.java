package org.tauscope.ui.views.internal.plot;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Colours that suit the theme that a control is in. */
public final class ThemeColours {
  private ThemeColours() {}

  /** Returns whether the control has a dark background. */
  public static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5f;
  }

  /** Returns the colour of links, which the platform does not restore when the theme changes. */
  public static Color link(Control control) {
    return isDark(control) ? new Color(111, 197, 238) : new Color(20, 95, 190);
  }

  /** Returns the colour of hints. */
  public static Color faint(Control control) {
    return isDark(control) ? new Color(175, 175, 175) : new Color(100, 100, 100);
  }
}
