package org.tauscope.simulation.internal.integration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tauscope.core.kernel.BreakingPoints;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;

/**
 * The times at which the solution is not smooth, and at which steps therefore end.
 *
 * <p>A breaking point's order is the lowest derivative that jumps. That of the states is 1 at the
 * start, where the control comes on, and at a jump of a delay or of the equations. Each delay that
 * passes over a breaking point makes another of higher order. Where one causes many, they are given
 * up sooner and left to the control of the step size.
 */
final class BreakingSchedule {
  /** The orders of a breaking point in the integrated and in the algebraic signals. */
  record Orders(double integrated, double algebraic) {
    static final Orders JUMP_IN_EQUATIONS = new Orders(1, 0);
    static final Orders KINK_IN_EQUATIONS = new Orders(2, 1);
    static final Orders SMOOTH = new Orders(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    Orders min(Orders other) {
      return new Orders(
          Math.min(integrated, other.integrated), Math.min(algebraic, other.algebraic));
    }
  }

  /**
   * A way by which a breaking point comes back.
   *
   * @param smoothing by how many orders it rises in an algebraic signal that the delay feeds
   */
  private record Path(BreakingPoints propagation, boolean readsAlgebraic, double smoothing) {}

  private static final int MOST_PENDING = 200_000;

  /** Up to so many images of each breaking point, all can be followed to the eighth order. */
  private static final double FEW_IMAGES = 4;

  private final List<Path> paths = new ArrayList<>();
  private final List<PointDelay> moving = new ArrayList<>();
  private final NavigableMap<Double, Orders> pending = new TreeMap<>();
  private final List<Orders> passed = new ArrayList<>();
  private final HeldBranches branches;
  private final double until;
  private final boolean variable;
  private final boolean plantIsAlgebraic;
  private final boolean smooth;
  private final double highestOrder;
  private final double crowding;
  private final double echoCrowding;
  private double lastPassed = Double.NEGATIVE_INFINITY;
  private double next;

  /** The Jacobian tells how strongly the plant's algebraic signals echo. */
  BreakingSchedule(
      InitialValueProblem problem,
      LoopEquations loop,
      LoopJacobian jacobian,
      HeldBranches branches) {
    this.branches = branches;
    until = problem.until();
    next = until;
    variable = loop.arguments().variables() > 0;
    plantIsAlgebraic = !loop.plant().algebraicSignals().isEmpty();
    Map<DelayOperator, Double> ofIntegrated = new LinkedHashMap<>();
    Map<DelayOperator, Double> ofAlgebraic = new LinkedHashMap<>();
    collect(loop, jacobian, ofIntegrated, ofAlgebraic);
    ofIntegrated.forEach((delay, smoothing) -> add(delay, false, smoothing));
    ofAlgebraic.forEach((delay, smoothing) -> add(delay, true, smoothing));
    double images =
        images(path -> path.smoothing() == 0 || path.smoothing() >= 1)
            + 2 * loop.arguments().variables();
    double echoes = images(path -> path.smoothing() > 0 && path.smoothing() < 1);
    boolean recurring = branches.own() > 0 || !moving.isEmpty();
    smooth =
        problem.tolerance() < 1e-6
            && echoes == 0
            && images <= (recurring ? FEW_IMAGES / 2 + 1 : FEW_IMAGES)
            && moving.stream().allMatch(point -> point.breakpoints().isEmpty())
            && Stream.concat(ofIntegrated.keySet().stream(), ofAlgebraic.keySet().stream())
                .allMatch(delay -> delay.densities().isEmpty());
    highestOrder = smooth ? 8 : 4;
    crowding = smooth ? 0 : Math.min(2, Math.log10(Math.max(1, images)));
    echoCrowding = Math.log10(Math.max(1, echoes));
  }

  private void collect(
      LoopEquations loop,
      LoopJacobian jacobian,
      Map<DelayOperator, Double> ofIntegrated,
      Map<DelayOperator, Double> ofAlgebraic) {
    List<Tap> taps = loop.arguments().taps();
    double[] gains = new double[loop.paths()];
    for (LoopJacobian.Entry entry : jacobian.entries()) {
      if (entry.path() >= 0 && loop.isAlgebraic(entry.row()) && loop.isAlgebraic(entry.column())) {
        gains[entry.path()] = Math.max(gains[entry.path()], Math.abs(entry.value()));
      }
    }
    for (int path = 0; path < gains.length; path++) {
      LinkTerm link = path < taps.size() ? null : loop.links().get(path - taps.size());
      Tap tap = link == null ? taps.get(path) : link.tap();
      if (tap == null || (link == null && loop.arguments().isVariable(path))) {
        continue;
      }
      boolean feedsAlgebraic = link == null ? plantIsAlgebraic : link.feedsAlgebraic();
      // An echo smooths nothing, but shrinking a jump thirtyfold is worth about one order.
      double fading = Math.max(1e-3, Math.min(1, -Math.log(gains[path]) / Math.log(30)));
      for (int signal : tap.signals()) {
        if (loop.isAlgebraic(signal)) {
          ofAlgebraic.merge(tap.delay(), fading, Math::min);
        } else {
          ofIntegrated.merge(tap.delay(), feedsAlgebraic ? 0.0 : 1.0, Math::min);
        }
      }
    }
  }

  private void add(DelayOperator delay, boolean readsAlgebraic, double smoothing) {
    paths.add(new Path(BreakingPoints.through(List.of(delay)), readsAlgebraic, smoothing));
    delay.points().stream().filter(point -> point.frequency() > 0).forEach(moving::add);
  }

  private double images(Predicate<Path> counts) {
    return paths.stream().filter(counts).mapToDouble(path -> path.propagation().branching()).sum();
  }

  /** Returns whether breaking points are few enough for a method of the eighth order. */
  boolean isSmooth() {
    return smooth;
  }

  /** Returns the time of the next breaking point, or the end of the simulation. */
  double next() {
    return next;
  }

  /** Returns the longest step that cannot jump over a swing of a moving delay. */
  double longestStep() {
    return moving.stream().mapToDouble(point -> 1 / point.frequency()).min().orElse(until);
  }

  /** Notes a breaking point in the initial signals, before the integration starts at an origin. */
  void addEarlier(double time, double origin) {
    pass(time, origin, new Orders(0, 0));
  }

  /** Notes a later time at which the equations jump. */
  void addLater(double now, double time) {
    schedule(now, time, Orders.JUMP_IN_EQUATIONS);
  }

  /** Notes that the integration has reached a breaking point, which may have been scheduled. */
  void reach(double time, Orders known) {
    Map<Double, Orders> reached = pending.headMap(time + gap(time), true);
    Orders orders = reached.values().stream().reduce(known, Orders::min);
    reached.clear();
    next = pending.isEmpty() ? until : pending.firstKey();
    for (PointDelay point : moving) {
      addLater(time, point.nextBreakpoint(time + gap(time)));
    }
    pass(time, time, orders);
  }

  /** Returns what a variable delay causes that goes from one branch to another. */
  Orders afterCrossing(double branch, double other) {
    Orders orders = Orders.SMOOTH;
    for (int k = (int) Math.min(branch, other); k < Math.max(branch, other); k++) {
      Orders crossed = passed.get(k);
      double order =
          crowding + (plantIsAlgebraic ? crossed.algebraic() + 0.25 : crossed.integrated());
      orders = orders.min(new Orders(Math.floor(order) + 1, order));
    }
    return orders;
  }

  private void pass(double time, double now, Orders orders) {
    if (variable && orders.integrated() < highestOrder) {
      if (time > lastPassed) {
        branches.addBreak(time);
        passed.add(orders);
        lastPassed = time;
      } else {
        passed.set(passed.size() - 1, orders.min(passed.get(passed.size() - 1)));
      }
    }
    for (Path path : paths) {
      boolean echo = path.smoothing() > 0 && path.smoothing() < 1;
      double order =
          (path.readsAlgebraic() ? orders.algebraic() : orders.integrated())
              + (echo ? path.smoothing() + echoCrowding : crowding);
      if (order + 1 <= highestOrder
          && pending.size() + path.propagation().branching() < MOST_PENDING) {
        double algebraic = echo ? order : order + path.smoothing();
        path.propagation()
            .later(
                time,
                (image, more) ->
                    schedule(now, image, new Orders(order + more + 1, algebraic + more)));
      }
    }
  }

  private void schedule(double now, double time, Orders orders) {
    if (time > now + gap(now) && time < until - gap(until)) {
      pending.merge(time, orders, Orders::min);
      next = Math.min(next, time);
    }
  }

  /** Breaking points closer than this are one, rounded differently along different paths. */
  private static double gap(double time) {
    return 256 * Math.ulp(time);
  }
}
