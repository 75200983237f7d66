package org.tauscope.simulation.internal;

import java.util.Arrays;
import java.util.List;

/**
 * The size against which each state's error is measured. It follows that state's own recent
 * magnitude, so that no unit matters and a decay over many decades keeps its relative accuracy.
 */
final class ErrorScale {
  private static final double FADING_PER_STEP = 0.8;

  /** A state this far below the others, each in its own unit, may be nothing but their rounding. */
  private static final double NEGLIGIBLE = 1e-5;

  private final double tolerance;
  private final double[] units;
  private final double[] recent;
  private final double least;
  private double floor;

  ErrorScale(Setup setup) {
    tolerance = setup.tolerance();
    units = units(setup);
    recent = startingSizes(setup);
    least = Arrays.stream(recent).allMatch(size -> size == 0) ? NEGLIGIBLE : 1e-250;
    update(recent.clone());
  }

  /** Returns a typical, positive size of each state: that at the start or at rest. */
  static double[] units(Setup setup) {
    List<Double> rest = setup.dynamics().equilibrium();
    double[] units = startingSizes(setup);
    Arrays.setAll(units, i -> Math.max(units[i], rest.isEmpty() ? 0 : Math.abs(rest.get(i))));
    double greatest = Arrays.stream(units).max().orElseThrow();
    double smallest = Arrays.stream(units).filter(unit -> unit > 1e-14 * greatest).min().orElse(1);
    Arrays.setAll(units, i -> units[i] > 0 ? units[i] : smallest);
    return units;
  }

  private static double[] startingSizes(Setup setup) {
    double[] sizes = new double[setup.initial().size()];
    Arrays.setAll(
        sizes, i -> Math.max(Math.abs(setup.history().get(i)), Math.abs(setup.initial().get(i))));
    return sizes;
  }

  /** Takes in the state after an accepted step. */
  void update(double[] values) {
    for (int i = 0; i < recent.length; i++) {
      recent[i] = Math.max(FADING_PER_STEP * recent[i], Math.abs(values[i]));
    }
    floor = Math.max(least, NEGLIGIBLE * growth());
  }

  /** Returns the error allowed in a signal, whose new value is given; filters go by their state. */
  double allowed(int signal, double value) {
    int i = signal % recent.length;
    return tolerance * Math.max(Math.max(recent[i], Math.abs(value)), floor * units[i]);
  }

  /** Returns the greatest recent magnitude of a state over its size at the start or at rest. */
  double growth() {
    double growth = 0;
    for (int i = 0; i < recent.length; i++) {
      growth = Math.max(growth, recent[i] / units[i]);
    }
    return growth;
  }
}
