package org.tauscope.floquet.internal;

/**
 * The errors at which refinement ends, and up to which an exponent is reported. Both are measured
 * against the larger of |Re s| and a unit: one over the longest delay, or the system's rate if that
 * is smaller.
 */
record Tolerances(double unit, double goal) {
  private static final double SMALLEST = 2e-12;
  private static final double SMOOTH = 1e-7;

  /** Where delays pass jumps or kinks on, each digit costs more. */
  private static final double KINKED = 2e-6;

  /**
   * With fewer digits than this an exponent is not reported; nor one that is marginal only for
   * that.
   */
  private static final double LARGEST = 2e-2;

  private static final double LARGEST_MARGINAL = 1e-3;

  /** The rate is the mean of the fastest at which solutions turn, grow or decay. */
  static Tolerances of(PeriodicEquations equations, double rate, boolean kinked) {
    double slow = equations.reach() > 0 ? 1 / equations.reach() : equations.fastestFrequency();
    return new Tolerances(Math.min(rate, slow), kinked ? KINKED : SMOOTH);
  }

  /**
   * Returns an exponent with no less an error than the rounding of the system's own numbers makes.
   */
  Exponent floored(Exponent exponent) {
    double least = SMALLEST * Math.max(unit, Math.abs(exponent.re()));
    return exponent.error() < least ? exponent.withError(least) : exponent;
  }

  /** Returns an exponent's error as a multiple of the goal. */
  double excess(Exponent exponent) {
    return share(exponent) / goal;
  }

  boolean confirms(Exponent exponent) {
    return share(exponent)
        <= (Math.abs(exponent.re()) > exponent.error() ? LARGEST : LARGEST_MARGINAL);
  }

  private double share(Exponent exponent) {
    return exponent.error() / Math.max(unit, Math.abs(exponent.re()));
  }
}
