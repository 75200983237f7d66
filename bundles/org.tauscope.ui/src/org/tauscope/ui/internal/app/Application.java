package org.tauscope.ui.internal.app;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.tauscope.core.registry.Registry;

/** Starts the workbench. Its arguments are the files to open. */
public final class Application implements IApplication {
  private static final Integer EXIT_NO_WORKSPACE = 1;
  private static final String ADVICE = "start Tauscope with \"-data FOLDER\" to use another one.";

  @Override
  public Object start(IApplicationContext context) {
    // Figures are drawn off screen; a second toolkit on the display would fight with SWT.
    System.setProperty("java.awt.headless", "true");
    Display.setAppName("Tauscope");
    List<String> files = files(Platform.getApplicationArgs());
    Location location = Platform.getInstanceLocation();
    URL url = location.getURL();
    if (url == null) {
      return refuse("No workspace folder is set; " + ADVICE);
    }
    // The framework does not escape its URLs, so they are no valid URIs.
    Path workspace = new File(url.getPath()).toPath();
    String subject = "The workspace " + workspace;
    try {
      Files.createDirectories(workspace);
      if (location.lock()) {
        return run(workspace, files);
      }
    } catch (IOException e) {
      return refuse(subject + " cannot be written.\n\nCheck its permissions, or " + ADVICE);
    }
    if (!files.isEmpty() && Handover.offer(workspace, files)) {
      System.err.println(subject + " is in use by another Tauscope, which has opened the file.");
      return EXIT_OK;
    }
    return refuse(
        subject + " is in use by another Tauscope.\n\nUse that window, close it, or " + ADVICE);
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  private static Integer run(Path workspace, List<String> files) {
    // Installs the drop-ins before the workbench reads their views.
    Registry.installed();
    Display display = PlatformUI.createDisplay();
    try {
      Advisor.run(display, workspace, files);
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static Integer refuse(String reason) {
    System.err.println(reason);
    Display display = PlatformUI.createDisplay();
    MessageDialog.openError(null, "Tauscope cannot start", reason);
    display.dispose();
    // Keeps the framework from printing its own account of the exit status.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return EXIT_NO_WORKSPACE;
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
