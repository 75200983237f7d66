package org.tauscope.core.program;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;

/**
 * How far the switches of a periodic loop move against each other along a way. Between switches no
 * number changes, so only this shows that one pulse passes over another.
 */
final class SwitchMotion {
  /** Switches that are nearer than this share of the period are one. */
  private static final double APART = 1e-9;

  /** So many switches may pass the end of the period between two samples, and still be paired. */
  private static final int MOST_WRAPPED = 4;

  private SwitchMotion() {}

  /** Returns the phases in [0, 1) at which coefficients switch, and those that they then read. */
  static double[] phases(LinearLoop loop) {
    DoubleStream.Builder times = DoubleStream.builder();
    for (Link link : loop.links()) {
      Coefficient coefficient = link.coefficient();
      List<Double> switches =
          coefficient == null
              ? List.of()
              : coefficient.bounds().map(Coefficient.Bounds::switches).orElse(List.of());
      for (double time : switches) {
        times.add(time);
        if (link.delay().width() == 0) {
          times.add(time - link.latency() - link.delay().shortest());
        }
      }
    }
    double[] all = times.build().map(time -> wrap(time / loop.period())).sorted().toArray();
    return IntStream.range(0, all.length)
        .filter(k -> gap(all, k) > APART)
        .mapToDouble(k -> all[k])
        .toArray();
  }

  /**
   * Returns the greatest change of a gap between neighbouring switches, as a multiple of its least
   * width and that of the narrower gap beside it. Pulses so approach each other in shrinking steps,
   * and pass in steps of their own width. It is NaN if the number of switches changes.
   */
  static double turn(double[] start, double[] middle, double[] end) {
    int n = middle.length;
    if (start.length != n || end.length != n) {
      return Double.NaN;
    }
    int before = shift(start, middle);
    int after = shift(end, middle);
    double[] least = new double[n];
    double[] range = new double[n];
    for (int k = 0; k < n; k++) {
      double first = gap(start, k + before);
      double last = gap(end, k + after);
      least[k] = Math.min(gap(middle, k), Math.min(first, last));
      range[k] = Math.max(gap(middle, k), Math.max(first, last)) - least[k];
    }
    double turn = 0;
    for (int k = 0; k < n; k++) {
      double beside = Math.min(least[(k + 1) % n], least[(k + n - 1) % n]);
      turn = Math.max(turn, range[k] / (least[k] + beside));
    }
    return turn;
  }

  /** Returns by how many places some phases must be shifted to lie nearest to as many others. */
  private static int shift(double[] phases, double[] others) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int shift = -MOST_WRAPPED; shift <= MOST_WRAPPED; shift++) {
      double sum = 0;
      for (int k = 0; k < phases.length; k++) {
        double distance = phases[Math.floorMod(k + shift, phases.length)] - others[k];
        sum += Math.pow(distance - Math.rint(distance), 2);
      }
      best = sum < least ? shift : best;
      least = Math.min(least, sum);
    }
    return best;
  }

  /** Returns the distance from a phase to the next, round the period. */
  private static double gap(double[] phases, int index) {
    int k = Math.floorMod(index, phases.length);
    return (k + 1 < phases.length ? phases[k + 1] : phases[0] + 1) - phases[k];
  }

  private static double wrap(double phase) {
    return phase - Math.floor(phase);
  }
}
