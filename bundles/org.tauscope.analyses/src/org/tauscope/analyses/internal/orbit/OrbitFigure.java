package org.tauscope.analyses.internal.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.stability.AxisRange;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.core.Numbers;
import org.tauscope.core.figure.Axis;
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
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.numerics.polynomial.Partition;

/**
 * The picture of an orbit: over the free motion, in time, and its multipliers with the unit circle.
 */
final class OrbitFigure {
  private static final int MOST_STATES = 6;
  private static final int CIRCLE_POINTS = 180;

  /** Multipliers are shown up to this modulus, so that the circle stays visible. */
  private static final double FURTHEST = 6;

  private OrbitFigure() {}

  static Figure of(AnalysisRequest request, List<SolvedOrbit> solved) {
    List<Panel> panels = new ArrayList<>();
    boolean forces =
        solved.stream()
            .flatMap(panel -> panel.orbit().stream())
            .anyMatch(orbit -> orbit.largestForce() > 0);
    for (int i = 0; i < solved.size(); i++) {
      SolvedOrbit panel = solved.get(i);
      panels.add(portrait(panel).titled(Titles.of(request, i)));
      panels.add(multipliers(panel));
      panels.add(inTime(panel, false));
      if (forces) {
        panels.add(inTime(panel, true));
      }
    }
    return Figure.grid(panels).inColumns(!forces ? 3 : solved.size() == 1 ? 2 : 4);
  }

  private static Panel portrait(SolvedOrbit panel) {
    List<String> states = panel.model().states();
    Label across = Label.name(states.get(0));
    PeriodicOrbit orbit = panel.orbit().orElse(null);
    boolean single = states.size() == 1;
    int back = orbit == null ? 0 : (int) Math.round(panel.lag() / panel.step());
    Label up =
        single
            ? across.then(Label.of("({t} − " + Numbers.rounded(back * panel.step(), 2) + ")"))
            : Label.name(states.get(1));
    across = single ? across.then(Label.of("({t})")) : across;
    if (orbit == null) {
      return Panel.of(Axis.of(across), Axis.of(up)).with(FigureParts.corner("no orbit"));
    }
    Points cycle =
        sampled(
            orbit,
            time -> orbit.state(time)[0],
            time -> single ? orbit.state(time - back * panel.step())[0] : orbit.state(time)[1]);
    List<double[]> free = panel.free();
    // The start is a transient, unless the run leaves for good and there is nothing else.
    int skipped =
        Math.min(
            free.size(),
            Math.max(
                single ? back : 0,
                free.size() * panel.step() > 30 * orbit.period() ? free.size() / 6 : 0));
    Points motion =
        Points.view(
            free.size() - skipped,
            k -> free.get(skipped + k)[0],
            k -> single ? free.get(skipped + k - back)[0] : free.get(skipped + k)[1]);
    return Panel.of(axis(across, cycle, motion, true), axis(up, cycle, motion, false))
        .with(
            Curve.of(motion, Ink.GUIDE)
                .named(
                    Label.text(
                        panel.loop() == null || panel.loop().lines().isEmpty()
                            ? "simulation"
                            : "without control")),
            Curve.of(cycle, Ink.HIGHLIGHT).named(Label.text("orbit")));
  }

  /**
   * Holds the orbit, and the free motion as far as that leaves the orbit large enough to be seen.
   */
  private static Axis axis(Label label, Points cycle, Points motion, boolean horizontal) {
    DoubleSummaryStatistics own =
        IntStream.range(0, cycle.size())
            .mapToDouble(k -> horizontal ? cycle.x(k) : cycle.y(k))
            .summaryStatistics();
    double room = 2 * (own.getMax() - own.getMin());
    AxisRange range = new AxisRange();
    range.include(own.getMin());
    range.include(own.getMax());
    for (int k = 0; k < motion.size(); k++) {
      range.include(
          Math.max(
              own.getMin() - room,
              Math.min(own.getMax() + room, horizontal ? motion.x(k) : motion.y(k))));
    }
    return range.axis(label);
  }

  private static Panel inTime(SolvedOrbit panel, boolean force) {
    List<String> states = panel.model().states();
    Label label =
        force
            ? Label.text("force")
            : states.size() == 1 ? Label.name(states.get(0)) : Label.text("states");
    PeriodicOrbit orbit = panel.orbit().orElse(null);
    if (orbit == null) {
      return Panel.of(Axis.of(Label.name("t")), Axis.of(label));
    }
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_STATES, states.size()); i++) {
      int state = i;
      Points points =
          sampled(
              orbit, time -> time, time -> (force ? orbit.force(time) : orbit.state(time))[state]);
      if (!force || IntStream.range(0, points.size()).anyMatch(k -> points.y(k) != 0)) {
        layers.add(
            Curve.of(points, Ink.series(i))
                .named(states.size() == 1 ? Label.NONE : Label.name(states.get(i))));
      }
    }
    return Panel.of(new Axis(Label.name("t"), 0, orbit.period()), Axis.of(label))
        .with(force ? List.of(Rule.atY(0, Ink.GUIDE)) : List.of())
        .with(layers);
  }

  private static Points sampled(PeriodicOrbit orbit, DoubleUnaryOperator x, DoubleUnaryOperator y) {
    double[] times = Partition.unboxed(orbit.times());
    return Points.of(Arrays.stream(times).map(x).toArray(), Arrays.stream(times).map(y).toArray());
  }

  private static Panel multipliers(SolvedOrbit panel) {
    List<SolvedOrbit.Multiplier> all = panel.multipliers();
    double reach =
        1.12
            * all.stream()
                .mapToDouble(SolvedOrbit.Multiplier::modulus)
                .filter(modulus -> modulus <= FURTHEST)
                .reduce(1, Math::max);
    List<Layer> layers = new ArrayList<>(List.of(Rule.atY(0, Ink.GUIDE), Rule.atX(0, Ink.GUIDE)));
    double angle = 2 * Math.PI / CIRCLE_POINTS;
    layers.add(
        Curve.of(
            Points.view(CIRCLE_POINTS + 1, k -> Math.cos(k * angle), k -> Math.sin(k * angle)),
            Ink.FOREGROUND));
    LinearLoop loop = panel.loop();
    if (loop != null && loop.point().trivialModes() > 0) {
      layers.add(
          new Marks(Points.of(1, 0), Ink.FOREGROUND, Marks.Symbol.CROSS, Label.text("trivial")));
    }
    layers.addAll(
        FigureParts.bySide(
            all,
            SolvedOrbit.Multiplier::re,
            SolvedOrbit.Multiplier::im,
            multiplier ->
                Math.abs(multiplier.modulus() - 1) <= multiplier.error()
                    ? 0
                    : (int) Math.signum(multiplier.modulus() - 1)));
    long beyond = all.stream().filter(multiplier -> multiplier.modulus() > FURTHEST).count();
    if (beyond > 0) {
      layers.add(
          FigureParts.corner(
              beyond + " more, up to |μ| = " + Label.number(all.get(0).modulus()).plain()));
    } else if (panel.spectrum().status() == Status.FAILED) {
      layers.add(FigureParts.corner(Status.FAILED.label()));
    }
    return Panel.of(
            new Axis(Label.of("Re {mu}"), -reach, reach),
            new Axis(Label.of("Im {mu}"), -reach, reach))
        .with(layers);
  }
}
