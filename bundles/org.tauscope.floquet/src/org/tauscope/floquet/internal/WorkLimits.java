package org.tauscope.floquet.internal;

import org.tauscope.core.solver.Reason;
import org.tauscope.numerics.Budget;

/** The limits on the work and the memory for one loop, and the words for reaching them. */
final class WorkLimits {
  /** In multiplications: some seconds. */
  static final double MOST_WORK = 1e10;

  /** Beyond this work, a fifth of a second or so, a usable answer is not improved. */
  static final double AMPLE_WORK = 3e8;

  /** In numbers held by one structure: 64 MB. */
  private static final double MOST_NUMBERS = 8e6;

  private WorkLimits() {}

  /** Throws {@link Budget.ExhaustedException} if so many numbers are too many to hold. */
  static void hold(double numbers) {
    if (!(numbers <= MOST_NUMBERS)) {

      throw new Budget.ExhaustedException();
    }
  }

  /** Returns how many vectors of some length can be held. */
  static int mostVectors(int length) {
    return (int) (MOST_NUMBERS / length);
  }

  /**
   * Names what makes some equations costly, and what to do about it.
   *
   * @param rate the mean of the bound on the rates of their solutions
   */
  static Unconfirmed reached(PeriodicEquations equations, double rate) {
    double reach = equations.reach();
    double frequency = equations.fastestFrequency();
    String cause;
    if (reach * rate > 500 && frequency < 30 * rate) {
      cause =
          "the delay spans too many oscillations of the system for Floquet exponents to be"
              + " confirmed; use simulate"
              + (equations.hasMovingDelay()
                  ? ", or frequency = inf for the high-frequency limit"
                  : "");
    } else if (frequency * reach > 600) {
      cause =
          equations.hasMovingDelay()
              ? "the modulation is too fast, against the delay, for Floquet exponents to be"
                  + " confirmed; so fast a modulation acts as its limit, so set frequency = inf"
              : "the period is too short, against the delay, for Floquet exponents to be"
                  + " confirmed; put the coefficients' means in their place, or use simulate";
    } else if (equations.period() * rate > 3000) {
      cause =
          "the period is too long, against the system's fastest rate, for Floquet exponents to be"
              + " confirmed; raise the frequency or use simulate";
    } else {
      cause =
          "the Floquet exponents of these "
              + equations.size()
              + " coupled signals did not settle on the finest mesh that the limits on work and"
              + " memory allow; use simulate to judge this system";
    }
    return new Unconfirmed(Reason.WORK_LIMIT, cause);
  }
}
