package org.tauscope.solvers.internal.search;

import org.tauscope.numerics.linear.Modulus;
import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.factor.NewtonStep;

/** Newton's method on one factor: from a guess to a root with its error and multiplicity. */
final class NewtonIteration {
  /** The relative error at which Newton's method may stop short of rounding. */
  private static final double TOLERANCE = 1e-12;

  /** Without a bound of f'', a root this sensitive to rounding may be one of a cluster. */
  private static final double SUSPECT_NOISE = 1e-10;

  /** A root of multiplicity m takes steps that shrink only by 1 - 1/m. */
  private static final int MOST_STEPS = 200;

  private static final double SLOW_RATIO = 0.995;
  private static final int MOST_SLOW_STEPS = 6;

  private final Factor factor;
  private final NewtonStep step = new NewtonStep();
  private double leftLimit;

  NewtonIteration(Factor factor) {
    this.factor = factor;
  }

  Factor factor() {
    return factor;
  }

  /** Gives up on iterates left of this real part from now on. */
  void keepRightOf(double limit) {
    leftLimit = limit;
  }

  /**
   * Finds the root that the guess leads to; returns false, leaving it undefined, if there is none.
   */
  boolean polish(double guessRe, double guessIm, KnownRoot root) {
    if (root.multiplicity > 1 && polishMultiple(guessRe, guessIm, root.multiplicity, root)) {
      return true;
    }
    double re = guessRe;
    double im = guessIm;
    double previous = Double.POSITIVE_INFINITY;
    double previousRatio = 0;
    int slowSteps = 0;
    int steadySteps = 0;
    for (int i = 0; i < MOST_STEPS && re >= leftLimit && factor.newtonStep(re, im, step); i++) {
      double length = step.length();
      double noise = step.noise();
      double size = Modulus.of(re, im);
      double remaining = remainingError(length, previous, size);
      if (remaining <= TOLERANCE * size + noise) {
        return place(root, re - step.re(), im - step.im(), remaining + 2 * noise + Math.ulp(size));
      }
      if (hasStalled(size)) {
        return Cluster.resolve(factor, re, im, length + noise, root);
      }
      double ratio = length / previous;
      if (ratio > SLOW_RATIO && ++slowSteps > MOST_SLOW_STEPS) {
        break;
      }
      re -= step.re();
      im -= step.im();
      // Steps that shrink by a steady 1 - 1/m point to a root of multiplicity m.
      boolean steady =
          ratio > 0.45 && Math.abs(ratio - previousRatio) < 0.1 * (1 - ratio) * (1 - ratio);
      if (steady
          && steadySteps++ % 8 == 0
          && polishMultiple(re, im, Math.rint(1 / (1 - ratio)), root)) {
        return true;
      }
      previous = length;
      previousRatio = ratio;
    }
    return false;
  }

  /** Schröder's method, m times Newton's step; gives up as soon as it does not converge fast. */
  private boolean polishMultiple(
      double guessRe, double guessIm, double multiplicity, KnownRoot root) {
    double re = guessRe;
    double im = guessIm;
    double previous = Double.POSITIVE_INFINITY;
    while (re >= leftLimit && factor.newtonStep(re, im, step)) {
      if (hasStalled(Modulus.of(re, im))) {
        return Cluster.resolve(factor, re, im, step.length() + step.noise(), root);
      }
      if (!(step.length() < previous / 3)) {
        break;
      }
      previous = step.length();
      re -= multiplicity * step.re();
      im -= multiplicity * step.im();
    }
    return false;
  }

  private boolean hasStalled(double size) {
    return step.length() <= step.noise() + Math.ulp(size) + 1e-17 * factor.unit();
  }

  /**
   * Finds a root other than the known ones, by Newton's method on f divided by them (Maehly's
   * deflation); returns false if the guess leads to none.
   */
  boolean discover(double guessRe, double guessIm, RootSet known, KnownRoot root) {
    double re = guessRe;
    double im = guessIm;
    double previous = Double.POSITIVE_INFINITY;
    int slowSteps = 0;
    DeflatedLogSlope deflated = new DeflatedLogSlope();
    for (int i = 0; i < MOST_STEPS && re >= leftLimit && factor.newtonStep(re, im, step); i++) {
      double square = step.length() * step.length();
      if (step.length() <= step.noise()) {
        return polish(re, im, root);
      }
      deflated.deflate(step.re() / square, -step.im() / square, re, im, known);
      double length = 1 / deflated.size();
      re -= deflated.re * length * length;
      im += deflated.im * length * length;
      if (length < 1e-3 * Math.min(deflated.nearest, factor.unit())) {
        return polish(re, im, root);
      }
      if (length > SLOW_RATIO * previous && ++slowSteps > MOST_SLOW_STEPS) {
        break;
      }
      previous = length;
    }
    return false;
  }

  /** Returns the error left after this step if a simple root is at hand, and otherwise infinity. */
  private double remainingError(double length, double previous, double size) {
    double curvatureRatio = step.curvatureRatio();
    if (!Double.isNaN(curvatureRatio)) {
      // Kantorovich's condition, with room to spare, shows exactly one root within twice the step.
      return 16 * curvatureRatio * (length + step.noise()) < 1
          ? 2 * curvatureRatio * length * length
          : Double.POSITIVE_INFINITY;
    }
    boolean quadratic = length <= 0.1 * previous;
    return quadratic && step.noise() <= SUSPECT_NOISE * (size + factor.unit())
        ? length / 2
        : Double.POSITIVE_INFINITY;
  }

  private boolean place(KnownRoot root, double re, double im, double error) {
    boolean onAxis = factor.isReal() && Math.abs(im) <= 4 * error;
    root.re = re;
    root.im = onAxis ? 0 : factor.isReal() ? Math.abs(im) : im;
    root.error = onAxis ? error + Math.abs(im) : error;
    root.multiplicity = 1;
    return true;
  }
}
