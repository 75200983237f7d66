package org.tauscope.analyses.internal.locus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.stability.AxisRange;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.result.LocusPanel;
import org.tauscope.core.result.LocusPanel.Branch;
import org.tauscope.core.result.LocusPanel.Point;
import org.tauscope.core.result.LocusResult;
import org.tauscope.core.study.Sweep;

/**
 * The branches in the complex plane, with a ring where the sweep starts and a dot where it ends.
 */
final class LocusFigure {
  /** The picture reaches at most this many times as far left as three quarters of the roots do. */
  private static final double REACH = 2.5;

  private LocusFigure() {}

  /** One panel for each of the result's, on common axes. */
  static Figure of(LocusResult result) {
    List<Branch> branches =
        result.panels().stream().flatMap(panel -> panel.branches().stream()).toList();
    double left = left(branches);
    AxisRange re = new AxisRange();
    AxisRange im = new AxisRange();
    re.include(0);
    im.include(0);
    for (Point point : branches.stream().flatMap(b -> b.points().stream()).toList()) {
      if (point.re() >= left) {
        re.include(point.re());
        im.include(point.im());
      }
    }
    List<Panel> panels = new ArrayList<>();
    for (LocusPanel locus : result.panels()) {
      panels.add(
          Panel.of(re.axis(Label.of("Re {Lambda}")), im.axis(Label.of("Im {Lambda}")))
              .with(layers(locus))
              .titled(Titles.of(result.request(), panels.size())));
    }
    return Figure.grid(panels);
  }

  /** Cuts off the long way that roots come from the left, but leaves some of every branch. */
  private static double left(List<Branch> branches) {
    double[] swept =
        branches.stream()
            .flatMap(branch -> branch.points().stream())
            .filter(point -> point.index() >= 0)
            .mapToDouble(Point::re)
            .sorted()
            .toArray();
    if (swept.length == 0 || swept[swept.length / 4] >= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double left = swept[swept.length / 4];
    for (Branch branch : branches) {
      left = Math.min(left, branch.points().stream().mapToDouble(Point::re).max().orElse(0));
    }
    return REACH * left;
  }

  private static List<Layer> layers(LocusPanel locus) {
    List<Layer> layers = new ArrayList<>(List.of(Rule.atX(0, Ink.GUIDE), Rule.atY(0, Ink.GUIDE)));
    // Mirror images share a colour.
    Map<List<Double>, Ink> inks = new HashMap<>();
    for (Branch branch : locus.branches()) {
      Point first = branch.points().get(0);
      Ink next = Ink.series(inks.size());
      Ink ink =
          inks.computeIfAbsent(
              List.of(first.value(), first.re(), Math.abs(first.im())), key -> next);
      layers.add(Curve.of(FigureParts.points(branch.points(), Point::re, Point::im), ink));
    }
    Sweep sweep = locus.panel().sweeps().get(0);
    int[] solved =
        IntStream.range(0, sweep.points())
            .filter(i -> locus.leading().status(i, 0).hasValue())
            .toArray();
    if (solved.length == 0) {
      layers.add(FigureParts.corner("no point has a verdict"));
    } else {
      layers.add(marks(locus, solved[0], Marks.Symbol.RING));
      layers.add(marks(locus, solved[solved.length - 1], Marks.Symbol.DOT));
    }
    return layers;
  }

  private static Marks marks(LocusPanel locus, int index, Marks.Symbol symbol) {
    Sweep sweep = locus.panel().sweeps().get(0);
    List<Point> points =
        locus.branches().stream()
            .flatMap(branch -> branch.points().stream())
            .filter(point -> point.index() == index)
            .toList();
    return Marks.of(FigureParts.points(points, Point::re, Point::im), Ink.FOREGROUND, symbol)
        .named(Label.name(sweep.parameter()).then(" = ").then(Label.number(sweep.value(index))));
  }
}
