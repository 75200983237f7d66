package org.tauscope.solvers.internal.factor;

import org.tauscope.numerics.linear.Modulus;

/**
 * A polynomial in s with complex coefficients, lowest first, and a bound of each coefficient's
 * error.
 */
public final class Polynomial {
  final double[] re;
  final double[] im;
  final double[] size;
  final double[] error;

  /**
   * Creates the polynomial.
   *
   * @param error the errors that the coefficients bring along; that of evaluation is added
   */
  public Polynomial(double[] re, double[] im, double[] error) {
    this.re = re;
    this.im = im;
    this.error = new double[re.length];
    size = new double[re.length];
    for (int j = 0; j < re.length; j++) {
      size[j] = size(re[j], im[j]);
      this.error[j] = error[j] + Factor.ROUNDING * size[j];
    }
  }

  /** Returns |re + i im|, never 0 by underflow, and much sooner than {@link Math#hypot}. */
  public static double size(double re, double im) {
    double size = Modulus.of(re, im);
    return size > 1e-150 ? size : Math.abs(re) + Math.abs(im);
  }

  /** Returns the sum of c[j] r^j. */
  static double sum(double[] c, double r) {
    double value = c[c.length - 1];
    for (int j = c.length - 2; j >= 0; j--) {
      value = value * r + c[j];
    }
    return value;
  }

  boolean isReal() {
    for (double part : im) {
      if (part != 0) {
        return false;
      }
    }
    return true;
  }
}
