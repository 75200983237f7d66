package org.tauscope.floquet.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.tauscope.numerics.polynomial.PeriodicFit;

/** Times within a period, which are told apart down to their rounding so that no pulse is lost. */
final class Times {
  private Times() {}

  /** Returns the distance below which two times of a period are the same. */
  static double resolution(double period) {
    return 8 * Math.ulp(period);
  }

  /** Returns 0, the distinct times between 0 and the period, and the period, ascending. */
  static double[] partition(double period, List<Double> times) {
    double[] sorted = new double[times.size()];
    for (int k = 0; k < sorted.length; k++) {
      sorted[k] = times.get(k);
    }
    Arrays.sort(sorted);
    double[] kept = new double[sorted.length + 2];
    int last = 0;
    for (double time : sorted) {
      if (time > kept[last] + resolution(period) && time < period - resolution(period)) {
        kept[++last] = time;
      }
    }
    kept[++last] = period;
    return Arrays.copyOf(kept, last + 1);
  }

  /** Reports each time of a period at which a wave of some frequency has one of some phases. */
  static void inEachCycle(
      double frequency, List<Double> phases, double period, DoubleConsumer times) {
    long cycles = Math.round(period * frequency / PeriodicFit.PERIOD);
    WorkLimits.hold(10.0 * (double) cycles * phases.size());
    for (long k = 0; k < cycles; k++) {
      for (double phase : phases) {
        times.accept(period / (double) cycles * ((double) k + phase / PeriodicFit.PERIOD));
      }
    }
  }

  static double wrap(double time, double period) {
    return time - period * Math.floor(time / period);
  }

  /** Returns whether one span, repeated in each period, overlaps another by more than rounding. */
  static boolean overlap(double from, double to, double otherFrom, double otherTo, double period) {
    double margin = 2 * resolution(Math.max(period, Math.max(Math.abs(from), Math.abs(to))));
    return from + period * Math.ceil((otherFrom + margin - to) / period) < otherTo - margin;
  }
}
