package org.tauscope.solvers.internal.factor;

/**
 * One count of the roots right of a line, with what is needed to carry it over to nearby systems by
 * Rouché's theorem.
 */
public interface CountCertificate {
  /** Returns the real part of the line. */
  double line();

  /** Returns the number of roots right of it. */
  int count();

  /** Returns whether the count provably holds for this factor as it is now loaded. */
  boolean covers(Factor factor);
}
