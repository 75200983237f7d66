package org.tauscope.core.internal.equilibrium;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.linear.NullSpaces;

/**
 * Picks one member from a family of equilibria, as a conservation law or a symmetry makes: the one
 * nearest to the guess. With the null vectors V and W on the right and the left of the Jacobian,
 * the term W Vᵀ (x - anchor) makes the equations regular, and vanishes at that member.
 */
final class EquilibriumFamily {
  /** A singular value of the equilibrated Jacobian below this is rounding. */
  private static final double NULL = 1e-11;

  /** The same at a start that Newton's method left short of the family, where it slows down. */
  private static final double NEARLY_NULL = 1e-5;

  private static final int NEWTON_STEPS = 60;
  private static final int MOST_ROUNDS = 80;

  private final SteadyEquations steady;
  private final Newton newton;

  EquilibriumFamily(SteadyEquations steady, Newton newton) {
    this.steady = steady;
    this.newton = newton;
  }

  /**
   * Returns the member nearest to the guess, and leaves the equations regular there. Returns null,
   * and leaves them as they are written, if no family is found from the start.
   */
  double @Nullable [] nearest(double[] start, double[] guess, double s) {
    double[] x = member(start, start, s, NULL);
    x = x != null ? x : member(start, start, s, NEARLY_NULL);
    x = x != null && hasNeighbours(x, guess, s) ? x : null;
    double share = 1;
    for (int round = 0; x != null && round < MOST_ROUNDS && share > 1e-3; round++) {
      double[] anchor = x.clone();
      for (int i = 0; i < anchor.length; i++) {
        anchor[i] += share * (guess[i] - anchor[i]);
      }
      double[] next = member(x, anchor, s, NULL);
      double distance = MathArrays.distance(x, guess);
      if (next == null || MathArrays.distance(next, guess) > distance * (1 + 1e-14)) {
        share /= 2;
        continue;
      }
      double moved = MathArrays.distance(next, x);
      x = next;
      if (moved <= 1e-13 * (distance + MathArrays.safeNorm(x))) {
        break;
      }
    }
    if (x == null || !regularise(x, x, s, NULL)) {
      steady.regularise(null);
      return null;
    }
    return x;
  }

  /** Returns any solution from a guess at which the Jacobian happens to be singular, or null. */
  double @Nullable [] solutionFrom(double[] guess, double s) {
    double[] x =
        regularise(guess, guess, s, NULL)
            ? newton.solve(guess, s, Newton.Damping.DESCENDING, NEWTON_STEPS)
            : null;
    steady.regularise(null);
    return x == null ? null : newton.solve(x, s, Newton.Damping.DESCENDING, NEWTON_STEPS);
  }

  /** Returns whether all rates can be balanced but one, which no change of the state alters. */
  boolean driftsFrom(double[] guess, double s) {
    double[] x =
        regularise(guess, guess, s, NULL)
            ? newton.solve(guess, s, Newton.Damping.DESCENDING, NEWTON_STEPS)
            : null;
    steady.regularise(null);
    return x != null && dimensionAt(x, s) > 0 && !steady.solvesAsWritten(x, s);
  }

  /** Returns the dimension of the Jacobian's null space, and leaves the equations as written. */
  int dimensionAt(double[] x, double s) {
    SteadyEquations.Regulariser found = regularise(x, x, s, NULL) ? steady.regulariser() : null;
    steady.regularise(null);
    return found == null ? 0 : found.dimension();
  }

  /** A multiple root has a null space too, but no other solutions along it. */
  private boolean hasNeighbours(double[] x, double[] guess, double s) {
    double size = Math.max(MathArrays.safeNorm(x), MathArrays.safeNorm(guess));
    for (double share : new double[] {0.1, -0.1}) {
      double[] anchor = new double[x.length];
      Arrays.setAll(
          anchor,
          i ->
              x[i] + share * (size > 0 ? size : 1) * (0.3 + (i + 1) * Math.sqrt(2) % 1) / x.length);
      if (member(x, anchor, s, NULL) != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns the member on the plane through an anchor that is normal to the family at a start. */
  private double @Nullable [] member(double[] start, double[] anchor, double s, double threshold) {
    if (!regularise(start, anchor, s, threshold)) {
      return null;
    }
    double[] x = newton.solve(start, s, Newton.Damping.DESCENDING, NEWTON_STEPS);
    return x != null && steady.solvesAsWritten(x, s) ? x : null;
  }

  private boolean regularise(double[] at, double[] anchor, double s, double threshold) {
    steady.regularise(null);
    int n = steady.n;
    if (!steady.evaluate(at, s) || !Arrays.stream(steady.jacobian).allMatch(Double::isFinite)) {
      return false;
    }
    NullSpaces spaces = NullSpaces.of(steady.jacobian, n, threshold);
    steady.charge(20.0 * n * n * n);
    if (spaces.dimension() > 0) {
      steady.regularise(
          new SteadyEquations.Regulariser(spaces.completion(), anchor, spaces.dimension()));
    }
    return spaces.dimension() > 0;
  }
}
