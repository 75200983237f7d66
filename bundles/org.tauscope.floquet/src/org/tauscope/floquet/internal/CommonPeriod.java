package org.tauscope.floquet.internal;

import java.util.List;
import org.tauscope.core.Numbers;
import org.tauscope.core.loop.BaseFrequency;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.Reason;

/**
 * The time after which all modulations and coefficients of a loop repeat together.
 *
 * @param fastest the highest angular frequency among them
 */
record CommonPeriod(double length, double fastest) {
  private static final double MOST_FAST_CYCLES = 1e5;

  static CommonPeriod of(LinearLoop loop) {
    boolean stated = loop.features().contains(Feature.PERIODIC_COEFFICIENT);
    List<Double> frequencies = BaseFrequency.multiples(loop);
    double fastest = frequencies.get(frequencies.size() - 1);
    double length = 2 * Math.PI / BaseFrequency.of(loop);
    if (Double.isNaN(length)) {
      throw withoutPeriod(frequencies);
    }
    if (fastest * length > 2 * Math.PI * MOST_FAST_CYCLES) {
      throw new Unconfirmed(
          Reason.WORK_LIMIT,
          "the frequencies lie too far apart for Floquet exponents; set the fastest to inf");
    }
    return new CommonPeriod(
        stated ? Math.rint(length / loop.period()) * loop.period() : length, fastest);
  }

  private static Unconfirmed withoutPeriod(List<Double> frequencies) {
    List<String> shown = frequencies.stream().map(f -> Numbers.rounded(f, 7)).toList();
    return new Unconfirmed(
        Reason.NO_COMMON_PERIOD,
        "the frequencies "
            + String.join(", ", shown.subList(0, shown.size() - 1))
            + " and "
            + shown.get(shown.size() - 1)
            + " have no common period within 100 cycles of the slowest, so there are no Floquet"
            + " exponents; choose them in a ratio of small whole numbers, set the faster ones to"
            + " inf, or use simulate, or lyapunov for the growth rate");
  }
}
