package org.tauscope.solvers.internal.factor;

import org.tauscope.numerics.linear.Modulus;

/** Receives what one evaluation of a factor f tells Newton's method. */
public final class NewtonStep {
  private double re;
  private double im;
  private double noise;
  private double curvatureRatio;

  void set(double re, double im, double noise, double curvatureRatio) {
    this.re = re;
    this.im = im;
    this.noise = noise;
    this.curvatureRatio = curvatureRatio;
  }

  /** Returns the real part of f / f'. */
  public double re() {
    return re;
  }

  /** Returns the imaginary part of f / f'. */
  public double im() {
    return im;
  }

  /** Returns |f / f'|. */
  public double length() {
    return Modulus.of(re, im);
  }

  /** Returns the rounding error of f over |f'|: a step shorter than this means nothing. */
  public double noise() {
    return noise;
  }

  /** Returns a bound of |f''| / (2 |f'|) within twice the step, or NaN if none is known. */
  public double curvatureRatio() {
    return curvatureRatio;
  }
}
