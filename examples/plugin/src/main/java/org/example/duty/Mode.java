package org.example.duty;

import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/**
 * The leading root s at one point (x, y) of the two sweeps.
 *
 * @param frequency its natural frequency |s|; NaN if no root is known
 * @param ratio its damping ratio -Re s / |s|: 1 for a real root that decays, 0 on the imaginary
 *     axis
 */
record Mode(double x, double y, Status status, double frequency, double ratio) {
  static Mode leading(double x, double y, Spectrum spectrum) {
    if (spectrum.roots().isEmpty()) {
      // Even where a bound shows stability, there is no ratio without a root.
      Status status = spectrum.status() == Status.INVALID ? Status.INVALID : Status.FAILED;
      return new Mode(x, y, status, Double.NaN, Double.NaN);
    }
    double frequency = Math.hypot(spectrum.re(), spectrum.im());
    double ratio = spectrum.status() == Status.MARGINAL ? 0 : -spectrum.re() / frequency;
    return new Mode(x, y, spectrum.status(), frequency, ratio);
  }
}
