package org.tauscope.ui.views.internal;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.IActionBars;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.NamedPoints;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.study.Model;
import org.tauscope.ui.AnalysisRun;

/** Offers the points that a result names: all in the context menu, the first in the tool bar. */
final class NamedPointActions {
  private final IActionBars bars;
  private final IAction first = Actions.push("", "target", this::goToFirst);
  private final ActionContributionItem button = new ActionContributionItem(first);
  private List<Action> actions = List.of();

  /** Adds the button to a view's tool bar, where it is seen only while there is a point. */
  NamedPointActions(IActionBars bars) {
    this.bars = bars;
    button.setVisible(false);
    bars.getToolBarManager().add(button);
  }

  List<Action> all() {
    return actions;
  }

  void offer(@Nullable AnalysisRun run, @Nullable Result result) {
    actions =
        run != null && result instanceof NamedPoints named
            ? named.namedPoints().entrySet().stream()
                .map(point -> goTo(run, point.getKey(), point.getValue()))
                .toList()
            : List.of();
    if (!actions.isEmpty()) {
      first.setText(actions.get(0).getText());
      first.setToolTipText(actions.get(0).getToolTipText());
    }
    if (button.isVisible() == actions.isEmpty()) {
      button.setVisible(!actions.isEmpty());
      bars.getToolBarManager().update(true);
      bars.updateActionBars();
    }
  }

  private void goToFirst() {
    actions.stream().findFirst().ifPresent(Action::run);
  }

  private static Action goTo(AnalysisRun run, String name, Model model) {
    return Actions.push(
        "&Go to " + LegacyActionTools.escapeMnemonics(name),
        "target",
        () -> run.spec().pick(run.ownValues(model)));
  }
}
