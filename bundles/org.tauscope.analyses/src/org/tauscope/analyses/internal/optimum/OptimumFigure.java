package org.tauscope.analyses.internal.optimum;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.analyses.internal.intervals.IntervalsFigure;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.OptimumPanel;
import org.tauscope.core.result.OptimumResult;
import org.tauscope.core.study.Sweep;

/**
 * For each varied parameter, the leading real part through the best point, over its drift range.
 */
final class OptimumFigure {
  private OptimumFigure() {}

  /** One panel for each parameter of each of the result's panels. */
  static Figure of(OptimumResult result) {
    Axis vertical =
        FigureParts.vertical(result.panels().stream().flatMap(p -> p.sections().stream()).toList());
    List<Panel> panels = new ArrayList<>();
    for (int p = 0; p < result.panels().size(); p++) {
      OptimumPanel optimum = result.panels().get(p);
      List<Sweep> ranges = optimum.panel().varied();
      for (int i = 0; i < ranges.size(); i++) {
        panels.add(
            Panel.of(FigureParts.axis(ranges.get(i)), vertical)
                .with(layers(optimum, i))
                .titled(Titles.of(result.request(), p)));
      }
    }
    int parameters = result.panels().get(0).panel().varied().size();
    boolean rows = result.panels().size() > 1 && parameters > 1;
    return Figure.grid(panels).inColumns(rows ? parameters : 0);
  }

  private static List<Layer> layers(OptimumPanel panel, int parameter) {
    if (panel.optima().isEmpty()) {
      return List.of(FigureParts.corner("no point has a verdict"));
    }
    List<Interval> drift =
        panel.drifts().isEmpty() ? List.of() : List.of(panel.drifts().get(parameter));
    List<Layer> layers =
        IntervalsFigure.layers(drift, panel.sections().get(parameter), "may drift");
    OptimumPanel.Optimum best = panel.optima().get(0);
    Points point = Points.of(best.values().get(parameter), best.spectrum().re());
    layers.add(Marks.of(point, Ink.HIGHLIGHT, Marks.Symbol.DIAMOND).named(Label.text("best")));
    return layers;
  }
}
