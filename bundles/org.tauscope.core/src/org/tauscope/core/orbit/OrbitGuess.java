package org.tauscope.core.orbit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What is known of an orbit before it is sought. Immutable. */
public final class OrbitGuess {
  /** The share of a state's size by which a rough value of it may be off. */
  private static final double ROUGH = 0.1;

  private final double[] point;
  private final double period;

  /**
   * Creates a guess.
   *
   * @param point the states somewhere on it; NaN for each that is not known
   * @param period NaN if it is not known
   */
  public OrbitGuess(double[] point, double period) {
    this.point = point.clone();
    this.period = period;
  }

  double period() {
    return period;
  }

  boolean hasPeriod() {
    return !Double.isNaN(period);
  }

  /** Returns a state; NaN if it is not known. */
  double state(int index) {
    return point[index];
  }

  boolean hasPoint() {
    return Arrays.stream(point).anyMatch(value -> !Double.isNaN(value));
  }

  /**
   * Returns a state to simulate from. Each state is moved by a different share, so that the start
   * lies on no equilibrium and in no symmetry.
   *
   * @param kick that share, about
   */
  double[] start(double kick) {
    double size =
        Arrays.stream(point).filter(value -> Math.abs(value) > 0).map(Math::abs).min().orElse(1);
    double[] start = new double[point.length];
    Arrays.setAll(
        start,
        i -> Math.abs(point[i]) > 0 ? point[i] * (1 + kick / (i + 1)) : kick * size / (i + 1));
    return start;
  }

  /** Returns how far its period is from another, as the logarithm of their ratio; 0 without one. */
  double periodGap(double other) {
    return hasPeriod() ? Math.abs(Math.log(other / period)) : 0;
  }

  /**
   * Returns how near a closed curve comes to its point, against the curve's size; 0 without one.
   */
  double distance(List<double[]> curve) {
    double[] sizes = new double[point.length];
    for (int i = 0; i < sizes.length; i++) {
      int state = i;
      DoubleSummaryStatistics values =
          curve.stream().mapToDouble(sample -> sample[state]).summaryStatistics();
      sizes[i] = values.getMax() - values.getMin() + ROUGH * Math.abs(point[i]);
    }
    double nearest = Double.POSITIVE_INFINITY;
    double[] last = curve.get(curve.size() - 1);
    for (double[] next : curve) {
      nearest = Math.min(nearest, distance(last, next, sizes));
      last = next;
    }
    return nearest;
  }

  /** Returns the largest miss in a state at the nearest point of a chord. */
  private double distance(double[] from, double[] to, double[] sizes) {
    double along = 0;
    double square = Double.MIN_NORMAL;
    // A state that is zero in the guess and all but zero on the curve says nothing.
    double least =
        1e-6 * IntStream.range(0, from.length).mapToDouble(i -> Math.abs(from[i])).max().orElse(0);
    IntPredicate counts = i -> sizes[i] > (point[i] == 0 ? least : 0);
    for (int i = 0; i < point.length; i++) {
      if (counts.test(i)) {
        along += (point[i] - from[i]) / sizes[i] * (to[i] - from[i]) / sizes[i];
        square += Math.pow((to[i] - from[i]) / sizes[i], 2);
      }
    }
    double share = Math.max(0, Math.min(1, along / square));
    double miss = 0;
    for (int i = 0; i < point.length; i++) {
      if (counts.test(i)) {
        miss = Math.max(miss, Math.abs(from[i] + share * (to[i] - from[i]) - point[i]) / sizes[i]);
      }
    }
    return miss;
  }
}
