package org.tauscope.core.solver;

import java.util.Optional;

/**
 * The shape v of the solution v exp(st) that belongs to a root s; for a Floquet exponent, at time
 * 0. It has an entry for each state, and is scaled so that its greatest entry is 1. Immutable.
 */
public final class Eigenvector {
  private final double[] re;
  private final double[] im;

  private Eigenvector(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  /** Returns the vector with these parts at any scale; empty if it is zero or not finite. */
  public static Optional<Eigenvector> of(double[] re, double[] im) {
    if (re.length != im.length) {
      throw new IllegalArgumentException("the parts of a vector differ in length");
    }
    int greatest = 0;
    double size = 0;
    for (int i = 0; i < re.length; i++) {
      double entry = Math.hypot(re[i], im[i]);
      if (!Double.isFinite(entry)) {
        return Optional.empty();
      }
      // Of entries that are alike the first leads, so that rounding does not pick one.
      if (entry > size * (1 + 1e-9)) {
        greatest = i;
        size = entry;
      }
    }
    if (size == 0) {
      return Optional.empty();
    }
    double cos = re[greatest] / size;
    double sin = im[greatest] / size;
    Eigenvector scaled = new Eigenvector(new double[re.length], new double[re.length]);
    for (int i = 0; i < re.length; i++) {
      scaled.re[i] = i == greatest ? 1 : (re[i] * cos + im[i] * sin) / size + 0.0;
      scaled.im[i] = i == greatest ? 0 : (im[i] * cos - re[i] * sin) / size + 0.0;
    }
    return Optional.of(scaled);
  }

  /** Returns the number of entries. */
  public int size() {
    return re.length;
  }

  /** Returns the real part of an entry. */
  public double re(int state) {
    return re[state];
  }

  /** Returns the imaginary part of an entry. */
  public double im(int state) {
    return im[state];
  }
}
