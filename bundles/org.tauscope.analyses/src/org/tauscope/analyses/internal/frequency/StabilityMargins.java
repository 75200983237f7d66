package org.tauscope.analyses.internal.frequency;

import org.apache.commons.math3.complex.Complex;

/**
 * Collects the margins of a stable loop from its closed transfer function T at the cut, which has
 * no pole on the axis even if the open loop L = -T / (1 + T) has. The loop loses its stability
 * under the factor 1 + 1 / T where T is real, and under a change of phase where |L| = 1, which is
 * Re T = -1/2.
 */
final class StabilityMargins {
  /** A greater factor on the gain counts as infinite. */
  static final double GREATEST_FACTOR = 1e6;

  static final double UNIT_GAIN = -0.5;

  /** A margin, and the frequency at which the loop would then oscillate; NaN if there is none. */
  record Margin(double value, double omega) {}

  /**
   * All margins.
   *
   * @param phase in degrees; negative if the least change is a lead
   * @param doubt a sentence on what was not bounded, or empty
   */
  record Found(Margin low, Margin high, Margin phase, Margin delay, String doubt) {}

  /** The least and the greatest real value of T so far. */
  private Margin least = new Margin(-1 / GREATEST_FACTOR, Double.NaN);

  private Margin most = new Margin(1 / GREATEST_FACTOR, Double.NaN);
  private Margin phase = new Margin(Double.POSITIVE_INFINITY, Double.NaN);
  private Margin delay = phase;

  void noteReal(double value, double omega) {
    least = value < least.value() ? new Margin(value, omega) : least;
    most = value > most.value() ? new Margin(value, omega) : most;
  }

  void noteUnitGain(Complex closed, double omega) {
    double angle = closed.divide(closed.add(1)).getArgument();
    double lag = (angle < 0 ? angle + 2 * Math.PI : angle) / omega;
    phase =
        Math.abs(Math.toDegrees(angle)) < Math.abs(phase.value())
            ? new Margin(Math.toDegrees(angle), omega)
            : phase;
    delay = lag < delay.value() ? new Margin(lag, omega) : delay;
  }

  /** Notes that the open loop keeps a gain of 1 or more at any frequency, so no delay is safe. */
  void noteNoRollOff() {
    delay = new Margin(0, Double.POSITIVE_INFINITY);
  }

  /** Returns by what share real values within a range could be beyond those so far. */
  double excess(double lowest, double highest) {
    return Math.max(lowest / least.value(), highest / most.value()) - 1;
  }

  Found found(String doubt) {
    return new Found(factor(least), factor(most), phase, delay, doubt);
  }

  private static Margin factor(Margin closed) {
    if (Double.isNaN(closed.omega())) {
      return new Margin(Math.copySign(Double.POSITIVE_INFINITY, closed.value()), Double.NaN);
    }
    double factor = 1 + 1 / closed.value();
    return new Margin(Math.abs(factor) < 1e-13 ? 0 : factor, closed.omega());
  }
}
