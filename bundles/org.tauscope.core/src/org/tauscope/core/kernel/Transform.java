package org.tauscope.core.kernel;

/**
 * Receives a complex function's value and derivative at one point. It is mutable so that inner
 * loops allocate nothing; each thread keeps its own.
 */
public final class Transform {
  private double re;
  private double im;
  private double slopeRe;
  private double slopeIm;

  /** Creates a receiver that holds zero. */
  public Transform() {}

  /** Stores the value {@code re + i im} and the derivative {@code slopeRe + i slopeIm}. */
  public void set(double re, double im, double slopeRe, double slopeIm) {
    this.re = re;
    this.im = im;
    this.slopeRe = slopeRe;
    this.slopeIm = slopeIm;
  }

  /** Turns f(s) into exp(-s lag) f(s), and its derivative likewise, at s = sRe + i sIm. */
  public void delayBy(double lag, double sRe, double sIm) {
    if (lag == 0) {
      return;
    }
    double size = Math.exp(-sRe * lag);
    double c = size * Math.cos(sIm * lag);
    double s = -size * Math.sin(sIm * lag);
    double a = slopeRe - lag * re;
    double b = slopeIm - lag * im;
    set(c * re - s * im, c * im + s * re, c * a - s * b, c * b + s * a);
  }

  /** Returns the real part of the value. */
  public double re() {
    return re;
  }

  /** Returns the imaginary part of the value. */
  public double im() {
    return im;
  }

  /** Returns the real part of the derivative. */
  public double slopeRe() {
    return slopeRe;
  }

  /** Returns the imaginary part of the derivative. */
  public double slopeIm() {
    return slopeIm;
  }
}
