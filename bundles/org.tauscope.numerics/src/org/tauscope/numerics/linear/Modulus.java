package org.tauscope.numerics.linear;

/** The size of a complex number. */
public final class Modulus {
  private Modulus() {}

  /**
   * Returns |re + i im| to rounding, for sizes from 1e-150 to 1e150. {@link Math#hypot} has no such
   * limits, but is too slow for inner loops.
   */
  public static double of(double re, double im) {
    return Math.sqrt(re * re + im * im);
  }
}
