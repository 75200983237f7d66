package org.tauscope.ui.internal.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.tauscope.core.registry.Registry;

/** Starts the workbench. Its arguments are the files to open. */
public final class Application implements IApplication {
  private static final Integer EXIT_NO_WORKSPACE = 1;

  @Override
  public Object start(IApplicationContext context) {
    // Figures are drawn off screen; a second toolkit on the display would fight with SWT.
    System.setProperty("java.awt.headless", "true");
    Display.setAppName("Tauscope");
    Display display = PlatformUI.createDisplay();
    try {
      Optional<String> obstacle = WorkspaceLock.acquire(Platform.getInstanceLocation());
      if (obstacle.isPresent()) {
        System.err.println("tauscope: " + obstacle.get());
        MessageDialog.openError(null, "Tauscope cannot start", obstacle.get());
        // Keeps the framework from printing its own account of the exit status.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return EXIT_NO_WORKSPACE;
      }
      // Installs the drop-ins before the workbench reads their views.
      Registry.installed();
      int code = Advisor.run(display, files(Platform.getApplicationArgs()));
      return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  /** Leaves out the options of the platform, each with the value that follows it. */
  private static List<String> files(String[] arguments) {
    List<String> files = new ArrayList<>();
    boolean afterOption = false;
    for (String argument : arguments) {
      boolean option = argument.startsWith("-");
      if (!option && (!afterOption || argument.endsWith(".tau"))) {
        files.add(argument);
      }
      afterOption = option;
    }
    return files;
  }
}
