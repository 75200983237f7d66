package org.tauscope.core.loop;

import java.util.List;
import java.util.TreeSet;
import org.tauscope.core.kernel.Modulation;

/** The angular frequency with which all modulations and coefficients of a loop repeat together. */
public final class BaseFrequency {
  private static final int MOST_SLOW_CYCLES = 100;
  private static final double MISMATCH = 1e-11;

  private BaseFrequency() {}

  /** Returns the distinct angular frequencies of a loop, ascending. */
  public static List<Double> multiples(LinearLoop loop) {
    TreeSet<Double> frequencies = new TreeSet<>();
    if (loop.features().contains(Feature.PERIODIC_COEFFICIENT)) {
      frequencies.add(2 * Math.PI / loop.period());
    }
    for (Link link : loop.links()) {
      Modulation modulation = link.delay().modulation();
      if (modulation != null && link.delay().isTimeVarying()) {
        frequencies.add(modulation.frequency());
      }
    }
    return List.copyOf(frequencies);
  }

  /**
   * Returns the frequency ν such that the loop's Floquet exponents are defined up to multiples of
   * iν. It is infinite for a constant loop, and NaN if there is no common period within 100 cycles
   * of the slowest frequency.
   */
  public static double of(LinearLoop loop) {
    if (!loop.isTimeVarying()) {
      return Double.POSITIVE_INFINITY;
    }
    List<Double> frequencies = multiples(loop);
    if (frequencies.size() == 1) {
      return frequencies.get(0);
    }
    for (int cycles = 1; cycles <= MOST_SLOW_CYCLES; cycles++) {
      double base = frequencies.get(0) / cycles;
      if (frequencies.stream()
          .allMatch(f -> Math.abs(Math.IEEEremainder(f, base)) <= MISMATCH * f)) {
        return base;
      }
    }
    return Double.NaN;
  }
}
