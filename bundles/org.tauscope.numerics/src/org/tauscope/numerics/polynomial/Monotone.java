package org.tauscope.numerics.polynomial;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Inverts a monotone function to the last digits. */
public final class Monotone {
  private static final int EVALUATIONS = 5000;

  private Monotone() {}

  /** Returns where in [from, to] the function takes the value, or the end that comes nearest. */
  public static double solve(DoubleUnaryOperator function, double value, double from, double to) {
    double first = function.applyAsDouble(from) - value;
    double last = function.applyAsDouble(to) - value;
    if (!(from < to) || Math.signum(first) * Math.signum(last) >= 0) {
      return Math.abs(first) <= Math.abs(last) ? from : to;
    }
    // The search runs on [0, 1], since the solver's accuracy is absolute.
    double width = to - from;
    double size = Math.abs(first - last);
    double resolution = Math.max(1e-16, Math.ulp(Math.max(Math.abs(from), Math.abs(to))) / width);
    double share =
        new BrentSolver(2e-16, resolution / 2, 0)
            .solve(
                EVALUATIONS,
                x -> (function.applyAsDouble(x < 1 ? from + x * width : to) - value) / size,
                0,
                1,
                Math.min(0.99, Math.max(0.01, Math.abs(first) / size)));
    return Math.min(to, from + share * width);
  }
}
