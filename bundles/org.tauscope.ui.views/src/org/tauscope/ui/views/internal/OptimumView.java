package org.tauscope.ui.views.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.tauscope.core.result.OptimumPanel;
import org.tauscope.core.result.OptimumResult;
import org.tauscope.core.study.Model;
import org.tauscope.ui.internal.session.Run;

/** Shows an optimum, and offers to move the sliders there with all its digits. */
public final class OptimumView extends FigureAndTableView {
  private final Action goToBest = Actions.push("&Go to Best Point", "target", this::goToBest);

  @Override
  List<Action> ownActions() {
    return List.of(goToBest);
  }

  @Override
  public void showState(String state) {
    super.showState(state);
    goToBest.setEnabled(best().isPresent());
  }

  private Optional<OptimumPanel> best() {
    return result().stream()
        .filter(OptimumResult.class::isInstance)
        .flatMap(result -> ((OptimumResult) result).panels().stream())
        .filter(panel -> !panel.optima().isEmpty())
        .min(Comparator.comparingDouble(panel -> panel.optima().get(0).spectrum().re()));
  }

  private void goToBest() {
    OptimumPanel best = best().orElseThrow();
    List<Double> values = best.optima().get(0).values();
    Model model = best.panel().model();
    for (int i = 0; i < values.size(); i++) {
      model = model.with(best.panel().varied().get(i).parameter(), values.get(i));
    }
    Run run = run().orElseThrow();
    run.session().pick(run.ownValues(model));
  }
}
