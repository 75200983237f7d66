package org.tauscope.solvers.internal.search;

import org.tauscope.numerics.linear.Modulus;

/** The value of f'/f at a point, less the share of the roots that are already known. */
final class Pull {
  double re;
  double im;

  /** The distance to the nearest known root. */
  double nearest;

  void deflate(double pullRe, double pullIm, double atRe, double atIm, RootSet known) {
    re = pullRe;
    im = pullIm;
    nearest = Double.POSITIVE_INFINITY;
    for (KnownRoot root : known.roots) {
      remove(atRe - root.re, atIm - root.im, root.multiplicity);
      if (known.mirrored && root.im != 0) {
        remove(atRe - root.re, atIm + root.im, root.multiplicity);
      }
    }
    nearest = Math.sqrt(nearest);
  }

  double strength() {
    return Modulus.of(re, im);
  }

  private void remove(double offsetRe, double offsetIm, int multiplicity) {
    double square = offsetRe * offsetRe + offsetIm * offsetIm;
    nearest = Math.min(nearest, square);
    re -= multiplicity * offsetRe / square;
    im += multiplicity * offsetIm / square;
  }
}
