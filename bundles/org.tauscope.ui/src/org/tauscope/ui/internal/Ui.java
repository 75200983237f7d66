package org.tauscope.ui.internal;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Access to the one workbench window, and the two ways to report a fault. */
public final class Ui {
  /** The symbolic name of this bundle. */
  public static final String BUNDLE = "org.tauscope.ui";

  private Ui() {}

  /** Returns the page of the workbench window, or nothing while it opens or closes. */
  public static Optional<IWorkbenchPage> page() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .findFirst()
        .map(IWorkbenchWindow::getActivePage);
  }

  /** Returns the shell that a new dialog belongs to. */
  public static @Nullable Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** Runs an action on the UI thread soon, unless the workbench has closed. */
  public static void later(Runnable action) {
    try {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (PlatformUI.isWorkbenchRunning()) {
                  action.run();
                }
              });
    } catch (SWTException | IllegalStateException closed) {
      // Background work may end after the window.
    }
  }

  /** Returns an icon of this bundle by its name without the extension. */
  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Ui.class).getEntry("icons/" + name + ".svg"));
  }

  /** Returns the preferences of this workspace. */
  public static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode(BUNDLE);
  }

  /** Tells the user that something they asked for could not be done, and why. */
  public static void refuse(String what, Throwable cause) {
    MessageDialog.openError(shell(), "Tauscope", what + "\n\n" + reason(cause));
  }

  /** Shows a message in the status line. */
  public static void say(String message) {
    statusLine().ifPresent(line -> line.setErrorMessage(null));
    statusLine().ifPresent(line -> line.setMessage(message));
  }

  private static Optional<IStatusLineManager> statusLine() {
    return page()
        .map(IWorkbenchPage::getActivePart)
        .map(
            part ->
                part.getSite() instanceof IEditorSite site
                    ? site.getActionBars()
                    : ((IViewSite) part.getSite()).getActionBars())
        .map(IActionBars::getStatusLineManager);
  }

  /** Records a fault that the user can do nothing about. */
  public static void log(String what, Throwable cause) {
    ILog.of(Ui.class).error(what, cause);
  }

  /** Says in words why an operation failed. */
  public static String reason(Throwable cause) {
    if (cause instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist.";
    }
    if (cause instanceof AccessDeniedException denied) {
      return "You have no permission to use " + denied.getFile() + ".";
    }
    if (cause instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " exists already.";
    }
    return Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
  }
}
