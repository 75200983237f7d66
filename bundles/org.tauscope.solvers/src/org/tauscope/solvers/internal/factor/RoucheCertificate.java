package org.tauscope.solvers.internal.factor;

import org.tauscope.numerics.linear.Modulus;

/**
 * Carries a quasi-polynomial's count over to a neighbour g, without evaluating g: if |g - f| &lt;
 * |f| along the walked stretch, and outside the disc the lower terms of both stay below the leading
 * one, then both have equally many roots right of the line.
 *
 * <p>|g - f| is bounded by a polynomial in |s|. Changed coefficients enter directly. Moving every
 * delay by at most d changes u by at most |s| d exp(|σ| d) u(σ).
 */
final class RoucheCertificate implements CountCertificate {
  /** Leaves room for the rounding in the comparison itself. */
  private static final double SAFE = 0.98;

  private final double line;
  private final double radius;
  private final double spare;
  private final boolean real;
  private final Channel[] channels;
  private final Polynomial[] delayed;
  private final double[] sizes;
  private final double[] freeRe;
  private final double[] freeIm;

  /** For each j, the greatest |s|^j / |f(s)| on the stretch. */
  private final double[] sensitivity;

  private int count;

  RoucheCertificate(QuasiPolynomial f, double line, double radius, double[] lowerTerms) {
    this.line = line;
    this.radius = radius;
    spare = ChordCount.power(radius, f.degree) - Polynomial.sum(lowerTerms, radius);
    real = f.isReal();
    channels = f.channels.clone();
    delayed = f.delayed;
    freeRe = f.freeRe.clone();
    freeIm = f.freeIm.clone();
    sizes = new double[channels.length];
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = f.envelopes[k].size;
    }
    sensitivity = new double[f.degree + 1];
  }

  /** Notes that |f| is at least the margin on a step that stays within a distance of the origin. */
  void noteMargin(double margin, double distance) {
    double ratio = 1 / margin;
    for (int j = 0; j < sensitivity.length; j++) {
      if (ratio > sensitivity[j]) {
        sensitivity[j] = ratio;
      }
      ratio *= distance;
    }
  }

  void setCount(int count) {
    this.count = count;
  }

  @Override
  public double line() {
    return line;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public boolean covers(Factor factor) {
    if (!(factor instanceof QuasiPolynomial g)
        || g.degree != freeRe.length
        || g.channels.length != channels.length
        || g.isReal() != real) {
      return false;
    }
    double onLine = 0;
    double onRim = 0;
    double radiusPower = 1;
    for (int j = 0; j < freeRe.length; j++) {
      double change = Modulus.of(g.freeRe[j] - freeRe[j], g.freeIm[j] - freeIm[j]);
      onLine += change * sensitivity[j];
      onRim += change * radiusPower;
      radiusPower *= radius;
    }
    for (int k = 0; k < channels.length; k++) {
      double shift = g.channels[k].shiftFrom(channels[k]);
      double exponent = Math.abs(line) * shift;
      if (!(exponent < 0.5)) {
        return false;
      }
      double growth = shift == 0 ? 1 : 1 / (1 - exponent);
      double oldGain = channels[k].gain();
      double newGain = g.channels[k].gain();
      radiusPower = 1;
      for (int j = 0; j < freeRe.length; j++) {
        double old = Math.abs(oldGain) * delayed[k].size[j] * sizes[k];
        double change =
            sizes[k]
                * growth
                * Modulus.of(
                    newGain * g.delayed[k].re[j] - oldGain * delayed[k].re[j],
                    newGain * g.delayed[k].im[j] - oldGain * delayed[k].im[j]);
        onLine += change * sensitivity[j] + old * growth * shift * sensitivity[j + 1];
        onRim += (change + old * (growth - 1)) * radiusPower;
        radiusPower *= radius;
      }
    }
    return onLine < SAFE && onRim < SAFE * spare;
  }
}
