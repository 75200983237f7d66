package org.tauscope.kernels.internal;

import java.util.function.IntToDoubleFunction;
import org.tauscope.core.kernel.Transform;

/** A truncated power series with real coefficients that starts with 1. */
final class PowerSeries {
  private final double[] coefficients;

  private PowerSeries(double[] coefficients) {
    this.coefficients = coefficients;
  }

  /** Returns the series whose k-th coefficient is the one before it times ratio(k). */
  static PowerSeries withRatios(int terms, IntToDoubleFunction ratio) {
    double[] coefficients = new double[terms];
    coefficients[0] = 1;
    for (int k = 1; k < terms; k++) {
      coefficients[k] = coefficients[k - 1] * ratio.applyAsDouble(k);
    }
    return new PowerSeries(coefficients);
  }

  /** Computes the sum and its derivative at re + i im by Horner's rule. */
  void evaluate(double re, double im, Transform out) {
    double valueRe = 0;
    double valueIm = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      double nextSlopeRe = slopeRe * re + (valueRe - slopeIm * im);
      slopeIm = slopeRe * im + (valueIm + slopeIm * re);
      slopeRe = nextSlopeRe;
      double nextValueRe = valueRe * re + (coefficients[k] - valueIm * im);
      valueIm = valueRe * im + valueIm * re;
      valueRe = nextValueRe;
    }
    out.set(valueRe, valueIm, slopeRe, slopeIm);
  }
}
