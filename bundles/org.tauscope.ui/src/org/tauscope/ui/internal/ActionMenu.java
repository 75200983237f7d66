package org.tauscope.ui.internal;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.actions.CompoundContributionItem;

/** A part of a menu that is built each time it is shown. */
public abstract class ActionMenu extends CompoundContributionItem {
  /** Returns the entries to show now. */
  protected abstract List<IContributionItem> items();

  /** Returns an entry with a literal label. */
  protected static IContributionItem item(String label, Runnable action) {
    return new ActionContributionItem(
        new Action(LegacyActionTools.escapeMnemonics(label) + (label.contains("@") ? "\t" : "")) {
          @Override
          public void run() {
            action.run();
          }
        });
  }

  @Override
  protected final IContributionItem[] getContributionItems() {
    return items().toArray(IContributionItem[]::new);
  }
}
