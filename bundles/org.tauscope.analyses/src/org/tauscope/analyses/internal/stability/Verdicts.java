package org.tauscope.analyses.internal.stability;

import org.tauscope.core.Numbers;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.Regime;

/** Says what a spectrum means for the system. */
public final class Verdicts {
  private Verdicts() {}

  /** The verdict, with the time of decay or growth and the frequency. */
  public static String of(Spectrum spectrum, Regime regime) {
    double re = spectrum.re();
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
