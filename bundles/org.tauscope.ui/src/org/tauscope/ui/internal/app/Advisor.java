package org.tauscope.ui.internal.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.tauscope.plot.Plots;
import org.tauscope.ui.internal.Ui;
import org.tauscope.ui.internal.files.Example;
import org.tauscope.ui.internal.files.SpecFiles;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;
import org.tauscope.ui.internal.session.Spec;

/** Configures the workbench, and decides what it shows when it has started. */
final class Advisor extends WorkbenchAdvisor {

  /** Images that the IDE's views and editors use, and that only its own advisor declares. */
  private static final Map<String, String> IDE_IMAGES =
      Map.of(
          "IMG_OBJS_ERROR_PATH", "obj16/error_tsk",
          "IMG_OBJS_WARNING_PATH", "obj16/warn_tsk",
          "IMG_OBJS_INFO_PATH", "obj16/info_tsk",
          "IMG_OBJS_FIXABLE_ERROR", "obj16/quickfix_error_obj",
          "IMG_OBJS_FIXABLE_WARNING", "obj16/quickfix_warning_obj");

  private final Path workspace;
  private final List<String> files;

  private Advisor(Path workspace, List<String> files) {
    this.workspace = workspace;
    this.files = files;
  }

  /** Runs the workbench until it closes. */
  static void run(Display display, Path workspace, List<String> files) {
    // The parser and the renderer load on the other core while the window is built.
    Thread warmUp = new Thread(Advisor::warmUp, "Loading");
    warmUp.setDaemon(true);
    warmUp.start();
    PlatformUI.createAndRunWorkbench(display, new Advisor(workspace, files));
  }

  private static void warmUp() {
    Example.first().map(Example::text).ifPresent(Spec::read);
    Plots.warmUp();
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    Bundle ide = FrameworkUtil.getBundle(IDE.class);
    IDE_IMAGES.forEach(
        (key, path) ->
            configurer.declareImage(
                key,
                ImageDescriptor.createFromURL(ide.getEntry("icons/full/" + path + ".svg")),
                true));
    SpecFiles.prepare();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public void postStartup() {
    SpecFiles.closeMissing();
    Sessions.get().start();
    IdeTrimming.trimPreferences(PlatformUI.getWorkbench().getPreferenceManager());
    EditorMenus menus = new EditorMenus();
    Ui.page().ifPresent(page -> page.addPartListener(menus));
    Ui.page().map(IWorkbenchPage::getActiveEditor).ifPresent(menus::replace);

    Ui.later(
        () -> {
          if (files.isEmpty() && Sessions.get().active().isEmpty()) {
            Example.first().ifPresent(Example::open);
          }
          show(files);
          Handover.listen(workspace, Advisor::show);
        });
  }

  /** Opens files, and draws the first result of the spec that is then in front. */
  private static void show(List<String> files) {
    Ui.page().ifPresent(page -> page.getWorkbenchWindow().getShell().forceActive());
    files.forEach(SpecFiles::open);
    Sessions.get().active().ifPresent(Session::runFirst);
  }

  @Override
  public void postShutdown() {
    Sessions.get().stop();
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      Ui.log("The workspace could not be saved", e);
    }
  }
}
