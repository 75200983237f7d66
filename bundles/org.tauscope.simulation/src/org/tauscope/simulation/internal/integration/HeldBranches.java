package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Switching;

/**
 * The branch that is held for each surface, so that the equations are smooth during a step. The
 * plant's own surfaces come first. Then each variable delay has one, whose σ is the time that the
 * delay reads and whose branch is the number of breaking points up to there (Guglielmi and Hairer,
 * Computing breaking points in implicit delay differential equations, 2008).
 */
final class HeldBranches {
  private final @Nullable Switching switching;
  private final double[] own;
  private final double[] held;
  private double[] breaks = new double[16];
  private int breakCount;
  private boolean holding;

  HeldBranches(Equations equations) {
    switching = equations.switching().orElse(null);
    own = new double[switching == null ? 0 : switching.surfaces()];
    long variable =
        IntStream.range(0, equations.delays().size()).filter(equations::isVariable).count();
    held = new double[own.length + (int) variable];
  }

  /** Returns the number of all surfaces. */
  int size() {
    return held.length;
  }

  /** Returns the number of the plant's own surfaces. */
  int own() {
    return own.length;
  }

  boolean isInTime(int surface) {
    return switching != null && surface < own.length && switching.isInTime(surface);
  }

  /** Returns whether the branch is a sign, of which 0 holds on the surface alone. */
  boolean isSign(int surface) {
    return switching != null && surface < own.length && !switching.isStaircase(surface);
  }

  boolean jumps(int surface) {
    return switching == null || surface >= own.length || switching.jumps(surface);
  }

  /** Returns the branch that belongs to a value of σ; it never falls as σ rises. */
  double branchOf(int surface, double sigma) {
    if (surface >= own.length) {
      int found = Arrays.binarySearch(breaks, 0, breakCount, sigma + 0.0);
      return found >= 0 ? found + 1 : -found - 1;
    }
    return (isSign(surface) ? Math.signum(sigma) : Math.floor(sigma)) + 0.0;
  }

  double get(int surface) {
    return held[surface];
  }

  /** Changes a branch, which counts from the next {@link #hold()}. */
  void set(int surface, double branch) {
    held[surface] = branch;
  }

  double[] all() {
    return held.clone();
  }

  void setAll(double[] branches) {
    System.arraycopy(branches, 0, held, 0, held.length);
    hold();
  }

  /** Makes the equations follow the branches that were set. */
  void hold() {
    holding = true;
    restore();
  }

  /** Lets the plant choose its own branches, until {@link #restore}. */
  void release() {
    if (switching != null && own.length > 0) {
      switching.hold(null);
    }
  }

  void restore() {
    if (switching != null && own.length > 0 && holding) {
      System.arraycopy(held, 0, own, 0, own.length);
      switching.hold(own);
    }
  }

  /** Adds a breaking point after all others, for variable delays to cross. */
  void addBreak(double time) {
    if (breakCount == breaks.length) {
      breaks = Arrays.copyOf(breaks, 2 * breakCount);
    }
    breaks[breakCount++] = time;
  }

  /** Returns the start of the smooth stretch of the past that a variable delay is held to. */
  double earliest(int variable) {
    int branch = (int) held[own.length + variable];
    return branch == 0 || !holding ? Double.NEGATIVE_INFINITY : breaks[branch - 1];
  }

  /** Returns the end of that stretch. */
  double latest(int variable) {
    int branch = (int) held[own.length + variable];
    return branch == breakCount || !holding ? Double.POSITIVE_INFINITY : breaks[branch];
  }
}
