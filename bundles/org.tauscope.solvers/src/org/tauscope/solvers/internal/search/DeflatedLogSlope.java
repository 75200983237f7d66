package org.tauscope.solvers.internal.search;

import org.tauscope.numerics.linear.Modulus;

/** The value of f'/f at a point, less the share of the roots that are already known. */
final class DeflatedLogSlope {
  double re;
  double im;

  /** The distance to the nearest known root. */
  double nearest;

  void deflate(double logSlopeRe, double logSlopeIm, double atRe, double atIm, RootSet known) {
    re = logSlopeRe;
    im = logSlopeIm;
    nearest = Double.POSITIVE_INFINITY;
    for (KnownRoot root : known.roots) {
      remove(atRe - root.re, atIm - root.im, root.multiplicity);
      if (known.mirrored && root.im != 0) {
        remove(atRe - root.re, atIm + root.im, root.multiplicity);
      }
    }
    nearest = Math.sqrt(nearest);
  }

  double size() {
    return Modulus.of(re, im);
  }

  private void remove(double offsetRe, double offsetIm, int multiplicity) {
    double square = offsetRe * offsetRe + offsetIm * offsetIm;
    nearest = Math.min(nearest, square);
    re -= multiplicity * offsetRe / square;
    im += multiplicity * offsetIm / square;
  }
}
