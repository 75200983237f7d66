package org.tauscope.numerics.polynomial;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Polynomials Σ cₖ xᵏ whose coefficients lie side by side in a larger array. The basis is the
 * fastest to evaluate; on an interval of about unit size it loses up to four digits at degree 7.
 */
public final class Monomials {
  private static final int BISECTIONS = 52;

  private Monomials() {}

  /** Returns the coefficients of each Lagrange polynomial of some distinct nodes. */
  public static double[][] lagrange(double... nodes) {
    double[][] basis = new double[nodes.length][nodes.length];
    for (int j = 0; j < nodes.length; j++) {
      double[] product = basis[j];
      product[0] = 1;
      for (int m = 0; m < nodes.length; m++) {
        for (int k = nodes.length - 1; k >= 0 && m != j; k--) {
          product[k] =
              ((k > 0 ? product[k - 1] : 0) - nodes[m] * product[k]) / (nodes[j] - nodes[m]);
        }
      }
    }
    return basis;
  }

  /**
   * Writes the coefficients of the polynomial that takes some values at the nodes of a {@link
   * #lagrange} basis. A constant is reproduced exactly.
   */
  public static void interpolate(double[][] basis, double[] values, double[] into, int offset) {
    Arrays.fill(into, offset, offset + basis.length, 0);
    for (int j = 1; j < basis.length; j++) {
      double rise = values[j] - values[0];
      for (int k = 0; k < basis.length; k++) {
        into[offset + k] += rise * basis[j][k];
      }
    }
    into[offset] += values[0];
  }

  /** Returns the value at x, by Horner's rule. */
  public static double value(double[] coefficients, int offset, int terms, double x) {
    double sum = 0;
    for (int k = terms - 1; k >= 0; k--) {
      sum = sum * x + coefficients[offset + k];
    }
    return sum;
  }

  /** Returns the derivative at x. */
  public static double slope(double[] coefficients, int offset, int terms, double x) {
    double sum = 0;
    for (int k = terms - 1; k > 0; k--) {
      sum = sum * x + k * coefficients[offset + k];
    }
    return sum;
  }

  /**
   * Reports the places between two ends where the slope changes its sign, ascending. Two of them
   * that lie closer than the interval over twice the number of terms may be passed over.
   */
  public static void extrema(
      double[] coefficients, int offset, int terms, double from, double to, DoubleConsumer places) {
    double left = from;
    boolean rose = slope(coefficients, offset, terms, from) > 0;
    for (int j = 1; j <= 2 * terms; j++) {
      double right = from + (to - from) * j / (2 * terms);
      if (slope(coefficients, offset, terms, right) > 0 != rose) {
        double low = left;
        double high = right;
        // The value is flat there, so half the digits of the place give all of its own.
        for (int k = 0; k < BISECTIONS / 2; k++) {
          double middle = (low + high) / 2;
          if (slope(coefficients, offset, terms, middle) > 0 == rose) {
            low = middle;
          } else {
            high = middle;
          }
        }
        places.accept((low + high) / 2);
        rose = !rose;
      }
      left = right;
    }
  }

  /** Turns p(x) into p(factor · x). */
  public static void stretch(double[] coefficients, int offset, int terms, double factor) {
    double power = 1;
    for (int k = 1; k < terms; k++) {
      power *= factor;
      coefficients[offset + k] *= power;
    }
  }
}
