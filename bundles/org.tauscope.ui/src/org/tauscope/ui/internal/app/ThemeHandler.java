package org.tauscope.ui.internal.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Switches between the light and the dark theme; the choice outlives a restart. */
public final class ThemeHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    if (engine != null) {
      engine.setTheme(event.getParameter("theme"), true);
    }
    return null;
  }
}
