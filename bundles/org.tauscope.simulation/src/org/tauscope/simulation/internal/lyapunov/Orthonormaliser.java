package org.tauscope.simulation.internal.lyapunov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.numerics.polynomial.PiecewisePolynomial;
import org.tauscope.simulation.internal.integration.Integration;

/**
 * Keeps the deviations independent by the Gram-Schmidt process, applied to their whole histories,
 * and sums the logarithms of their growth (Benettin and others 1980; Farmer 1982). The inner
 * product samples all signals over a window of the past; the exponents do not depend on that
 * choice.
 */
final class Orthonormaliser {
  /** A deviation that stands out from the earlier ones by less than this is lost in rounding. */
  private static final double LOST = 1e-10;

  private final int[][] signals;
  private final double[] weights;
  private final double[] units;
  private final double[] logs;

  /** The logarithm of the length at which each deviation was left. */
  private final double[] lengths;

  private int resolved;

  Orthonormaliser(ClosedLoop loop, int count, double[] units) {
    this.units = units;
    resolved = count;
    logs = new double[count];
    lengths = new double[count];
    weights = new double[loop.signals() / (count + 1)];
    signals = new int[count][weights.length];
    int[] filled = new int[count + 1];
    for (int g = 0; g < loop.groups().size(); g++) {
      SignalGroup group = loop.groups().get(g);
      // The plant's algebraic signals follow from the states, and have no known unit.
      boolean ofPlant = g == 1 && !loop.equations().algebraicSignals().isEmpty();
      int[] states = statesOf(loop, g);
      for (int i = 0; i < group.size(); i++) {
        int copy = ofPlant ? i / (group.size() / (count + 1)) : states[i] / units.length;
        if (copy > 0) {
          weights[filled[copy]] = ofPlant ? 0 : 1 / units[states[i] % units.length];
          signals[copy - 1][filled[copy]++] = group.offset() + i;
        }
      }
    }
  }

  /** Returns the state that each signal of a group belongs to; for a filter, one that it drives. */
  private static int[] statesOf(ClosedLoop loop, int group) {
    int[] states = IntStream.range(0, loop.groups().get(group).size()).toArray();
    if (group > 0 && loop.groups().get(group).isIntegrated()) {
      loop.links().stream()
          .filter(link -> link.source() == group && link.target() == 0)
          .forEach(
              link -> link.matrix().forEachNonzero((row, column, value) -> states[column] = row));
    }
    return states;
  }

  /** Returns how many deviations, from the first, can still be told apart. */
  int resolved() {
    return resolved;
  }

  double[] logs() {
    return logs.clone();
  }

  /**
   * Orthogonalises between two steps, and returns the greatest logarithm of a change in length.
   *
   * @param seeding whether the deviations are still being made independent
   */
  double apply(Integration integration, double[] present, double window, boolean seeding) {
    int points = window > 0 ? 16 + 4 * logs.length : 1;
    double[][] samples = sample(integration.solution(), present, window, points);
    double[][] mixture = new double[logs.length][logs.length];
    double[] sizes = new double[logs.length];
    double level =
        IntStream.range(0, units.length)
            .mapToDouble(i -> Math.abs(present[i]) / units[i])
            .reduce(1, Math::max);
    double change = 0;
    for (int k = 0; k < resolved; k++) {
      double before = norm(samples[k], samples[k].length);
      mixture[k][k] = 1;
      for (int j = 0; j < 2 * k && !seeding; j++) {
        double overlap = MathArrays.linearCombination(samples[k], samples[j % k]);
        subtract(samples[k], overlap, samples[j % k]);
        subtract(mixture[k], overlap, mixture[j % k]);
      }
      double length = norm(samples[k], samples[k].length);
      double recent = norm(samples[k], Math.max(1, points / 4) * weights.length);
      if (!(recent > (k == 0 || seeding ? 1e-200 : LOST) * before)) {
        resolved = k;
        break;
      }
      double growth = Math.log(length) - lengths[k];
      logs[k] += growth;
      change = Math.max(change, Math.abs(growth));
      // The recent past is kept as large as the solution, so that the step control heeds it.
      sizes[k] = level * length / recent;
      lengths[k] = Math.log(sizes[k]);
      MathArrays.scaleInPlace(1 / length, samples[k]);
      MathArrays.scaleInPlace(1 / length, mixture[k]);
    }
    integration.transform(vector -> mix(mixture, sizes, vector));
    return change;
  }

  private void mix(double[][] mixture, double[] sizes, double[] vector) {
    for (int k = logs.length - 1; k >= 0; k--) {
      for (int i = 0; i < weights.length; i++) {
        double sum = 0;
        for (int j = 0; j <= k; j++) {
          sum += mixture[k][j] * vector[signals[j][i]];
        }
        vector[signals[k][i]] = k < resolved ? sizes[k] * sum : 0;
      }
    }
  }

  private double[][] sample(PiecewisePolynomial past, double[] present, double window, int points) {
    double[][] samples = new double[resolved][points * weights.length];
    int piece = past.end() - 1;
    for (int p = 0; p < points; p++) {
      // Uneven places keep an oscillation from hiding between them.
      double time = past.start(past.end()) - window * Math.pow((double) p / points, 1.2);
      piece = past.locate(time, piece);
      for (int k = 0; k < resolved && time >= past.start(past.first()); k++) {
        for (int i = 0; i < weights.length; i++) {
          int signal = signals[k][i];
          samples[k][p * weights.length + i] =
              weights[i]
                  * (p == 0 ? present[signal] : past.value(piece, signal, past.share(piece, time)));
        }
      }
    }
    return samples;
  }

  private static double norm(double[] vector, int entries) {
    return MathArrays.safeNorm(Arrays.copyOf(vector, entries));
  }

  private static void subtract(double[] from, double factor, double[] other) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= factor * other[i];
    }
  }
}
