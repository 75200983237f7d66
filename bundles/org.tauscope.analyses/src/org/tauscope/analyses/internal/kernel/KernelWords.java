package org.tauscope.analyses.internal.kernel;

import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.result.KernelResult.Entry;

/** Says how much of the plant's oscillation a delay averages out. */
final class KernelWords {
  /** Below this modulus the reference signal has no phase worth naming. */
  private static final double CANCELLED = 0.005;

  private KernelWords() {}

  static String of(Entry entry) {
    return "The delay of '" + entry.name() + "' " + range(entry.delay()) + ". " + effect(entry);
  }

  private static String range(Delay delay) {
    String from = Numbers.brief(delay.shortest());
    if (delay.width() == 0) {
      return "is fixed at " + from;
    }
    String values =
        " from "
            + from
            + (Double.isFinite(delay.longest()) ? " to " + Numbers.brief(delay.longest()) : " on")
            + " with the mean "
            + Numbers.brief(delay.mean());
    Modulation modulation = delay.modulation();
    if (modulation == null) {
      return "is distributed" + values;
    }
    return "swings"
        + values
        + (delay.isTimeVarying()
            ? ", at the angular frequency "
                + Numbers.brief(modulation.frequency())
                + "; ρ and χ are those of its high-frequency limit"
            : ", in the high-frequency limit");
  }

  private static String effect(Entry entry) {
    double frequency = entry.plantFrequency();
    if (Double.isNaN(frequency)) {
      return "No frequency is marked: the plant is periodic, or its leading root is not known.";
    }
    if (frequency == 0) {
      return "The plant's leading root is real, so there is no oscillation to average out.";
    }
    Complex response = Profiles.transform(entry.delay(), frequency);
    String start = "At the plant's angular frequency " + Numbers.brief(frequency) + ", |χ| ";
    if (response.abs() < CANCELLED) {
      return start
          + "is below "
          + CANCELLED
          + ": the delayed values cancel, so the delayed signal is close to the steady state itself.";
    }
    long lag = Math.floorMod(Math.round(Math.toDegrees(-response.getArgument())), 360L);
    return start
        + "= "
        + Numbers.rounded(response.abs(), 3)
        + ": the delayed signal keeps "
        + Numbers.rounded(100 * response.abs(), 3)
        + "% of the oscillation and lags it by "
        + lag
        + "°.";
  }
}
