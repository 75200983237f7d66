package org.tauscope.floquet.internal;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.solver.Reason;

/**
 * The time after which all modulations and coefficients of a loop repeat together.
 *
 * @param fastest the highest angular frequency among them
 */
record CommonPeriod(double length, double fastest) {
  private static final int MOST_SLOW_CYCLES = 100;
  private static final double MOST_FAST_CYCLES = 1e5;
  private static final double MISMATCH = 1e-11;

  static CommonPeriod of(LinearLoop loop) {
    boolean stated = loop.features().contains(Feature.PERIODIC_COEFFICIENT);
    TreeSet<Double> frequencies = new TreeSet<>();
    if (stated) {
      frequencies.add(2 * Math.PI / loop.period());
    }
    for (Link link : loop.links()) {
      Modulation modulation = link.delay().modulation();
      if (modulation != null && link.delay().isTimeVarying()) {
        frequencies.add(modulation.frequency());
      }
    }
    double length =
        2 * Math.PI / (frequencies.size() > 1 ? base(frequencies) : frequencies.first());
    if (frequencies.last() * length > 2 * Math.PI * MOST_FAST_CYCLES) {
      throw new Unconfirmed(
          Reason.WORK_LIMIT,
          "the frequencies lie too far apart for Floquet exponents; set the fastest to inf");
    }
    return new CommonPeriod(
        stated ? Math.rint(length / loop.period()) * loop.period() : length, frequencies.last());
  }

  private static double base(NavigableSet<Double> frequencies) {
    for (int cycles = 1; cycles <= MOST_SLOW_CYCLES; cycles++) {
      double base = frequencies.first() / cycles;
      if (frequencies.stream()
          .allMatch(f -> Math.abs(Math.IEEEremainder(f, base)) <= MISMATCH * f)) {
        return base;
      }
    }
    List<String> shown = frequencies.stream().map(f -> Numbers.rounded(f, 7)).toList();
    throw new Unconfirmed(
        Reason.NO_COMMON_PERIOD,
        "the frequencies "
            + String.join(", ", shown.subList(0, shown.size() - 1))
            + " and "
            + shown.get(shown.size() - 1)
            + " have no common period within 100 cycles of the slowest, so there are no Floquet"
            + " exponents; choose them in a ratio of small whole numbers, set the faster ones to"
            + " inf, or use simulate");
  }
}
