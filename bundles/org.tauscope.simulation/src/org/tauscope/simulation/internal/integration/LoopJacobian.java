package org.tauscope.simulation.internal.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * The derivatives of a loop's equations by its signals, as a list of entries. Each belongs to a
 * path: the present, a delay of the plant, or after those a link.
 */
final class LoopJacobian {
  /** The path of an entry that reads no past. */
  static final int PRESENT = -1;

  /** The derivative of the equation in a row by the signal in a column, read along a path. */
  record Entry(int row, int column, int path, double value) {}

  private static final int POWER_STEPS = 8;

  private final int signals;
  private final List<Entry> entries = new ArrayList<>();

  LoopJacobian(int signals) {
    this.signals = signals;
  }

  /** Adds an entry. One that is not finite, as that of a square root at 0, is left out. */
  void add(int row, int column, int path, double value) {
    if (value != 0 && Double.isFinite(value)) {
      entries.add(new Entry(row, column, path, value));
    }
  }

  List<Entry> entries() {
    return entries;
  }

  /** Replaces the entries of the present by forward differences of the equations. */
  void differentiate(RightHandSide equations, double time, double[] values, ErrorScale scale) {
    entries.removeIf(entry -> entry.path() == PRESENT);
    double[] moved = values.clone();
    double[] base = new double[signals];
    double[] rates = new double[signals];
    equations.evaluateImplicit(time, values, base);
    for (int column = 0; column < signals; column++) {
      moved[column] += 1e-7 * scale.size(column, values[column]);
      equations.evaluateImplicit(time, moved, rates);
      for (int row = 0; row < signals; row++) {
        add(row, column, PRESENT, (rates[row] - base[row]) / (moved[column] - values[column]));
      }
      moved[column] = values[column];
    }
  }

  /**
   * Estimates the fastest rate from above, whatever the units: the Perron root of the magnitudes of
   * some entries, by the power method.
   */
  double fastestRate(Predicate<Entry> counts) {
    List<Entry> counted = entries.stream().filter(counts).toList();
    double[] vector = new double[signals];
    Arrays.fill(vector, 1);
    double logarithm = 0;
    for (int step = 0; step < 2 * POWER_STEPS; step++) {
      double[] image = new double[signals];
      for (Entry entry : counted) {
        image[entry.row()] += Math.abs(entry.value()) * vector[entry.column()];
      }
      double size = 0;
      for (double component : image) {
        size = Math.max(size, component);
      }
      if (size == 0) {
        return 0;
      }
      for (int i = 0; i < signals; i++) {
        vector[i] = image[i] / size;
      }
      logarithm += step < POWER_STEPS ? 0 : Math.log(size);
    }
    return Math.exp(logarithm / POWER_STEPS);
  }
}
