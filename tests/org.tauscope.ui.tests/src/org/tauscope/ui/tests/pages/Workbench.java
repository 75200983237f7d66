package org.tauscope.ui.tests.pages;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.RTFTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Menus;
import org.tauscope.ui.tests.driver.Widgets;

/** The workbench window. */
public final class Workbench {
  private Workbench() {}

  public static IWorkbenchPage page() {
    return Driver.call(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
  }

  public static Shell shell() {
    return Driver.call(() -> page().getWorkbenchWindow().getShell());
  }

  public static String title() {
    return Driver.call(() -> shell().getText());
  }

  public static Menus menu() {
    return Menus.bar(shell());
  }

  /** Writes a spec and opens it. */
  public static EditorPage open(Path file, String text) {
    try {
      return open(Files.writeString(file, text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens a file as File > Open does, without the system's file dialog. */
  public static EditorPage open(Path file) {
    command("org.tauscope.ui.open", Map.of("path", file.toString()));
    return EditorPage.of(file.getFileName().toString());
  }

  /** Starts a command with parameters. */
  public static void command(String id, Map<String, String> parameters) {
    IWorkbenchWindow window = page().getWorkbenchWindow();
    Command command = Driver.call(() -> window.getService(ICommandService.class).getCommand(id));
    Driver.await("the command " + id, command::isEnabled);
    Driver.start(
        () ->
            SafeRunner.run(
                () ->
                    window
                        .getService(IHandlerService.class)
                        .executeCommand(
                            ParameterizedCommand.generateCommand(command, parameters), null)));
  }

  /** Brings a view to the front and returns the control that holds it. */
  public static Control showView(String id) {
    Driver.run(() -> page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
    return view(id);
  }

  /** Waits until a view is in front and returns the control that holds it. */
  public static Control view(String id) {
    return Driver.find(
        "the view " + id,
        () ->
            Optional.ofNullable(page().findView(id))
                .filter(page()::isPartVisible)
                .map(view -> (Control) view.getSite().getService(MPart.class).getWidget()));
  }

  /** Returns the texts of the Problems view's rows, once they are acceptable. */
  public static List<String> problems(Predicate<List<String>> acceptable) {
    Tree tree = Widgets.first(showView("org.tauscope.ui.problems"), Tree.class);
    return Driver.await(
        "the problems",
        () -> Stream.of(tree.getItems()).map(TreeItem::getText).toList(),
        acceptable);
  }

  /** Clicks a button of the window's tool bar. */
  public static void clickTool(String text) {
    ToolItem tool = awaitTool(text, true);
    Driver.start(() -> tool.notifyListeners(SWT.Selection, new Event()));
  }

  /** Waits until a button of the window's tool bar is enabled, or disabled. */
  public static ToolItem awaitTool(String text, boolean enabled) {
    return Driver.find(
        "the tool " + text + (enabled ? ", enabled" : ", disabled"),
        () ->
            Widgets.all(shell(), ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> item.getText().equals(text) && item.isEnabled() == enabled)
                .findFirst());
  }

  /** Waits until no job of a name runs or waits. */
  public static void awaitNoJob(String name) {
    Driver.await(
        "the end of " + name,
        () ->
            Stream.of(Job.getJobManager().find(null)).noneMatch(job -> job.getName().equals(name)));
  }

  /** Leaves the clipboard with neither text nor a picture. */
  public static void clearClipboard() {
    Driver.run(
        () -> {
          Clipboard clipboard = new Clipboard(Driver.display());
          clipboard.setContents(
              new Object[] {"{\\rtf1}"}, new Transfer[] {RTFTransfer.getInstance()});
          clipboard.dispose();
        });
  }

  /** Returns what the clipboard holds in one format. */
  public static Object clipboard(Supplier<Transfer> format) {
    return Driver.find(
        "the clipboard",
        () -> {
          Clipboard clipboard = new Clipboard(Driver.display());
          try {
            return Optional.ofNullable(clipboard.getContents(format.get()));
          } finally {
            clipboard.dispose();
          }
        });
  }

  /** Returns what the tab of a view says. */
  public static String tabLabel(String id) {
    return Driver.call(() -> page().findView(id).getSite().getService(MPart.class).getLabel());
  }
}
