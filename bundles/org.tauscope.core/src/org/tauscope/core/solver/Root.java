package org.tauscope.core.solver;

/**
 * A characteristic root or Floquet exponent.
 *
 * @param re the growth rate
 * @param im the angular frequency
 * @param multiplicity how many roots lie within the error
 * @param error an estimate of the distance to the true root, rounding included
 */
public record Root(double re, double im, int multiplicity, double error) {
  /** Refuses values from which no verdict may follow. */
  public Root {
    if (!Double.isFinite(re) || !Double.isFinite(im) || !(error >= 0) || multiplicity < 1) {
      throw new IllegalArgumentException(
          "no root: " + re + " + " + im + "i, multiplicity " + multiplicity + ", error " + error);
    }
  }
}
