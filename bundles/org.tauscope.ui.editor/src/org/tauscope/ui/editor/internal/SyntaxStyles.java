package org.tauscope.ui.editor.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.tauscope.dsl.language.Role;

/** The colours of the text. Each has a contrast of at least 4.5 on its theme's background. */
enum SyntaxStyles {
  LIGHT,
  DARK;

  static SyntaxStyles on(Color background) {
    int luma =
        (299 * background.getRed() + 587 * background.getGreen() + 114 * background.getBlue())
            / 1000;
    return luma < 128 ? DARK : LIGHT;
  }

  StyleRange style(Role role, int offset, int length) {
    StyleRange style = new StyleRange(offset, length, null, null);
    switch (role) {
      case KEYWORD, ANALYSIS -> {
        style.foreground = pick(0x7B2FA8, 0xD7A6F5);
        style.fontStyle = SWT.BOLD;
      }
      case BLOCK -> style.fontStyle = SWT.BOLD;
      case PARAMETER, VARIABLE -> style.foreground = pick(0x0B5CB5, 0x8CC4FF);
      case STATE -> style.foreground = pick(0xA84A00, 0xFFB070);
      case KERNEL -> style.foreground = pick(0x00705F, 0x5FD7C0);
      case FUNCTION, SOLVER -> style.foreground = pick(0x755C00, 0xE3D18A);
      case NUMBER, CONSTANT -> style.foreground = pick(0xB0244F, 0xF7A1B5);
      case COMMENT -> style.foreground = pick(0x55705A, 0x9DB3A0);
      case SETTING, ARGUMENT, OTHER -> {}
    }
    return style;
  }

  private Color pick(int light, int dark) {
    int rgb = this == LIGHT ? light : dark;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
