package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tauscope.core.kernel.BreakingPoints;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;

/**
 * The times at which the solution is not smooth, and at which steps therefore end.
 *
 * <p>A kink's order is the lowest derivative of the state that jumps. It is 1 at the start, where
 * the control comes on, and at a jump of a delay. Each delay that passes over a kink makes a new
 * one of higher order. Where one kink begets many, they are given up sooner and left to the control
 * of the step size.
 */
final class Kinks {
  private static final double HIGHEST_ORDER = 4;
  private static final int MOST_PENDING = 200_000;

  /** A way by which a kink comes back, higher in order by {@code smoothing}. */
  record Path(DelayOperator lookback, BreakingPoints propagation, double smoothing) {
    Path(DelayOperator lookback, double smoothing) {
      this(lookback, BreakingPoints.through(List.of(lookback)), smoothing);
    }

    static Path ofState(DelayOperator lookback) {
      return new Path(lookback, 1);
    }

    /** Memory smooths nothing, but shrinking a jump thirtyfold is worth about one order. */
    static Path ofMemory(DelayOperator lookback, double memory) {
      return new Path(lookback, Math.log(1 / Math.abs(memory)) / Math.log(30));
    }
  }

  private final List<Path> paths;
  private final List<PointDelay> moving = new ArrayList<>();
  private final NavigableMap<Double, Double> orders = new TreeMap<>();
  private final double until;
  private final double crowding;

  Kinks(List<Path> paths, Setup setup) {
    this.paths = paths;
    until = setup.until();
    double offspring = 0;
    for (Path path : paths) {
      offspring += path.smoothing() == 1 ? path.propagation().branching() : 0;
      path.lookback().points().stream().filter(head -> head.frequency() > 0).forEach(moving::add);
    }
    crowding = Math.min(2, Math.log10(Math.max(1, offspring)));
    schedule(0, setup.start(), 1);
    for (PointDelay head : moving) {
      schedule(0, head.nextBreakpoint(gap(0)), 1);
    }
    beget(0, setup.initial().equals(setup.history()) ? 1 : 0);
  }

  /** Returns the time of the next kink, or the end of the simulation. */
  double next() {
    return orders.isEmpty() ? until : orders.firstKey();
  }

  /** Returns the longest step that cannot jump over a swing of a moving delay. */
  double longestStep() {
    return moving.stream().mapToDouble(head -> 1 / head.frequency()).min().orElse(until);
  }

  /** Notes that the integration has reached the next kink. */
  void reach(double time) {
    Map<Double, Double> reached = orders.headMap(time + gap(time), true);
    double order = reached.values().stream().min(Double::compare).orElse(HIGHEST_ORDER);
    reached.clear();
    for (PointDelay head : moving) {
      schedule(time, head.nextBreakpoint(time + gap(time)), 1);
    }
    beget(time, order);
  }

  private void beget(double time, double order) {
    for (Path path : paths) {
      double penalty =
          path.smoothing() == 1
              ? crowding
              : Math.log10(Math.max(1, path.propagation().branching()));
      double next = order + path.smoothing() + penalty;
      if (next > HIGHEST_ORDER || orders.size() > MOST_PENDING) {
        continue;
      }
      if (path.propagation().branching() < MOST_PENDING) {
        path.propagation()
            .later(time, (later, smoothing) -> schedule(time, later, next + smoothing));
      }
    }
  }

  private void schedule(double now, double time, double order) {
    if (time > now + gap(now) && time < until - gap(until)) {
      orders.merge(time, order, Math::min);
    }
  }

  /** Kinks closer than this are one kink, rounded differently along different paths. */
  private static double gap(double time) {
    return 256 * Math.ulp(time);
  }
}
