package org.tauscope.solvers.internal.search;

import org.tauscope.solvers.internal.factor.Factor;

/**
 * How far left a factor can be searched: up to a pole, a branch point, or too many roots to count.
 */
final class SearchLimit {
  /** A count takes about this many evaluations at the limit. */
  private static final double GREATEST_EFFORT = 1e6;

  private static final int BISECTIONS = 40;

  private SearchLimit() {}

  static boolean allows(Factor factor, double line) {
    return factor.effort(line) <= GREATEST_EFFORT;
  }

  /**
   * Returns the leftmost line allowed. It depends on the system alone, not on the search so far.
   */
  static double of(Factor factor) {
    double allowed = factor.unit();
    while (!allows(factor, allowed) && Double.isFinite(allowed)) {
      allowed *= 2;
    }
    double barred = -factor.unit();
    while (allows(factor, barred) && Double.isFinite(barred)) {
      allowed = barred;
      barred *= 2;
    }
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (allowed + barred) / 2;
      if (allows(factor, middle)) {
        allowed = middle;
      } else {
        barred = middle;
      }
    }
    return allowed;
  }
}
