package org.tauscope.analyses.internal.map.closedform;

import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Transform;

/**
 * A delay line in the paper's terms.
 *
 * @param gain K
 * @param phase φ
 * @param latency δ
 * @param delay τ0, the middle of the delay's range
 * @param amplitude ε, half its width
 * @param shape how the delay is distributed over that range
 */
record FocusLine(
    double gain, double phase, double latency, double delay, double amplitude, Distribution shape) {
  /** The kernel's factor χ(iΩ, ε), which is real for a symmetric shape. */
  double chi(double frequency) {
    return centred(frequency * amplitude).getReal();
  }

  /** χ as a function of u = Ωε. */
  Complex centred(double u) {
    Transform out = transform(u);
    return new Complex(out.re(), out.im());
  }

  /** The derivative of the real χ by u = Ωε. */
  double chiSlope(double u) {
    return -2 * transform(u).slopeIm();
  }

  /** exp(-i(φ + Ωδ)): how phase and latency turn the force. */
  Complex turn(double frequency) {
    return unit(-phase - frequency * latency);
  }

  /** 1 - χ exp(-iΩτ0): the present state less the reference signal. */
  Complex difference(double frequency) {
    return Complex.ONE.subtract(unit(-frequency * delay).multiply(chi(frequency)));
  }

  boolean isSymmetric() {
    for (double u = 0.37; amplitude > 0 && u < 40; u *= 1.9) {
      if (Math.abs(centred(u).getImaginary()) > 1e-9) {
        return false;
      }
    }
    return true;
  }

  static Complex unit(double angle) {
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  /** exp(z/2) G(z) and its derivative at z = 2iu. */
  private Transform transform(double u) {
    Transform out = new Transform();
    shape.transform(0, 2 * u, out);
    out.delayBy(-0.5, 0, 2 * u);
    return out;
  }
}
