package org.tauscope.ui.internal.app;

import java.util.Arrays;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.tauscope.ui.internal.Ui;
import org.tauscope.ui.internal.files.SpecFiles;
import org.tauscope.ui.internal.session.Sessions;

/** Sets up the window, and keeps the name of the active spec in its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final String PRODUCT = "Tauscope";
  private static final Point WANTED_SIZE = new Point(1500, 950);

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(WANTED_SIZE.x, screen.width), Math.min(WANTED_SIZE.y, screen.height)));
    window.setTitle(PRODUCT);
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowProgressIndicator(true);
    window.setShowPerspectiveBar(false);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(new FileDrop());
    Sessions.get().addListener(this::updateTitle);
  }

  @Override
  public void postWindowOpen() {
    IdeTrimming.trimWindow(getWindowConfigurer().getWindow());
  }

  private void updateTitle() {
    getWindowConfigurer()
        .setTitle(Sessions.get().active().map(s -> s.name() + " – " + PRODUCT).orElse(PRODUCT));
  }

  /** Opens the files that are dropped on the editor area. */
  private static final class FileDrop extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
      if (event.data instanceof String[] paths) {
        Ui.later(() -> Arrays.stream(paths).forEach(SpecFiles::open));
      }
    }
  }
}
