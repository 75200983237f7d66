package org.tauscope.solvers.internal.search;

import org.tauscope.numerics.linear.Modulus;

/** A root of one factor, with how it has been moving from system to system. */
public final class KnownRoot {
  double re;
  double im;
  double error;
  int multiplicity = 1;

  /** Backward differences of the position, orders 1 to 3; of these, {@link #orders} are valid. */
  private double firstRe;

  private double firstIm;
  private double secondRe;
  private double secondIm;
  private double thirdRe;
  private double thirdIm;
  private int orders;

  KnownRoot(double re, double im) {
    this.re = re;
    this.im = im;
  }

  /** Returns the real part. */
  public double re() {
    return re;
  }

  /** Returns the imaginary part. */
  public double im() {
    return im;
  }

  /** Returns the estimated distance to the true root. */
  public double error() {
    return error;
  }

  /** Returns the multiplicity. */
  public int multiplicity() {
    return multiplicity;
  }

  double distanceTo(double otherRe, double otherIm) {
    return Modulus.of(re - otherRe, im - otherIm);
  }

  /**
   * Moves to the root of the next system. The guess extrapolates the path by as many orders as keep
   * shrinking, so it costs nothing when systems come in no order.
   */
  boolean follow(NewtonIteration newton) {
    double oldRe = re;
    double oldIm = im;
    double first = Math.abs(firstRe) + Math.abs(firstIm);
    double second = Math.abs(secondRe) + Math.abs(secondIm);
    double guessRe = re;
    double guessIm = im;
    if (orders >= 2 && second < first / 2) {
      boolean cubic = orders >= 3 && Math.abs(thirdRe) + Math.abs(thirdIm) < second / 2;
      guessRe += firstRe + secondRe + (cubic ? thirdRe : 0);
      guessIm += firstIm + secondIm + (cubic ? thirdIm : 0);
    }
    if (!newton.polish(guessRe, guessIm, this)) {
      return false;
    }
    double nextSecondRe = re - oldRe - firstRe;
    double nextSecondIm = im - oldIm - firstIm;
    thirdRe = nextSecondRe - secondRe;
    thirdIm = nextSecondIm - secondIm;
    secondRe = nextSecondRe;
    secondIm = nextSecondIm;
    firstRe = re - oldRe;
    firstIm = im - oldIm;
    orders = Math.min(3, orders + 1);
    return true;
  }

  /** Notes that the root was not followed to the present system. */
  void forgetPath() {
    orders = 0;
  }
}
