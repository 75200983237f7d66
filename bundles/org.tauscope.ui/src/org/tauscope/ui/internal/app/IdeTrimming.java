package org.tauscope.ui.internal.app;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.ui.IWorkbenchWindow;

/** Removes the parts of the IDE that no declaration in plugin.xml can hide. */
final class IdeTrimming {
  private static final List<String> USEFUL_PAGES =
      List.of("GeneralTextEditor", "ColorsAndFonts", "Keys", "AutoSave");

  private IdeTrimming() {}

  /** Leaves only the preference pages that make a difference here, side by side. */
  static void trimPreferences(PreferenceManager pages) {
    List<IPreferenceNode> all = pages.getElements(PreferenceManager.PRE_ORDER);
    pages.removeAll();
    for (IPreferenceNode node : all) {
      boolean platform = node.getId().startsWith("org.eclipse.");
      if (!platform || USEFUL_PAGES.contains(node.getId().replaceFirst(".*\\.", ""))) {
        Stream.of(node.getSubNodes()).forEach(node::remove);
        pages.addToRoot(node);
      }
    }
  }

  /** Removes the search for commands, which would list all those of the IDE. */
  static void trimWindow(IWorkbenchWindow window) {
    MUIElement search =
        window
            .getService(EModelService.class)
            .find("SearchField", window.getService(MWindow.class));
    if (search != null) {
      search.setToBeRendered(false);
    }
  }
}
