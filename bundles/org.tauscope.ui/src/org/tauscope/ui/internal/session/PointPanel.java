package org.tauscope.ui.internal.session;

import java.util.List;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Settings;
import org.tauscope.core.study.Value;

/** Joins the present point and the settings of a block in one panel. */
final class PointPanel {
  private PointPanel() {}

  static Panel of(Model point, Settings settings) {
    return new Panel(List.of(), point, List.of(), List.of(), settings);
  }

  /** Takes the settings of the block's panel that the point lies in, or else of its first. */
  static Panel of(Model point, AnalysisRequest block) {
    List<Binding> values = point.parameters();
    Panel own =
        block.panels().stream()
            .filter(panel -> values.containsAll(panel.labels()))
            .findFirst()
            .orElse(block.panels().get(0));
    if (own.settings().values().values().stream().noneMatch(Value.Course.class::isInstance)) {
      return of(point, own.settings());
    }
    // A history that is a formula can be read only through its own panel's model.
    Model model = own.model();
    for (Binding wanted : values) {
      if (wanted.value() instanceof Value.Scalar number && !model.parameters().contains(wanted)) {
        model = model.with(wanted.name(), number.value());
      }
    }
    for (Binding wanted : values) {
      if (!model.parameters().contains(wanted)) {
        throw new AnalysisException(
            "the history of "
                + block.name()
                + " belongs to another value of '"
                + wanted.name()
                + "'; run that block instead");
      }
    }
    return of(model, own.settings());
  }
}
