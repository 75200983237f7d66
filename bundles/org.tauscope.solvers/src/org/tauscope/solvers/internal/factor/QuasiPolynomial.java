package org.tauscope.solvers.internal.factor;

import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Modulus;

/**
 * The factor f(s) = s^n + P(s) - Σ h_k(s) Q_k(s), with P and each Q_k of degree below n. It stands
 * for one state or one pair of commuting states (n = 1), or for a few states whose delayed part has
 * rank one.
 */
public final class QuasiPolynomial extends Factor {
  final int degree;
  final Polynomial[] delayed;

  /** The coefficients of P less the channels' direct parts. */
  final double[] freeRe;

  final double[] freeIm;

  /** The value and the derivative that {@link #evaluate} leaves. */
  double valueRe;

  double valueIm;
  double slopeRe;
  double slopeIm;

  private final Polynomial free;
  private final boolean real;
  private final Norms norms;
  private double[] productError = {};
  private final double[] freeSize;
  private final double[] freeError;
  private @Nullable ChordCount count;

  /**
   * Creates the factor.
   *
   * @param channelIndices the system's channel for each Q_k
   * @param free P
   * @param delayed each Q_k
   */
  public QuasiPolynomial(
      int[] channelIndices, Polynomial free, Polynomial[] delayed, Norms norms, Budget budget) {
    super(channelIndices, budget);
    this.free = free;
    this.delayed = delayed;
    this.norms = norms;
    degree = free.re.length;
    freeRe = new double[degree];
    freeIm = new double[degree];
    freeSize = new double[degree];
    freeError = new double[degree];
    boolean allReal = free.isReal();
    for (Polynomial q : delayed) {
      allReal &= q.isReal();
    }
    real = allReal;
  }

  /**
   * Adds to the rounding error a polynomial in |s| times the square of the greatest |h_k| ‖M_k‖,
   * and returns this factor.
   */
  public QuasiPolynomial withProductError(double[] coefficients) {
    productError = coefficients;
    return this;
  }

  @Override
  public boolean isReal() {
    return real;
  }

  @Override
  public int degree() {
    return degree;
  }

  @Override
  public double rightLimit() {
    return boundFrom(0) ? counter().rightLimit() : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean newtonStep(double re, double im, NewtonStep out) {
    if (!boundAround(re)) {
      return false;
    }
    evaluate(re, im);
    double inverseNorm = 1 / (slopeRe * slopeRe + slopeIm * slopeIm);
    double stepRe = (valueRe * slopeRe + valueIm * slopeIm) * inverseNorm;
    double stepIm = (valueIm * slopeRe - valueRe * slopeIm) * inverseNorm;
    double inverseSlope = Math.sqrt(inverseNorm);
    double distance = Modulus.of(re, im);
    double noise = noise(distance) * inverseSlope;
    double reach = 2 * (Math.abs(stepRe) + Math.abs(stepIm) + noise);
    boolean bounded = re - reach >= boundedFrom();
    out.set(
        stepRe,
        stepIm,
        noise,
        bounded ? curvature(distance + reach) * inverseSlope / 2 : Double.NaN);
    return Double.isFinite(reach);
  }

  @Override
  public int countRightOf(double sigma, LogSlopePeaks peaks, double stepAllowance) {
    peaks.startLine();
    return boundFrom(sigma) ? counter().rightOf(sigma, peaks) : UNDECIDED;
  }

  @Override
  public @Nullable CountCertificate lastCertificate() {
    return counter().certificate();
  }

  @Override
  void applyGains() {
    for (int j = 0; j < degree; j++) {
      double re = free.re[j];
      double im = free.im[j];
      double error = free.error[j];
      for (int k = 0; k < delayed.length; k++) {
        double direct = channels[k].direct();
        re -= direct * delayed[k].re[j];
        im -= direct * delayed[k].im[j];
        error += Math.abs(direct) * delayed[k].error[j];
      }
      freeRe[j] = re;
      freeIm[j] = im;
      freeSize[j] = Math.abs(re) + Math.abs(im);
      freeError[j] = error;
    }
  }

  @Override
  double rate() {
    return norms.total(channels);
  }

  @Override
  double boundedEffort() {
    double effort = 0;
    double spanPower = 1;
    for (int j = degree - 1; j >= 0; j--) {
      double term = 0;
      for (int k = 0; k < delayed.length; k++) {
        term += Math.abs(channels[k].gain()) * delayed[k].size[j] * envelopes[k].turning;
      }
      effort =
          Math.max(effort, j == degree - 1 ? term : Math.pow(term * spanPower, 1.0 / (degree - j)));
      spanPower *= span();
    }
    return effort;
  }

  /** Computes f and f' at re + i im into the fields. */
  void evaluate(double re, double im) {
    budget.spend(4 + 4.0 * delayed.length);
    double sumRe = 1;
    double sumIm = 0;
    double sumSlopeRe = 0;
    double sumSlopeIm = 0;
    for (int j = degree - 1; j >= 0; j--) {
      double nextSlopeRe = sumSlopeRe * re - sumSlopeIm * im + sumRe;
      sumSlopeIm = sumSlopeRe * im + sumSlopeIm * re + sumIm;
      sumSlopeRe = nextSlopeRe;
      double nextRe = sumRe * re - sumIm * im + freeRe[j];
      sumIm = sumRe * im + sumIm * re + freeIm[j];
      sumRe = nextRe;
    }
    valueRe = sumRe;
    valueIm = sumIm;
    slopeRe = sumSlopeRe;
    slopeIm = sumSlopeIm;
    for (int k = 0; k < delayed.length; k++) {
      subtractChannel(k, re, im);
    }
  }

  /** Returns a bound of the rounding error of f at a distance from the origin. */
  double noise(double distance) {
    double noise = ROUNDING * degree;
    for (int j = degree - 1; j >= 0; j--) {
      double term = freeError[j];
      for (int k = 0; k < delayed.length; k++) {
        Envelope envelope = envelopes[k];
        term +=
            Math.abs(channels[k].gain())
                * (delayed[k].error[j] * envelope.size
                    + delayed[k].size[j] * envelope.error(distance));
      }
      noise = noise * distance + term;
    }
    return productError.length == 0 ? noise : noise + productNoise(distance);
  }

  /** Returns a bound of |f''| within a distance of the origin, where the envelopes hold. */
  double curvature(double distance) {
    double bound = freeCurvature(distance);
    for (int k = 0; k < delayed.length; k++) {
      double[] sizes = delayed[k].size;
      double size = sizes[degree - 1];
      double slope = 0;
      double halfCurvature = 0;
      for (int j = degree - 2; j >= 0; j--) {
        halfCurvature = halfCurvature * distance + slope;
        slope = slope * distance + size;
        size = size * distance + sizes[j];
      }
      Envelope envelope = envelopes[k];
      bound +=
          Math.abs(channels[k].gain())
              * (size * envelope.curvature
                  + 2 * (slope * envelope.slope + halfCurvature * envelope.size));
    }
    return bound;
  }

  /** Returns a bound of the second derivative of the part without delays. */
  double freeCurvature(double distance) {
    double bound = degree * (degree - 1);
    for (int j = degree - 1; j >= 2; j--) {
      bound = bound * distance + j * (j - 1) * freeSize[j];
    }
    return bound;
  }

  private double productNoise(double distance) {
    double greatest = 0;
    for (int k = 0; k < delayed.length; k++) {
      double size =
          Math.abs(channels[k].direct()) + Math.abs(channels[k].gain()) * envelopes[k].size;
      greatest = Math.max(greatest, size * norms.delayed(k));
    }
    return greatest * greatest * Polynomial.sum(productError, distance);
  }

  private void subtractChannel(int k, double re, double im) {
    Polynomial q = delayed[k];
    double qRe = q.re[degree - 1];
    double qIm = q.im[degree - 1];
    double qSlopeRe = 0;
    double qSlopeIm = 0;
    for (int j = degree - 2; j >= 0; j--) {
      double nextSlopeRe = qSlopeRe * re - qSlopeIm * im + qRe;
      qSlopeIm = qSlopeRe * im + qSlopeIm * re + qIm;
      qSlopeRe = nextSlopeRe;
      double nextRe = qRe * re - qIm * im + q.re[j];
      qIm = qRe * im + qIm * re + q.im[j];
      qRe = nextRe;
    }
    channels[k].transfer(re, im, transfer);
    double gain = channels[k].gain();
    double uRe = transfer.re();
    double uIm = transfer.im();
    valueRe -= gain * (qRe * uRe - qIm * uIm);
    valueIm -= gain * (qRe * uIm + qIm * uRe);
    slopeRe -=
        gain
            * (qRe * transfer.slopeRe()
                - qIm * transfer.slopeIm()
                + qSlopeRe * uRe
                - qSlopeIm * uIm);
    slopeIm -=
        gain
            * (qRe * transfer.slopeIm()
                + qIm * transfer.slopeRe()
                + qSlopeRe * uIm
                + qSlopeIm * uRe);
  }

  private ChordCount counter() {
    ChordCount counter = count;
    if (counter == null) {
      counter = new ChordCount(this);
      count = counter;
    }
    return counter;
  }
}
