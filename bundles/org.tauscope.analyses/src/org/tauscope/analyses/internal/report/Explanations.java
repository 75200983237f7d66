package org.tauscope.analyses.internal.report;

import java.util.Optional;
import org.tauscope.core.Numbers;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Regime;

/** Says what a spectrum means for the system. */
public final class Explanations {
  private Explanations() {}

  /** The verdict, with the time of decay or growth and the frequency. */
  public static String verdict(Spectrum spectrum, Regime regime) {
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
      case INVALID -> "Invalid, as there is no such system: " + Caveats.sentence(spectrum.note());
      case FAILED -> "Failed, so there is no verdict: " + Caveats.sentence(spectrum.note());
    };
  }

  /** Why no delay line can stabilise this system, if the odd-number limitation applies. */
  public static Optional<String> oddNumber(LinearSystem system) {
    return OddNumber.applies(system) ? Optional.of(oddNumber("", system)) : Optional.empty();
  }

  /** The argument needs constant coefficients, so it proves nothing at a finite frequency. */
  static String oddNumber(String where, LinearSystem system) {
    return "Odd-number limitation: "
        + where
        + "the plant has an odd number of real positive roots. The control force vanishes for any"
        + " constant state, so no root can cross zero and one of them stays positive: no gain,"
        + " coupling, delay or delay distribution can help."
        + (system.isTimeVarying()
            ? " This is proved for the high-frequency limit, not for a finite frequency."
            : "");
  }

  /** A share in per cent, which reads as 0% or 100% only if it is. */
  static String percent(double share) {
    String text = Numbers.rounded(100 * share, 3);
    return share < 1 && text.equals("100") ? "over 99.9%" : text + "%";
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
