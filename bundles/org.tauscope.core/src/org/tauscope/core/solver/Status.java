package org.tauscope.core.solver;

import java.util.Locale;

/** The verdict on one system. */
public enum Status {
  /** Every root lies left of the imaginary axis by more than its error. */
  STABLE,
  /** A root lies right of the imaginary axis by more than its error. */
  UNSTABLE,
  /** Zero lies within the error of the leading real part. */
  MARGINAL,
  /** No such system exists. */
  INVALID,
  /** The roots could not be confirmed. */
  FAILED;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Returns the word that result files use. */
  public String label() {
    return label;
  }

  /** Returns whether the point has a leading real part. */
  public boolean hasValue() {
    return this != INVALID && this != FAILED;
  }
}
