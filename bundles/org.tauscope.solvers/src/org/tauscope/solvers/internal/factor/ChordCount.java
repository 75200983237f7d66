package org.tauscope.solvers.internal.factor;

import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.linear.Modulus;

/**
 * Counts a quasi-polynomial's roots right of a line.
 *
 * <p>With w = s - centre, f = w^n + (lower terms), and outside a disc the lower terms are smaller
 * than w^n. There the argument of f is known, so only the line's stretch inside the disc is walked.
 * Between two points a step h apart, f strays from its chord by at most max|f''| h²/8. A step is
 * taken only if the chord passes the origin at a greater distance, so the polygon of values winds
 * exactly as f does.
 */
final class ChordCount {
  /** The share of the chord's distance from the origin by which f may stray. */
  private static final double STRAY = 0.4;

  /** Room around the disc of roots, so that nearby systems' roots lie within it too. */
  private static final double ROOM = 1.15;

  /** Where f exceeds the whole line's noise by this factor, a tighter bound would gain nothing. */
  private static final double FAR_ABOVE_NOISE = 1e6;

  private final QuasiPolynomial f;
  private final double[] lowerTerms;
  private final double[] delayedTerms;
  private double centreRe;
  private double centreIm;
  private @Nullable RoucheCertificate certificate;

  ChordCount(QuasiPolynomial f) {
    this.f = f;
    lowerTerms = new double[f.degree];
    delayedTerms = new double[f.degree];
  }

  @Nullable CountCertificate certificate() {
    return certificate;
  }

  double rightLimit() {
    double radius = ROOM * rootRadius();
    return Math.max(0, centreRe + radius) + 0.01 * f.unit();
  }

  int rightOf(double sigma, LogSlopePeaks peaks) {
    double radius = ROOM * rootRadius() + 0.1 * f.unit();
    double x = sigma - centreRe;
    certificate = null;
    if (!Double.isFinite(radius)) {
      return Factor.UNDECIDED;
    }
    RoucheCertificate next =
        new RoucheCertificate(f, sigma, Math.max(radius, Math.abs(x)), lowerTerms);
    int count;
    if (Math.abs(x) >= radius) {
      count = x < 0 ? f.degree : 0;
    } else {
      count = walk(sigma, Math.sqrt((radius - x) * (radius + x)), peaks, next);
      peaks.endPeak();
    }
    if (count != Factor.UNDECIDED) {
      next.setCount(count);
      certificate = next;
    }
    return count;
  }

  /** Returns a radius about the centre beyond which |w|^n exceeds the lower terms. */
  private double rootRadius() {
    int n = f.degree;
    centreRe = n == 1 ? -f.freeRe[0] : 0;
    centreIm = n == 1 ? -f.freeIm[0] : 0;
    for (int j = 0; j < n; j++) {
      delayedTerms[j] = 0;
      for (int k = 0; k < f.delayed.length; k++) {
        delayedTerms[j] +=
            Math.abs(f.channels[k].gain()) * f.delayed[k].size[j] * f.envelopes[k].size;
      }
      lowerTerms[j] = delayedTerms[j] + (n == 1 ? 0 : Modulus.of(f.freeRe[j], f.freeIm[j]));
    }
    if (n == 1) {
      return lowerTerms[0];
    }
    double radius = 0.1 * f.unit();
    while (power(radius, n) <= Polynomial.sum(lowerTerms, radius) && Double.isFinite(radius)) {
      radius *= 1.5;
    }
    return radius;
  }

  private int walk(
      double sigma, double halfLength, LogSlopePeaks peaks, RoucheCertificate margins) {
    boolean upperHalfOnly = f.isReal();
    double top = centreIm + halfLength;
    double y = upperHalfOnly ? 0 : centreIm - halfLength;
    f.evaluate(sigma, y);
    recordLogSlope(peaks, y);
    double re = f.valueRe;
    double im = upperHalfOnly ? 0 : f.valueIm;
    int startSheet = upperHalfOnly ? 0 : outerSheet(sigma, y);
    boolean startsNegative = re < 0;
    int turns = 0;
    double mostNoise = f.noise(Modulus.of(sigma, Math.max(Math.abs(y), Math.abs(top))));
    double step = 0;
    double range = 0;
    boolean refused = false;
    while (y < top) {
      double size = Modulus.of(re, im);
      if (refused) {
        step /= 2;
      } else {
        range = f.narrowTo(sigma, y);
        step = proposeStep(size, Modulus.of(sigma, y), step, range);
      }
      double next = Math.min(top, y + step);
      step = next - y;
      double distance = Modulus.of(sigma, Math.max(Math.abs(y), Math.abs(next)));
      double noise = size > FAR_ABOVE_NOISE * mostNoise ? mostNoise : f.noise(distance);
      if (!(step > 0 && size > 4 * noise)) {
        return Factor.UNDECIDED;
      }
      f.evaluate(sigma, next);
      double clearance = distanceFromOrigin(re, im, f.valueRe, f.valueIm);
      double stray = stray(step, distance, step <= range);
      refused = !(stray <= STRAY * clearance && clearance > 2 * noise);
      if (!refused) {
        margins.noteMargin(clearance - stray - noise, distance);
        turns += turnsAcrossCut(re, im, f.valueRe, f.valueIm);
        y = next;
        re = f.valueRe;
        im = f.valueIm;
        recordLogSlope(peaks, y);
      }
    }
    int windings = outerSheet(sigma, top) - startSheet - turns;
    return upperHalfOnly ? 2 * windings + (startsNegative ? 1 : 0) : windings;
  }

  private double proposeStep(double size, double distance, double lastStep, double range) {
    double allowed = 0.75 * STRAY * size;
    double reach = distance + lastStep;
    double step = Math.min(0.99 * range, Math.sqrt(8 * allowed / f.curvature(reach)));
    if (f.degree == 1) {
      return step;
    }
    double left = allowed - 2 * Polynomial.sum(delayedTerms, reach);
    return left > 0 ? Math.max(step, Math.sqrt(8 * left / f.freeCurvature(reach))) : step;
  }

  /**
   * Where the delayed terms are small, their size bounds their share better than their curvature.
   */
  private double stray(double step, double distance, boolean curvatureHolds) {
    double square = step * step / 8;
    double bySize = f.freeCurvature(distance) * square + 2 * Polynomial.sum(delayedTerms, distance);
    return curvatureHolds ? Math.min(bySize, f.curvature(distance) * square) : bySize;
  }

  /**
   * Returns by how many turns the argument of f, continued outside the disc from the right, exceeds
   * its principal value at the point last evaluated. It lies within a quarter turn of n · arg w.
   */
  private int outerSheet(double sigma, double y) {
    double leading = f.degree * FastMath.atan2(y - centreIm, sigma - centreRe);
    double principal = FastMath.atan2(f.valueIm + 0.0, f.valueRe);
    return (int) Math.rint((leading - principal) / (2 * Math.PI));
  }

  private void recordLogSlope(LogSlopePeaks peaks, double y) {
    double inverse = 1 / (f.valueRe * f.valueRe + f.valueIm * f.valueIm);
    peaks.pass(
        y,
        (f.slopeRe * f.valueRe + f.slopeIm * f.valueIm) * inverse,
        (f.slopeIm * f.valueRe - f.slopeRe * f.valueIm) * inverse);
  }

  /** Returns 1 if a chord crosses the negative real axis anticlockwise, -1 if clockwise, else 0. */
  private static int turnsAcrossCut(double re0, double im0, double re1, double im1) {
    boolean startsAbove = im0 >= 0;
    if (startsAbove == (im1 >= 0)) {
      return 0;
    }
    boolean anticlockwise = re0 * im1 - im0 * re1 > 0;
    if (startsAbove != anticlockwise) {
      return 0;
    }
    return anticlockwise ? 1 : -1;
  }

  private static double distanceFromOrigin(double re0, double im0, double re1, double im1) {
    double alongRe = re1 - re0;
    double alongIm = im1 - im0;
    if (re0 * alongRe + im0 * alongIm >= 0) {
      return Modulus.of(re0, im0);
    }
    if (re1 * alongRe + im1 * alongIm <= 0) {
      return Modulus.of(re1, im1);
    }
    return Math.abs(re0 * im1 - im0 * re1) / Modulus.of(alongRe, alongIm);
  }

  static double power(double base, int exponent) {
    double power = base;
    for (int j = 1; j < exponent; j++) {
      power *= base;
    }
    return power;
  }
}
