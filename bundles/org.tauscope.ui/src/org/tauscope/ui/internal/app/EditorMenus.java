package org.tauscope.ui.internal.app;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.menus.IMenuService;

/** Replaces the context menus of each editor, which the IDE fills with entries for projects. */
final class EditorMenus implements IPartListener2 {
  private static final String LOCATION = "popup:#GenericEditorContext";

  private final Set<IEditorPart> done = Collections.newSetFromMap(new WeakHashMap<>());

  @Override
  public void partVisible(IWorkbenchPartReference reference) {
    if (reference.getPart(false) instanceof IEditorPart editor) {
      replace(editor);
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference reference) {
    partVisible(reference);
  }

  void replace(IEditorPart editor) {
    if (!(editor.getAdapter(Control.class) instanceof StyledText text) || !done.add(editor)) {
      return;
    }
    IMenuService menus = editor.getSite().getService(IMenuService.class);
    MenuManager manager = new MenuManager();
    menus.populateContributionManager(manager, LOCATION);
    text.setMenu(manager.createContextMenu(text));
    text.addDisposeListener(
        event -> {
          menus.releaseContributions(manager);
          manager.dispose();
        });
    IVerticalRulerInfo ruler = editor.getAdapter(IVerticalRulerInfo.class);
    if (ruler != null) {
      ruler.getControl().setMenu(null);
    }
  }
}
