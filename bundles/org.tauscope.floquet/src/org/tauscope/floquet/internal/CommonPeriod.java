package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.PeriodicPlant;

/** Finds the time after which all modulations and coefficients of a system repeat together. */
final class CommonPeriod {
  private static final int MOST_CYCLES = 100;
  private static final double MISMATCH = 1e-11;

  private CommonPeriod() {}

  /** Returns the angular frequencies of a time-varying system, ascending. */
  static List<Double> frequencies(LinearSystem system) {
    List<Double> frequencies = new ArrayList<>();
    PeriodicPlant plant = system.periodic();
    if (plant != null) {
      frequencies.add(2 * Math.PI / plant.period());
    }
    for (Delay delay : system.delays()) {
      Modulation modulation = delay.modulation();
      if (modulation != null && delay.isTimeVarying()) {
        frequencies.add(modulation.frequency());
      }
    }
    return frequencies.stream().distinct().sorted().toList();
  }

  static double of(List<Double> frequencies) {
    double slowest = frequencies.get(0);
    for (int cycles = 1; cycles <= MOST_CYCLES; cycles++) {
      double base = slowest / cycles;
      if (frequencies.stream()
          .allMatch(f -> Math.abs(Math.IEEEremainder(f, base)) <= MISMATCH * f)) {
        return 2 * Math.PI / base;
      }
    }
    List<String> shown = frequencies.stream().map(f -> Numbers.rounded(f, 7)).toList();
    throw new Unconfirmed(
        "the frequencies "
            + String.join(", ", shown.subList(0, shown.size() - 1))
            + " and "
            + shown.get(shown.size() - 1)
            + " have no common period within 100 cycles of the slowest, so there are no Floquet"
            + " exponents; choose them in a ratio of small whole numbers, set the faster ones to"
            + " inf, or use simulate");
  }
}
