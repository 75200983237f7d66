package org.tauscope.analyses.internal.stability;

import org.tauscope.core.Numbers;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.system.Regime;

/** Says what a spectrum means for the system. */
public final class Verdicts {
  private Verdicts() {}

  /** The verdict, with the time of decay or growth and the frequency. */
  public static String of(Spectrum spectrum, Regime regime) {
    double re = spectrum.re();
    if (spectrum.isLedByStrongBound()) {
      return ofStrongBound(spectrum);
    }
    return switch (spectrum.status()) {
      case STABLE ->
          spectrum.roots().isEmpty()
              ? "Stable: disturbances decay at a rate of at least " + Numbers.brief(-re) + "."
              : "Stable: disturbances decay" + rate(-re, "decay") + motion(spectrum, regime);
      case UNSTABLE ->
          "Unstable: disturbances grow" + rate(re, "growth") + motion(spectrum, regime);
      case MARGINAL ->
          "Marginal: the leading real part is zero within its error, so the linearised system"
              + " does not decide. Disturbances persist"
              + motion(spectrum, regime);
      case INVALID -> "Invalid, as there is no such system: " + Phrases.sentence(spectrum.note());
      case FAILED -> "Failed, so there is no verdict: " + Phrases.sentence(spectrum.note());
    };
  }

  private static String ofStrongBound(Spectrum spectrum) {
    String bound = "the strong bound " + Numbers.brief(spectrum.strongBound());
    if (spectrum.status() == Status.STABLE) {
      return "Stable: disturbances decay"
          + rate(-spectrum.re(), "decay")
          + " or faster, also after a small change of a delay. The slowest are of very high frequency, at "
          + bound
          + ".";
    }
    if (spectrum.status() == Status.MARGINAL) {
      return "Marginal: "
          + bound
          + ", up to which roots of very high frequency reach, is zero within its error.";
    }
    boolean looksStable =
        spectrum.bound() < 0 && spectrum.roots().stream().allMatch(root -> root.re() < 0);
    return looksStable
        ? "Unstable in practice: at the exact delays all roots lie left of the imaginary axis, but the least"
            + " change of a delay moves roots of very high frequency to the right, up to "
            + bound
            + "."
        : "Unstable: disturbances of very high frequency grow at rates up to "
            + bound
            + ", at the exact delays or after the least change of one.";
  }

  private static String rate(double rate, String change) {
    return " at the rate "
        + Numbers.brief(rate)
        + " ("
        + change
        + " time "
        + Numbers.brief(1 / rate)
        + ")";
  }

  private static String motion(Spectrum spectrum, Regime regime) {
    double im = spectrum.im();
    if (regime == Regime.PERIODIC) {
      return "; the leading exponent has the angular frequency "
          + Numbers.brief(im)
          + ", up to multiples of the system's own.";
    }
    if (im <= spectrum.roots().get(0).error()) {
      return " without oscillating.";
    }
    return " and oscillate at the angular frequency "
        + Numbers.brief(im)
        + " (period "
        + Numbers.brief(2 * Math.PI / im)
        + ").";
  }
}
