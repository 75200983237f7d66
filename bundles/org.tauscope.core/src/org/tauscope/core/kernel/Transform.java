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
    slopeRe -= lag * re;
    slopeIm -= lag * im;
    Phasor.turn(this, Math.exp(-sRe * lag), -sIm * lag);
  }

  /** Multiplies the value and the derivative by the constant a + i b. */
  public void multiply(double a, double b) {
    set(a * re - b * im, a * im + b * re, a * slopeRe - b * slopeIm, a * slopeIm + b * slopeRe);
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
