package org.tauscope.ui.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Registry;
import org.tauscope.ui.internal.ActionMenu;
import org.tauscope.ui.internal.session.AnalysisKinds;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;
import org.tauscope.ui.internal.session.Source;
import org.tauscope.ui.internal.session.Spec;

/** An entry for each block of the active spec, and one that asks for each kind that it lacks. */
public final class AnalysisMenu extends ActionMenu {
  @Override
  protected List<IContributionItem> items() {
    Session session = Sessions.get().active().orElse(null);
    if (session == null) {
      return List.of();
    }
    List<Source.Block> blocks = session.lastValid().map(Spec::blocks).orElse(List.of());
    List<IContributionItem> items = new ArrayList<>();
    MenuManager further = new MenuManager("&New Analysis");
    for (Source.Block block : blocks) {
      items.add(
          item(
              block.label() + ": " + block.name(),
              () -> session.whenValid(spec -> session.run(spec, block))));
    }
    items.add(new Separator());
    for (AnalysisEntry entry : Registry.installed().analyses()) {
      String kind = entry.contribution().name();
      for (int sweeps : AnalysisDialog.sweepCounts(entry)) {
        IContributionItem ask =
            item(
                AnalysisKinds.label(kind, sweeps) + "…",
                () -> session.whenValid(spec -> AnalysisDialog.ask(session, spec, kind, sweeps)));
        if (blocks.isEmpty()) {
          items.add(ask);
        } else {
          further.add(ask);
        }
      }
    }
    items.add(further);
    return items;
  }
}
