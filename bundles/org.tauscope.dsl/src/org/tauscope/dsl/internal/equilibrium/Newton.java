package org.tauscope.dsl.internal.equilibrium;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on a {@link Balance}, to full precision. Steps are measured against |J⁻¹| times
 * the size of the equations' terms, which is how far rounding can move the solution; so neither the
 * units of the states nor those of the equations matter.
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

  private final Balance balance;
  private final Inverse inverse;
  private final double[] step;
  private final double[] scale;

  Newton(Balance balance) {
    this.balance = balance;
    inverse = new Inverse(balance.n);
    step = new double[balance.n];
    scale = new double[balance.n];
  }

  /** Returns the solution at s that a start leads to within a budget of steps, or null. */
  double @Nullable [] solve(double[] start, double s, Damping damping, int budget) {
    double[] x = start.clone();
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < budget; iteration++) {
      if (!balance.evaluate(x, s)) {
        return null;
      }
      if (balance.vanishes(0.125)) {
        return x;
      }
      if (!inverse.of(balance.jacobian)) {
        return null;
      }
      inverse.times(balance.residual, step);
      inverse.absoluteTimes(balance.terms, scale);
      double size = size(step, scale);
      if (size <= SETTLED || (size <= STAGNANT && size >= previous / 2)) {
        return moved(x, 1);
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

  /**
   * Returns a solution whose linearisation can be trusted, or null. On a bifurcation, rounding
   * alone would decide the sign of a root, so there only a solution without any residual will do.
   */
  double @Nullable [] decided(double[] x, double s) {
    if (!balance.evaluate(x, s) || balance.vanishes(0) || !inverse.of(balance.jacobian)) {
      return x;
    }
    inverse.absoluteTimes(balance.terms, scale);
    double[] low = new double[x.length];
    double[] high = new double[x.length];
    double[] exact = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      low[i] = x[i] - Balance.ROUNDING * scale[i];
      high[i] = x[i] + Balance.ROUNDING * scale[i];
      exact[i] = low[i] <= 0 && high[i] >= 0 ? 0 : x[i];
    }
    if (balance.isRegularBetween(low, s, high, s)) {
      return x;
    }
    if (balance.evaluate(exact, s) && inverse.of(balance.jacobian)) {
      inverse.times(balance.residual, step);
      exact = moved(exact, 1);
    }
    return balance.evaluate(exact, s) && balance.vanishes(0) ? exact : null;
  }

  /** Returns the share of the step to take, or 0 if none helps. */
  private double share(double[] x, double s, Damping damping) {
    double[] next = new double[x.length];
    double[] common = new double[x.length];
    for (double share = 1; share > SHORTEST_SHARE; share /= 2) {
      double[] trial = moved(x, share);
      if (balance.evaluate(trial, s)) {
        inverse.times(balance.residual, next);
        inverse.absoluteTimes(balance.terms, common);
        Arrays.setAll(common, i -> Math.max(common[i], scale[i]));
        if (size(next, common) <= (1 - share / 4) * size(step, common)
            && (damping != Damping.NEARBY || balance.isRegularBetween(x, s, trial, s))) {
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
    return balance.evaluate(x, s) && balance.vanishes(1) ? x : null;
  }

  private static double size(double[] vector, double[] scale) {
    double size = 0;
    for (int i = 0; i < vector.length; i++) {
      size = Math.max(size, vector[i] == 0 ? 0 : Math.abs(vector[i]) / scale[i]);
    }
    return size;
  }
}
