package org.tauscope.analyses.campaign;

import org.apache.commons.math3.complex.Complex;

/** The complex equation z' = a z + b z(t - delay). */
record ScalarMode(Complex a, Complex b, double delay) {
  static ScalarMode of(double re, double im, double b, double delay) {
    return new ScalarMode(new Complex(re, im), new Complex(b), delay);
  }

  /** Returns the equation whose roots all lie further right by a distance. */
  ScalarMode shifted(double distance) {
    return new ScalarMode(a.add(distance), b.multiply(Math.exp(distance * delay)), delay);
  }

  /**
   * The root iΩ needs |iΩ - a| = |b|, which has solutions only for |Re a| &lt; |b|. Between the two
   * phases of b at which one of them is a root lies the stable sector, around the phase π.
   */
  boolean isStable() {
    double growth = a.getReal();
    double size = b.abs();
    if (delay <= 0 || Math.abs(growth) >= size) {
      return delay >= 0 && growth + (delay == 0 ? b.getReal() : 0) < 0;
    }
    double phase = Math.IEEEremainder(b.getArgument() - a.getImaginary() * delay, 2 * Math.PI);
    return Math.abs(phase)
        > Math.acos(-growth / size) + delay * Math.sqrt(size * size - growth * growth);
  }
}
