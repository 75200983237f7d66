package org.tauscope.kernels.internal;

import org.tauscope.core.kernel.Transform;

/**
 * B(w) = exp(-w) I0(w) and B'(w) = exp(-w) (I1(w) - I0(w)) for every complex w, where I0 and I1 are
 * the modified Bessel functions of the first kind. Commons Math has them for real arguments only.
 *
 * <p>The error is below 1e-14 of the scale max(1, exp(-2 Re w)) / sqrt(1 + |w|). Nothing overflows
 * for Re w ≥ 0; to the left, B overflows only where that scale does.
 *
 * <p>Formulas: NIST DLMF 10.25.2 (series), 10.29.1 with 10.35.5 (recurrence and its sum), 10.40.5
 * (large arguments).
 */
final class ScaledBessel {
  /** The series loses a factor I0(|w|) to cancellation on the imaginary axis, 11 at this radius. */
  private static final double SERIES_RADIUS = 4;

  /** The expansion's least term, about exp(-2 |w|), is below rounding from here on. */
  private static final double ASYMPTOTIC_RADIUS = 20;

  private static final PowerSeries IN_QUARTER_SQUARE =
      PowerSeries.withRatios(17, k -> 1.0 / ((double) k * k));
  private static final PowerSeries IN_RECIPROCAL =
      PowerSeries.withRatios(26, k -> (2.0 * k - 1) * (2.0 * k - 1) / (8.0 * k));

  private ScaledBessel() {}

  static void evaluate(double re, double im, Transform out) {
    double norm = re * re + im * im;
    if (norm <= SERIES_RADIUS * SERIES_RADIUS) {
      bySeries(re, im, out);
    } else if (re >= 0) {
      inRightHalfPlane(re, im, norm, out);
    } else {
      // I0 is even, so B(w) = exp(-2w) B(-w).
      inRightHalfPlane(-re, -im, norm, out);
      out.set(out.re(), out.im(), -out.slopeRe(), -out.slopeIm());
      out.delayBy(2, re, im);
    }
  }

  private static void inRightHalfPlane(double re, double im, double norm, Transform out) {
    if (norm < ASYMPTOTIC_RADIUS * ASYMPTOTIC_RADIUS) {
      byRecurrence(re, im, norm, out);
    } else {
      byExpansion(re, Math.abs(im), out);
      if (im == 0) {
        out.set(out.re(), 0, out.slopeRe(), 0);
      } else if (im < 0) {
        out.set(out.re(), -out.im(), out.slopeRe(), -out.slopeIm());
      }
    }
  }

  private static void bySeries(double re, double im, Transform out) {
    IN_QUARTER_SQUARE.evaluate((re - im) * (re + im) / 4, re * im / 2, out);
    out.set(
        out.re(),
        out.im(),
        (out.slopeRe() * re - out.slopeIm() * im) / 2,
        (out.slopeRe() * im + out.slopeIm() * re) / 2);
    out.delayBy(1, re, im);
  }

  /** Miller's backward recurrence, scaled by exp(w) = I0 + 2 Σ Ik. */
  private static void byRecurrence(double re, double im, double norm, Transform out) {
    double stepRe = 2 * re / norm;
    double stepIm = -2 * im / norm;
    double aboveRe = 0;
    double aboveIm = 0;
    double hereRe = 1;
    double hereIm = 0;
    double sumRe = 0;
    double sumIm = 0;
    for (int k = (int) (1.7 * Math.sqrt(norm)) + 20; k > 0; k--) {
      sumRe += hereRe;
      sumIm += hereIm;
      double belowRe = k * stepRe * hereRe + (aboveRe - k * stepIm * hereIm);
      double belowIm = k * stepRe * hereIm + (aboveIm + k * stepIm * hereRe);
      aboveRe = hereRe;
      aboveIm = hereIm;
      hereRe = belowRe;
      hereIm = belowIm;
    }
    sumRe = 2 * sumRe + hereRe;
    sumIm = 2 * sumIm + hereIm;
    double sumNorm = sumRe * sumRe + sumIm * sumIm;
    out.set(hereRe, hereIm, aboveRe - hereRe, aboveIm - hereIm);
    out.multiply(sumRe / sumNorm, -sumIm / sumNorm);
  }

  /** B = (S(1/w) + i exp(-2w) S(-1/w)) / sqrt(2πw) in the first quadrant. */
  private static void byExpansion(double re, double im, Transform out) {
    double size = Math.hypot(re, im);
    double inverseRe = re / size / size;
    double inverseIm = -im / size / size;
    reciprocalSeries(-1, inverseRe, inverseIm, out);
    out.delayBy(2, re, im);
    double waveRe = -out.im();
    double waveIm = out.re();
    double waveSlopeRe = -out.slopeIm();
    double waveSlopeIm = out.slopeRe();
    reciprocalSeries(1, inverseRe, inverseIm, out);
    double sumRe = out.re() + waveRe;
    double sumIm = out.im() + waveIm;
    out.set(
        sumRe,
        sumIm,
        out.slopeRe() + waveSlopeRe - (sumRe * inverseRe - sumIm * inverseIm) / 2,
        out.slopeIm() + waveSlopeIm - (sumRe * inverseIm + sumIm * inverseRe) / 2);
    double rootRe = Math.sqrt(size / 2 + re / 2);
    double scale = 1 / Math.sqrt(2 * Math.PI) / size;
    out.multiply(rootRe * scale, -im / (2 * rootRe) * scale);
  }

  /** Computes S(sign / w) and its derivative with respect to w. */
  private static void reciprocalSeries(
      int sign, double inverseRe, double inverseIm, Transform out) {
    IN_RECIPROCAL.evaluate(sign * inverseRe, sign * inverseIm, out);
    double innerRe = -sign * (inverseRe - inverseIm) * (inverseRe + inverseIm);
    double innerIm = -sign * 2 * inverseRe * inverseIm;
    out.set(
        out.re(),
        out.im(),
        out.slopeRe() * innerRe - out.slopeIm() * innerIm,
        out.slopeRe() * innerIm + out.slopeIm() * innerRe);
  }
}
