package org.tauscope.core.internal.equilibrium;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.linear.RealLu;

/**
 * Newton's method on a {@link SteadyEquations}, to full precision. Steps are measured against |J⁻¹|
 * times the size of the equations' terms, which is how far rounding can move the solution; so
 * neither the units of the states nor those of the equations matter.
 */
final class Newton {
  /** How a step is shortened. */
  enum Damping {
    NONE,
    /** Until the next step is shorter. */
    DESCENDING,
    /** Also until it crosses no singular Jacobian, behind which other equilibria lie. */
    NEARBY
  }

  private static final double SETTLED = 1e-14;
  private static final double STAGNANT = 1e-9;
  private static final double SHORTEST_SHARE = 1e-10;

  /** Near a multiple root, the root itself lies several settled steps away. */
  private static final double UNCERTAIN = 8 * SETTLED;

  /** Towards a root of the order m, a step covers 1/m of the way. */
  private static final double STEPS_LEFT = 16;

  /** A state that rounding can move by this share of its size may be zero. */
  private static final double VAGUE = 1e-4;

  private final SteadyEquations steady;
  private final RealLu lu;
  private final double[] step;
  private final double[] scale;

  Newton(SteadyEquations steady) {
    this.steady = steady;
    lu = new RealLu(steady.n);
    step = new double[steady.n];
    scale = new double[steady.n];
  }

  /** Returns the solution at s that a start leads to within a budget of steps, or null. */
  double @Nullable [] solve(double[] start, double s, Damping damping, int budget) {
    double[] x = start.clone();
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < budget; iteration++) {
      if (!steady.evaluate(x, s)) {
        return null;
      }
      if (steady.vanishes(0.125)) {
        return x;
      }
      if (!lu.factor(steady.jacobian)) {
        return null;
      }
      lu.solve(steady.residual, step);
      lu.absoluteInverseTimes(steady.terms, scale);
      double size = size(step, scale);
      // Toward a multiple root the steps shrink slowly, but they do; in noise they do not.
      if (size <= SETTLED
          || (size <= STAGNANT && size >= (damping == Damping.NONE ? 0.5 : 0.95) * previous)) {
        double[] last = moved(x, 1);
        // Just beyond a fold the steps stagnate too, though there is no solution.
        return size <= SETTLED || isRegularAt(last, s) || steady.vanishes(64) ? last : null;
      }
      previous = size;
      double share = damping == Damping.NONE || size <= STAGNANT ? 1 : share(x, s, damping);
      if (share == 0) {
        return null;
      }
      x = moved(x, share);
    }
    return vanishing(x, start, s);
  }

  /** Returns whether the Jacobian is regular wherever rounding may have left a solution. */
  boolean isRegularAt(double[] x, double s) {
    if (!steady.evaluate(x, s) || !lu.factor(steady.jacobian)) {
      // An infinite slope is no bifurcation, and is reported as what it is.
      Arrays.fill(scale, 0);
      return !Arrays.stream(steady.jacobian).allMatch(Double::isFinite);
    }
    lu.absoluteInverseTimes(steady.terms, scale);
    lu.solve(steady.residual, step);
    double[] low = new double[x.length];
    double[] high = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double radius = UNCERTAIN * scale[i] + STEPS_LEFT * Math.abs(step[i]);
      low[i] = x[i] - radius;
      high[i] = x[i] + radius;
    }
    if (Arrays.equals(low, high) || steady.isRegularBetween(low, s, high, s)) {
      return true;
    }
    // In a box of mere rounding, a slope without a bound is a jump's, which is reported as such.
    return !steady.isBounded()
        && MathArrays.distance(low, high) <= STAGNANT * MathArrays.safeNorm(x);
  }

  /**
   * Returns a singular solution with zero for the states that rounding cannot tell from it, if that
   * solves the equations too. Near a multiple root, a whole stretch of states does.
   */
  double[] simplest(double[] x, double s) {
    isRegularAt(x, s);
    double[] exact = new double[x.length];
    Arrays.setAll(exact, i -> UNCERTAIN * scale[i] > VAGUE * Math.abs(x[i]) ? 0 : x[i]);
    if (steady.evaluate(exact, s) && !steady.vanishes(0) && lu.factor(steady.jacobian)) {
      lu.solve(steady.residual, step);
      exact = moved(exact, 1);
    }
    double[] between = exact.clone();
    Arrays.setAll(between, i -> (between[i] + x[i]) / 2);
    return steady.evaluate(between, s)
            && steady.vanishes(64)
            && steady.evaluate(exact, s)
            && steady.vanishes(1)
        ? exact
        : x;
  }

  /**
   * Returns a step as long as rounding may have left a singular solution from the true one, in the
   * direction in which it is singular. It is null unless that is a small part of the state.
   */
  double @Nullable [] doubt(double[] x, double s) {
    if (!steady.evaluate(x, s) || !lu.factor(steady.jacobian)) {
      return null;
    }
    double[] doubt = new double[x.length];
    double[] blur = new double[x.length];
    Arrays.setAll(
        blur,
        i ->
            STEPS_LEFT * steady.residual[i]
                + Math.copySign(UNCERTAIN * steady.terms[i], steady.residual[i]));
    lu.solve(blur, doubt);
    double largest = Arrays.stream(x).map(Math::abs).max().orElse(0);
    return Arrays.stream(doubt).allMatch(part -> Math.abs(part) < largest / 2) ? doubt : null;
  }

  /** Returns the share of the step to take, or 0 if none helps. */
  private double share(double[] x, double s, Damping damping) {
    double[] next = new double[x.length];
    double[] common = new double[x.length];
    for (double share = 1; share > SHORTEST_SHARE; share /= 2) {
      double[] trial = moved(x, share);
      if (steady.evaluate(trial, s)) {
        lu.solve(steady.residual, next);
        lu.absoluteInverseTimes(steady.terms, common);
        Arrays.setAll(common, i -> Math.max(common[i], scale[i]));
        if (size(next, common) <= (1 - share / 4) * size(step, common)
            && (damping != Damping.NEARBY || steady.isRegularBetween(x, s, trial, s))) {
          return share;
        }
      }
    }
    return 0;
  }

  private double[] moved(double[] x, double share) {
    double[] next = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double value = x[i] - share * step[i];
      // What is left after the step cancels the state is rounding; the origin should be exact.
      next[i] = Math.abs(value) < SETTLED * Math.abs(x[i]) ? 0 : value;
    }
    return next;
  }

  /** A multiple root at zero is approached for ever, so the states that fade are tried at zero. */
  private double @Nullable [] vanishing(double[] x, double[] start, double s) {
    Arrays.setAll(x, i -> Math.abs(x[i]) < SETTLED * Math.abs(start[i]) ? 0 : x[i]);
    return steady.evaluate(x, s) && steady.vanishes(1) ? x : null;
  }

  private static double size(double[] vector, double[] scale) {
    double size = 0;
    for (int i = 0; i < vector.length; i++) {
      size = Math.max(size, vector[i] == 0 ? 0 : Math.abs(vector[i]) / scale[i]);
    }
    return size;
  }
}
