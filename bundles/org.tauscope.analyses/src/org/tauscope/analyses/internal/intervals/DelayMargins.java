package org.tauscope.analyses.internal.intervals;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.system.DelayLine;

/**
 * Tells whether a loop could cease to exist between three samples, by a limit that several of its
 * numbers reach together, such as a mean delay less an amplitude.
 */
final class DelayMargins {
  /** A margin must be this many times its bend. */
  private static final double BENDS = 4;

  /** A bend below this share of the quantity's scale is rounding. */
  private static final double ROUNDING = 1e-13;

  private DelayMargins() {}

  /** Returns whether every delay keeps clear of zero, and every memory of 1. */
  static boolean hold(List<RootSample> step) {
    List<double[]> margins = step.stream().map(DelayMargins::of).toList();
    double[] first = margins.get(0);
    double[] middle = margins.get(1);
    double[] last = margins.get(2);
    if (first.length != middle.length || middle.length != last.length) {
      return true;
    }
    double start = step.get(0).value();
    double share = (step.get(1).value() - start) / (step.get(2).value() - start);
    for (int k = 0; k < middle.length; k += 2) {
      double sag = first[k] + share * (last[k] - first[k]) - middle[k];
      boolean monotone = Math.abs(last[k] - first[k]) > 2 * BENDS * sag;
      double least = Math.min(middle[k], Math.min(first[k], last[k]));
      if (sag > ROUNDING * middle[k + 1] && !monotone && least < BENDS * sag) {
        return false;
      }
    }
    return true;
  }

  /** Returns each margin, followed by its scale. */
  private static double[] of(RootSample sample) {
    LinearLoop loop = sample.loop();
    DoubleStream.Builder margins = DoubleStream.builder();
    if (loop != null) {
      Stream.concat(
              loop.uncontrolled().links().stream().map(Link::delay),
              loop.lines().stream().map(DelayLine::delay))
          .forEach(
              delay -> {
                double scale = delay.shortest() + delay.width();
                margins.add(delay.shortest()).add(scale).add(delay.width()).add(scale);
              });
      loop.lines().forEach(line -> margins.add(1 - Math.abs(line.memory())).add(1));
    }
    return margins.build().toArray();
  }
}
