package org.tauscope.ui.tests.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Keyboard;

/** Gives each test a window with no editor or dialog, and fails it on any error in the log. */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private static final List<String> ERRORS = new CopyOnWriteArrayList<>();

  static {
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            ERRORS.add(status.toString());
          }
        });
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    // The test harness turns error dialogs into log entries; tests should see what users see.
    ErrorDialog.AUTOMATED_MODE = false;
    FirstStart.observe();
    Keyboard.activate(Workbench.shell());
    tidy();
    ERRORS.clear();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    tidy();
    assertEquals(List.of(), ERRORS, "errors in the platform's log");
  }

  private static void tidy() {
    Driver.await(
        "the end of all dialogs",
        () -> {
          List<Shell> dialogs =
              Stream.of(Driver.display().getShells())
                  .filter(shell -> shell.getData() instanceof Dialog)
                  .toList();
          dialogs.stream().filter(shell -> !shell.isDisposed()).forEach(Shell::close);
          return dialogs.isEmpty();
        });
    Driver.run(() -> Workbench.page().closeAllEditors(false));
  }
}
