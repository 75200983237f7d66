package org.tauscope.solvers.internal.factor;

import org.apache.commons.math3.util.FastMath;
import org.tauscope.numerics.linear.Modulus;

/**
 * What one inversion of Δ_a = aI - A - Σ h_k(a) M_k tells a count. With X = Δ_a⁻¹, any Δ(s) with
 * the same matrices is (I + E) Δ_a, where E = (s - a) X - Σ (h_k(s) - h_k(a)) M_k X. So the inner
 * products of X and the M_k X give ‖E‖_F, and their traces tr E, also on another line and for other
 * gains and delays. The sample thereby serves neighbouring systems without a new inversion.
 */
final class ResolventSample {
  /** How large ‖E‖_F may grow. */
  static final double REACH = 0.9;

  /** Covers what cancels in a sum of inner products. */
  private static final double CANCELLATION = 1e-12;

  final double height;
  final double argument;

  /** How far up and down the present line ‖E‖_F stays within reach. */
  double radius;

  /** The present f'/f at its height; only an estimate for another system. */
  double logSlopeRe;

  double logSlopeIm;

  private final int terms;

  /** The factors of X and of each M_k X in Δ_a X: a, then each -h_k(a). */
  private final double[] factorRe;

  private final double[] factorIm;
  private final double[] traceRe;
  private final double[] traceIm;

  /** The inner products of X and the M_k X, row by row; empty if it serves one system only. */
  private double[] gramRe = {};

  private double[] gramIm = {};
  private double firstRadius;

  /** Takes the point at which the factor was last evaluated. */
  ResolventSample(DenseFactor f, double sigma, double height) {
    this.height = height;
    argument = FastMath.atan2(f.work.phaseIm(), f.work.phaseRe());
    logSlopeRe = f.logSlopeRe;
    logSlopeIm = f.logSlopeIm;
    terms = f.traceRe.length;
    traceRe = f.traceRe.clone();
    traceIm = f.traceIm.clone();
    factorRe = new double[terms];
    factorIm = new double[terms];
    factorRe[0] = sigma;
    factorIm[0] = height;
    for (int k = 1; k < terms; k++) {
      factorRe[k] = -f.valueRe[k - 1] - f.channels[k - 1].direct();
      factorIm[k] = -f.valueIm[k - 1];
    }
  }

  /** Sets the radius from the inner products, which it keeps for later systems. */
  void measure(DenseFactor f, ResolventNorms norms, double range) {
    gramRe = new double[terms * terms];
    gramIm = new double[terms * terms];
    norms.innerProducts(f, gramRe, gramIm);
    firstRadius = radius(f, factorRe[0], range);
    radius = firstRadius;
  }

  /** Sets the radius for the loaded system on a line; returns whether it is still worth keeping. */
  boolean reuse(DenseFactor f, double sigma) {
    if (gramRe.length == 0) {
      return false;
    }
    double range = f.narrowTo(sigma, height);
    f.evaluateChannels(sigma, height);
    radius = radius(f, sigma, range);
    logSlopeRe = traceRe[0];
    logSlopeIm = traceIm[0];
    for (int k = 1; k < terms; k++) {
      logSlopeRe -= f.slopeRe[k - 1] * traceRe[k] - f.slopeIm[k - 1] * traceIm[k];
      logSlopeIm -= f.slopeRe[k - 1] * traceIm[k] + f.slopeIm[k - 1] * traceRe[k];
    }
    return radius > firstRadius / 3;
  }

  /** Returns Im tr E at the point where the channels have just been evaluated. */
  double imaginaryTrace(DenseFactor f, double sigma, double at) {
    double sum = (at - height) * traceRe[0] + (sigma - factorRe[0]) * traceIm[0];
    for (int k = 1; k < terms; k++) {
      sum += offsetRe(f, sigma, k) * traceIm[k] + offsetIm(f, k) * traceRe[k];
    }
    return sum;
  }

  /**
   * Returns the t up to which t · first + t²/2 · second stays within reach.
   *
   * @param first ‖Δ'X‖
   * @param second Σ max|h_k''| ‖M_k X‖
   */
  static double byTaylor(double first, double second) {
    return 2 * REACH / (first + Math.sqrt(first * first + 2 * second * REACH));
  }

  /**
   * At a distance t along the line, E = E₀ + i t Δ'X + a rest below t²/2 Σ max|h_k''| ‖M_k X‖.
   * Where the delayed terms are small, their size bounds them better.
   */
  private double radius(DenseFactor f, double sigma, double range) {
    double offset = 0;
    double tangent = 0;
    double cross = 0;
    double second = 0;
    double whole = 0;
    double offsetSizes = 0;
    double tangentSizes = 0;
    for (int k = 0; k < terms; k++) {
      double pRe = offsetRe(f, sigma, k);
      double pIm = offsetIm(f, k);
      double qRe = k == 0 ? 1 : -f.slopeRe[k - 1];
      double qIm = k == 0 ? 0 : -f.slopeIm[k - 1];
      for (int l = 0; l < terms; l++) {
        double gRe = gramRe[l * terms + k];
        double gIm = gramIm[l * terms + k];
        double rRe = offsetRe(f, sigma, l);
        double rIm = offsetIm(f, l);
        double uRe = l == 0 ? 1 : -f.slopeRe[l - 1];
        double uIm = l == 0 ? 0 : -f.slopeIm[l - 1];
        offset += rRe * (gRe * pRe - gIm * pIm) + rIm * (gRe * pIm + gIm * pRe);
        double imageRe = gRe * qRe - gIm * qIm;
        double imageIm = gRe * qIm + gIm * qRe;
        tangent += uRe * imageRe + uIm * imageIm;
        cross += rRe * imageIm - rIm * imageRe;
      }
      double square = gramRe[k * terms + k];
      double norm = Math.sqrt(square);
      offsetSizes += (pRe * pRe + pIm * pIm) * square;
      tangentSizes += (qRe * qRe + qIm * qIm) * square;
      if (k == 0) {
        whole += Math.abs(pRe) * norm;
      } else {
        Channel channel = f.channels[k - 1];
        double gain = Math.abs(channel.gain());
        double apart = Modulus.of(factorRe[k] + channel.direct(), factorIm[k]);
        second += gain * f.envelopes[k - 1].curvature * norm;
        whole += (gain * f.envelopes[k - 1].wideSize + apart) * norm;
      }
    }
    offset += CANCELLATION * offsetSizes;
    tangent += CANCELLATION * tangentSizes;
    double t = Math.min(range, byTaylor(Math.sqrt(tangent), second));
    t = offset > 0 ? shortened(t, offset, Math.abs(cross), tangent, second) : t;
    return Math.max(t, (REACH - whole) / Math.sqrt(gramRe[0]));
  }

  /** Returns a distance of at most t at which sqrt(offset + 2 t cross + t² tangent) + rest fits. */
  private static double shortened(
      double t, double offset, double cross, double tangent, double second) {
    double start = Math.sqrt(offset);
    double end = Math.sqrt(offset + t * (2 * cross + t * tangent)) + t * t * second / 2;
    // The bound is convex in t, so it lies below its chord.
    return start < REACH ? t * Math.min(1, (REACH - start) / (end - start)) : 0;
  }

  private double offsetRe(DenseFactor f, double sigma, int k) {
    return (k == 0 ? sigma : -f.valueRe[k - 1] - f.channels[k - 1].direct()) - factorRe[k];
  }

  private double offsetIm(DenseFactor f, int k) {
    return k == 0 ? 0 : -f.valueIm[k - 1] - factorIm[k];
  }
}
