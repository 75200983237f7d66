package org.tauscope.solvers.internal.search;

import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.factor.NewtonStep;

/**
 * Roots too close together for rounding to part them. Their number and their mean are the first two
 * moments of f'/f on a circle around them, by the trapezoidal rule; the error is the radius of the
 * smallest circle on which f stands clear of its noise.
 */
final class Cluster {
  private static final int POINTS = 16;
  private static final double TOLERATED_NOISE = 0.1;
  private static final double WHOLE_NUMBER = 0.05;

  /** Relative to the factor's unit, the largest circle that may still be called one root. */
  private static final double WIDEST = 0.2;

  private static final double WIDENING = 1000;

  private final Factor factor;
  private final NewtonStep step = new NewtonStep();
  private double meanRe;
  private double meanIm;

  private Cluster(Factor factor) {
    this.factor = factor;
  }

  /** Finds the cluster within about {@code near} of a point; returns false if none is seen. */
  static boolean resolve(Factor factor, double re, double im, double near, KnownRoot root) {
    root.re = re;
    root.im = im;
    // Next to a multiple root f' is tiny, so the noise over f' far overstates the cluster.
    double smallest = Math.min(near, 1e-9 * factor.unit());
    return new Cluster(factor).grow(root, smallest, WIDEST * factor.unit(), 0);
  }

  /** Replaces a root by a cluster of more than {@code known} roots, if one lies close around it. */
  static boolean widen(Factor factor, KnownRoot root, int known) {
    double largest = Math.min(WIDENING * root.error, WIDEST * factor.unit());
    return new Cluster(factor).grow(root, root.error, largest, known);
  }

  private boolean grow(KnownRoot root, double smallest, double largest, int known) {
    double floor = 16 * Math.ulp(Math.abs(root.re) + Math.abs(root.im)) + 1e-16 * factor.unit();
    for (double radius = Math.max(smallest, floor); radius < largest; radius *= 2) {
      double centreIm = factor.isReal() && Math.abs(root.im) < 3 * radius ? 0 : root.im;
      int inside = countWithin(root.re, centreIm, radius, WHOLE_NUMBER);
      if (inside > known && countWithin(root.re, centreIm, 2 * radius, WHOLE_NUMBER) == inside) {
        root.multiplicity = inside;
        place(root, root.re, centreIm, radius);
        return true;
      }
    }
    return false;
  }

  /** The mean is better seen from a wider circle, as long as no other root is near that one. */
  private void place(KnownRoot root, double re, double im, double radius) {
    root.re = meanRe;
    root.im = meanIm;
    for (double wide = Math.min(4096 * radius, 0.05 * factor.unit());
        wide > 4 * radius;
        wide /= 16) {
      if (countWithin(re, im, wide, 1e-6) == root.multiplicity) {
        root.re = meanRe;
        root.im = meanIm;
        break;
      }
    }
    if (factor.isReal()) {
      root.im = im == 0 ? 0 : Math.abs(root.im);
    }
    root.error = radius + root.distanceTo(re, factor.isReal() ? Math.abs(im) : im);
  }

  /** Returns the number of roots in a circle and notes their mean; -1 if the number is unclear. */
  private int countWithin(double re, double im, double radius, double tolerance) {
    double count = 0;
    double countIm = 0;
    double sumRe = 0;
    double sumIm = 0;
    for (int j = 0; j < POINTS; j++) {
      double x = radius * Math.cos(Math.PI * (2 * j + 1) / POINTS);
      double y = radius * Math.sin(Math.PI * (2 * j + 1) / POINTS);
      if (!factor.newtonStep(re + x, im + y, step)
          || !(step.noise() < TOLERATED_NOISE * step.length())) {
        return -1;
      }
      double weight = 1 / (POINTS * step.length() * step.length());
      double termRe = (x * step.re() + y * step.im()) * weight;
      double termIm = (y * step.re() - x * step.im()) * weight;
      count += termRe;
      countIm += termIm;
      sumRe += termRe * x - termIm * y;
      sumIm += termRe * y + termIm * x;
    }
    double whole = Math.rint(count);
    meanRe = re + sumRe / whole;
    meanIm = im + sumIm / whole;
    return Math.abs(count - whole) + Math.abs(countIm) < tolerance ? (int) whole : -1;
  }
}
