package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauscope.core.loop.Switching;

/**
 * Keeps the held branches in step with the solution. It watches σ of each surface that depends on
 * the state, then each variable delay, which must not turn negative, and last the weight of each
 * sliding motion.
 *
 * <p>Right after a switch, rounding can leave σ on the wrong side. Such a surface is anchored: it
 * counts as crossed only once σ has moved further that way.
 */
final class Switches {
  /** A change of σ by this share of its size, at one instant, is a jump. */
  private static final double JUMP = 1e-7;

  private static final double ROUNDING = 1e-14;

  private final RightHandSide equations;
  private final LoopEquations loop;
  private final HeldBranches branches;
  private final SlidingMotion sliding;
  private final double tolerance;
  private final double timeScale;
  private final int surfaces;
  private final int lags;
  private final boolean[] inTime;
  private final boolean watchful;
  private final double[] anchors;
  private final double[] sizes;
  private final double[] rates;
  private double now;

  /** The time scale is that of the terms whose rounding enters a variable delay. */
  Switches(
      RightHandSide equations,
      HeldBranches branches,
      SlidingMotion sliding,
      double tolerance,
      double timeScale) {
    this.timeScale = timeScale;
    this.equations = equations;
    this.branches = branches;
    this.sliding = sliding;
    this.tolerance = tolerance;
    loop = equations.loop();
    surfaces = branches.size();
    lags = loop.arguments().variables();
    inTime = new boolean[surfaces];
    for (int k = 0; k < surfaces; k++) {
      inTime[k] = branches.isInTime(k);
    }
    watchful = IntStream.range(0, surfaces).anyMatch(k -> !inTime[k]);
    anchors = new double[surfaces];
    Arrays.fill(anchors, Double.NaN);
    sizes = new double[capacity()];
    Arrays.fill(sizes, surfaces + lags, sizes.length, 1);
    rates = new double[loop.signals()];
  }

  /** Returns whether anything has to be watched during a step. */
  boolean isWatchful() {
    return watchful;
  }

  /** Returns the most quantities that can be watched. */
  int capacity() {
    return 2 * surfaces + lags;
  }

  /** Returns the number of quantities that are watched at present. */
  int count() {
    return surfaces + lags + sliding.size();
  }

  /** Computes the watched quantities. */
  void evaluate(double time, double[] values, double[] watched) {
    if (sliding.isActive()) {
      equations.evaluate(time, values, rates);
      for (int mode = 0; mode < sliding.size(); mode++) {
        watched[surfaces + lags + mode] = sliding.weight(mode);
      }
    }
    loop.surfaces(time, values, watched);
    for (int v = 0; v < lags; v++) {
      watched[surfaces + v] = loop.arguments().lag(v);
    }
  }

  /** Returns the greatest magnitude that a quantity has had. */
  double size(int k) {
    return sizes[k];
  }

  /** Returns whether a value of a quantity calls for a switch. */
  boolean isCrossed(int k, double value) {
    if (k >= surfaces + lags) {
      return SlidingMotion.sideOf(value) != 0;
    }
    if (k >= surfaces) {
      return value < -100 * tolerance * sizes[k] - ROUNDING * (now + timeScale);
    }
    if (inTime[k] || sliding.holds(k) || !Double.isFinite(value)) {
      return false;
    }
    double side = Math.signum(branches.branchOf(k, value) - branches.get(k));
    return side != 0
        && !(side * (value - anchors[k]) <= ROUNDING * sizes[k])
        && branches.branchOf(k, value - side * slack(k)) != branches.get(k);
  }

  /** A solution may run along a kink, or a read time along a breaking point, within rounding. */
  private double slack(int k) {
    if (k >= branches.own()) {
      return ROUNDING * (now + timeScale + sizes[k + lags]);
    }
    return branches.jumps(k) ? 0 : ROUNDING * sizes[k];
  }

  /** Takes in the quantities at the end of a step. */
  void advance(double time, double[] watched) {
    now = time;
    for (int k = 0; k < surfaces + lags; k++) {
      sizes[k] = Double.isFinite(watched[k]) ? Math.max(sizes[k], Math.abs(watched[k])) : sizes[k];
      if (k < surfaces && sliding.holds(k)) {
        anchors[k] = watched[k];
      } else if (k < surfaces && branches.branchOf(k, watched[k]) == branches.get(k)) {
        anchors[k] = Double.NaN;
      }
    }
  }

  /** Holds the branches that the surfaces in time take at a time. */
  void holdInTime(double time) {
    Optional<Switching> switching = loop.plant().switching();
    if (switching.isPresent() && branches.own() > 0) {
      double[] own = new double[branches.own()];
      switching.get().branches(time, new double[loop.plant().arguments()], own);
      for (int k = 0; k < own.length; k++) {
        if (inTime[k]) {
          branches.set(k, own[k]);
        }
      }
      branches.hold();
    }
  }

  /** Brings all branches into line with a point at which σ may have jumped. */
  void settle(double time, double[] values) {
    double[] watched = new double[capacity()];
    boolean changed = watchful;
    // Each round settles at least one more level of nested surfaces.
    for (int round = 0; changed && round <= 2 * surfaces; round++) {
      branches.hold();
      evaluate(time, values, watched);
      changed = false;
      for (int k = surfaces; k < surfaces + lags; k++) {
        sizes[k] = watched[k] > sizes[k] ? watched[k] : sizes[k];
      }
      for (int k = 0; k < surfaces; k++) {
        if (!inTime[k]
            && !sliding.holds(k)
            && Double.isFinite(watched[k])
            && isFree(k, watched[k])) {
          double branch = branches.branchOf(k, watched[k]);
          changed |= branch != branches.get(k);
          branches.set(k, branch);
          anchors[k] = Double.NaN;
        }
      }
      changed = changed || leaveSliding(watched);
    }
    branches.hold();
  }

  private boolean isFree(int k, double sigma) {
    return !(Math.abs(sigma - anchors[k]) <= JUMP * sizes[k]);
  }

  private boolean leaveSliding(double[] watched) {
    for (int mode = 0; mode < sliding.size(); mode++) {
      int surface = sliding.surfaceOf(mode);
      double side = SlidingMotion.sideOf(watched[surfaces + lags + mode]);
      if (side != 0 || isFree(surface, watched[surface])) {
        sliding.end(mode, side > 0);
        return true;
      }
    }
    return false;
  }

  /** Returns the index of a delay of the plant that is negative, or -1. */
  int negativeDelay(double time, double[] values) {
    loop.arguments().at(time, values);
    for (int v = 0; v < lags; v++) {
      if (isCrossed(surfaces + v, loop.arguments().lag(v))) {
        return loop.arguments().delayOf(v);
      }
    }
    return -1;
  }

  /**
   * Switches at the end of a step that was cut short there, and starts or ends a sliding motion.
   *
   * @param watched the quantities at that time
   * @param later the quantities a little later, had nothing switched
   */
  void cross(double time, double[] values, double[] watched, double[] later) {
    int[] crossed = IntStream.range(0, count()).filter(k -> isCrossed(k, watched[k])).toArray();
    advance(time, watched);
    for (int i = crossed.length - 1; i >= 0 && crossed[i] >= surfaces + lags; i--) {
      sliding.end(crossed[i] - surfaces - lags, watched[crossed[i]] > 0.5);
    }
    int[] own = Arrays.stream(crossed).filter(k -> k < surfaces).toArray();
    double[] before = branches.all();
    boolean mayStick = Arrays.stream(own).anyMatch(branches::jumps);
    double approach = mayStick ? sigmaRate(own[0], time, values) : 0;
    for (int k : own) {
      boolean passing = branches.isSign(k) && watched[k] == 0 && Double.isFinite(later[k]);
      branches.set(
          k, branches.branchOf(k, passing && later[k] * before[k] < 0 ? later[k] : watched[k]));
      anchors[k] = watched[k];
    }
    settle(time, values);
    double direction = mayStick ? Math.signum(branches.get(own[0]) - before[own[0]]) : 0;
    if (mayStick && direction * sigmaRate(own[0], time, values) < 0) {
      if (direction * approach > 0) {
        double[] after = branches.all();
        sliding.begin(time, own[0], before, after);
      } else {
        // Both sides point back, so the solution only grazed the surface.
        branches.setAll(before);
      }
    }
    advance(time, watched);
  }

  private double sigmaRate(int surface, double time, double[] values) {
    equations.evaluate(time, values, rates);
    return sliding.sigmaRates(time, values, rates)[surface];
  }
}
