package org.tauscope.simulation.internal.lyapunov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The summed logarithms of the deviations' growth over time, and the exponents that they give. */
final class GrowthRecord {
  /**
   * An estimate of one exponent.
   *
   * @param regular whether the stretches of the run agree far better than chaos would let them
   */
  record Exponent(double value, double error, boolean regular) {
    static final Exponent UNKNOWN = new Exponent(Double.NaN, Double.NaN, false);

    boolean isPositive() {
      return value > error;
    }

    boolean isNegative() {
      return value < -error;
    }

    boolean mayVanish() {
      return Math.abs(value) <= error;
    }
  }

  /** The number of stretches into which the last three quarters of a run are cut. */
  static final int BLOCKS = 25;

  private final List<Double> times = new ArrayList<>();
  private final List<double[]> logs = new ArrayList<>();

  void add(double time, double[] sums) {
    if (times.isEmpty() || time > end()) {
      times.add(time);
      logs.add(sums);
    }
  }

  double end() {
    return times.isEmpty() ? 0 : times.get(times.size() - 1);
  }

  /** Returns whether the record is fine enough to be cut into blocks. */
  boolean isSufficient() {
    return times.stream().filter(time -> time > end() / 4).count() > 2 * BLOCKS;
  }

  private double at(double time, int k) {
    int found = Collections.binarySearch(times, time);
    int next = Math.max(1, Math.min(times.size() - 1, found < 0 ? -found - 1 : found));
    double share = (time - times.get(next - 1)) / (times.get(next) - times.get(next - 1));
    return (1 - share) * logs.get(next - 1)[k] + share * logs.get(next)[k];
  }

  /** Returns the mean rate of growth from the first quarter of a time up to that time. */
  double running(double time, int k) {
    return (at(time, k) - at(time / 4, k)) / (0.75 * time);
  }

  /**
   * Estimates an exponent by batch means. The rates are taken between the means of neighbouring
   * blocks, which smooths out bounded oscillations; under a random walk their scatter is then too
   * small by √(2/3). The error is 3.3 standard errors, or twice the difference between the halves,
   * which covers a bias that fades like 1/t, plus that of the integration.
   */
  Exponent exponent(int k, double integrationError) {
    double length = 0.75 * end() / BLOCKS;
    int points = Math.max(16, 2 * times.size() / BLOCKS);
    double[] means = new double[BLOCKS];
    for (int p = 0; p < BLOCKS * points; p++) {
      means[p / points] += at(end() / 4 + (p + 0.5) * length / points, k) / points;
    }
    double[] rates = new double[BLOCKS - 1];
    Arrays.setAll(rates, b -> (means[b + 1] - means[b]) / length);
    double value = StatUtils.mean(rates);
    double scatter = Math.sqrt(1.5 * StatUtils.variance(rates) / rates.length);
    double drift = 2 * Math.abs(StatUtils.mean(rates, 0, rates.length / 2) - value);
    return new Exponent(
        value,
        Math.max(3.3 * scatter, 2 * drift) + integrationError,
        scatter < 2e-5 * Math.abs(value));
  }
}
