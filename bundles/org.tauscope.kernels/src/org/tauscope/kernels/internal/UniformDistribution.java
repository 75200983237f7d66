package org.tauscope.kernels.internal;

import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;

/**
 * The uniform distribution on [0, 1], with G(z) = (1 - exp(-z)) / z. Its Taylor series serves for
 * |z| &lt; 1/2, where the quotient cancels. Accurate to 1e-15 of G(Re z) in the whole plane.
 */
enum UniformDistribution implements Distribution {
  INSTANCE;

  private static final double SERIES_RADIUS = 0.5;
  private static final PowerSeries SERIES = PowerSeries.withRatios(16, k -> -1.0 / (k + 1));

  @Override
  public void transform(double re, double im, Transform out) {
    double norm = re * re + im * im;
    if (norm < SERIES_RADIUS * SERIES_RADIUS) {
      SERIES.evaluate(re, im, out);
      return;
    }
    double inverseRe = re / norm;
    double inverseIm = -im / norm;
    out.set(1, 0, 0, 0);
    out.delayBy(1, re, im);
    double valueRe = (1 - out.re()) * inverseRe + out.im() * inverseIm;
    double valueIm = (1 - out.re()) * inverseIm - out.im() * inverseRe;
    double gapRe = out.re() - valueRe;
    double gapIm = out.im() - valueIm;
    out.set(
        valueRe,
        valueIm,
        gapRe * inverseRe - gapIm * inverseIm,
        gapRe * inverseIm + gapIm * inverseRe);
  }

  @Override
  public double density(double u) {
    return u >= 0 && u <= 1 ? 1 : 0;
  }

  @Override
  public Distribution mirrored() {
    return this;
  }
}
