package org.tauscope.simulation.internal.behaviour;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauscope.simulation.internal.behaviour.LateSolution.Range;

/**
 * The returns of a solution to a Poincaré section, each with the recent past of all states. It
 * finds a cycle by how returns that lie far apart converge, which a slow drift cannot feign.
 */
final class ReturnMap {
  private static final int MOST_RETURNS = 600;
  private static final int MOST_RETURNS_PER_CYCLE = 64;
  private static final int LAGS = 12;

  /** The solution is on a cycle once it is this near, over its amplitude. */
  private static final double NEAR = 1e-4;

  /** From each third of the returns to the next, the distance must shrink by this factor. */
  private static final double CONVERGENCE = 0.6;

  private final LateSolution late;
  private final double tolerance;
  private final double offset;
  private final double[] times;
  private final double[][] points;

  /**
   * Takes the section through the middle of one state's range.
   *
   * @param weights the amplitude by which each state is measured
   * @param offset how much greater than their amplitudes the states are, at most
   * @param memory how far the delays reach back
   */
  ReturnMap(
      LateSolution late,
      int state,
      Range range,
      double[] weights,
      double offset,
      double memory,
      double tolerance) {
    this.late = late;
    this.tolerance = tolerance;
    this.offset = offset;
    // A little off the middle, where a symmetric motion may linger.
    double level = range.middle() + 0.03 * range.width();
    double[] all = late.crossings(state, level, late.from(), MOST_RETURNS + 1);
    double interval = all.length < 2 ? 0 : (all[all.length - 1] - all[0]) / (all.length - 1);
    // The states alone do not show the phase of a forcing, but their course since the last return
    // does.
    double reach = 0.93 * Math.max(memory, interval);
    times = Arrays.stream(all).skip(1).filter(time -> time - reach >= late.oldest()).toArray();
    points = new double[times.length][LAGS * weights.length + 1];
    for (int k = 0; k < times.length; k++) {
      for (int lag = 0; lag < LAGS; lag++) {
        // Uneven lags, so that no frequency is sampled in step.
        double time = times[k] - reach * Math.pow(lag / (LAGS - 1.0), 1.3);
        for (int i = 0; i < weights.length; i++) {
          points[k][lag * weights.length + i] = late.value(time, i) / weights[i];
        }
      }
      points[k][LAGS * weights.length] =
          (times[k] - all[all.length - times.length + k - 1]) / interval;
    }
  }

  int size() {
    return times.length;
  }

  double time(int index) {
    return times[index];
  }

  double distance(int one, int other) {
    double most = 0;
    for (int k = 0; k < points[one].length; k++) {
      most = Math.max(most, Math.abs(points[one][k] - points[other][k]));
    }
    return most;
  }

  /** Returns the mean distance of each return in a range from the one so many before it. */
  double meanDistance(int lag, int from, int to) {
    return IntStream.range(Math.max(lag, from), to)
        .mapToDouble(k -> distance(k, k - lag))
        .average()
        .orElse(Double.NaN);
  }

  /** Returns how far apart the errors of the integration can put two returns of one cycle. */
  double noise(int earlier, int later) {
    int steps = late.pieceAt(times[later]) - late.pieceAt(times[earlier]);
    return (100 + steps) * tolerance * offset;
  }

  /** Returns the cycle, or what it nearly is if its period is in doubt. */
  Optional<Motion> cycle() {
    int last = times.length - 1;
    for (int count = 1; count <= Math.min(MOST_RETURNS_PER_CYCLE, last / 3); count++) {
      double error = remaining(count, last / 3);
      if (!(error <= allowed()) && last / 6 >= 4 * count) {
        error = remaining(count, last / 6);
      }
      if (error <= allowed() && distance(last, last - count) <= 4 * error) {
        return Optional.of(shortest(count, error));
      }
    }
    return Optional.empty();
  }

  private double allowed() {
    return Math.max(NEAR, Math.min(10 * NEAR, 100 * tolerance));
  }

  /** A cycle of several returns may be a shorter one that is approached from side to side. */
  private Motion shortest(int count, double error) {
    int last = times.length - 1;
    for (int part = 1; part < count; part++) {
      double apart = distance(last, last - part);
      if (count % part == 0 && apart <= 30 * error) {
        Motion.Kind kind = apart <= 4 * error ? Motion.Kind.CYCLE : Motion.Kind.NEARLY_PERIODIC;
        return new Motion(kind, (times[last] - times[last - count]) * part / count, error);
      }
    }
    return new Motion(Motion.Kind.CYCLE, times[last] - times[last - count], error);
  }

  /**
   * Estimates how far the last return is from the limit of those that lie a whole number of cycles
   * apart, from three spans of at most so many returns. It is infinite if they do not converge.
   */
  private double remaining(int count, int most) {
    int last = times.length - 1;
    int cycles = most / count;
    int span = count * (cycles > 1 ? cycles - cycles % 2 : cycles);
    double latest = distance(last, last - span);
    double noise =
        Math.min(
            noise(last - span, last), Math.max(NEAR / 10, Math.min(10 * NEAR, 100 * tolerance)));
    if (latest <= noise) {
      return noise;
    }
    double middle = distance(last - span, last - 2 * span);
    double ratio = Math.max(latest / middle, middle / distance(last - 2 * span, last - 3 * span));
    // A steady drift beneath a fading transient puts half of the last distance into its last half.
    double half = cycles > 1 ? distance(last, last - span / 2) : latest;
    boolean converges = ratio <= CONVERGENCE && (cycles == 1 || half <= 0.45 * latest);
    return converges
        ? Math.max(noise, Math.max(half, latest * ratio / (1 - ratio)))
        : Double.POSITIVE_INFINITY;
  }
}
