package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.IntervalsPanel;
import org.tauscope.core.result.IntervalsResult;
import org.tauscope.core.solver.Status;

/** The leading real part over the range, with the stable intervals as bands. */
public final class IntervalsFigure {
  private IntervalsFigure() {}

  /** One panel for each of the result's, on a common vertical axis. */
  static Figure of(IntervalsResult result) {
    Axis vertical =
        FigureParts.vertical(result.panels().stream().map(IntervalsPanel::growth).toList());
    List<Panel> panels = new ArrayList<>();
    for (IntervalsPanel panel : result.panels()) {
      List<Layer> layers = new ArrayList<>();
      for (IntervalsPanel.Gap gap : panel.gaps()) {
        Ink ink = gap.status() == Status.INVALID ? Ink.INVALID : Ink.FAILED;
        layers.add(Band.ofX(gap.from(), gap.to(), ink).named(Label.text(gap.status().label())));
      }
      layers.addAll(layers(panel.intervals(), panel.growth(), "stable"));
      if (panel.intervals().isEmpty()) {
        layers.add(FigureParts.corner("no stable interval"));
      }
      panels.add(
          Panel.of(FigureParts.axis(panel.panel().sweeps().get(0)), vertical)
              .with(layers)
              .titled(Titles.of(result.request(), panels.size())));
    }
    return Figure.grid(panels);
  }

  /** A curve over stable bands. Dots mark the crossings, so that the narrowest band is found. */
  public static List<Layer> layers(List<Interval> intervals, Points growth, String name) {
    List<Layer> layers = new ArrayList<>();
    List<Interval.End> crossings = new ArrayList<>();
    for (Interval interval : intervals) {
      layers.add(
          Band.ofX(interval.from().value(), interval.to().value(), Ink.STABLE)
              .named(Label.text(name)));
      Stream.of(interval.from(), interval.to())
          .filter(end -> end.cause() == Interval.Cause.CROSSING)
          .forEach(crossings::add);
    }
    layers.add(Rule.atY(0, Ink.GUIDE));
    layers.add(Curve.of(growth, Ink.FOREGROUND));
    if (!crossings.isEmpty()) {
      Points points = FigureParts.points(crossings, Interval.End::value, end -> 0);
      layers.add(Marks.of(points, Ink.FOREGROUND, Marks.Symbol.DOT).named(Label.text("crossing")));
    }
    return layers;
  }
}
