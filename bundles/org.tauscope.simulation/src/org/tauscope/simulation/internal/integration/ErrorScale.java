package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tauscope.numerics.polynomial.Partition;

/**
 * The size against which each signal's error is measured. It follows that signal's own recent
 * magnitude, so that no unit matters and a decay over many decades keeps its relative accuracy.
 *
 * <p>A filter or an algebraic signal is made from others, often as a small difference, so it is not
 * asked to be more accurate than they are.
 */
final class ErrorScale {
  /** A size must fade faster than a solution can decay in one step, or accuracy would be lost. */
  private static final double SLOWEST_FADING = 0.8;

  /** A state this far below the others, each in its own unit, may be nothing but their rounding. */
  private static final double NEGLIGIBLE = 1e-5;

  private static final double TINY = 1e-250;

  private final LoopEquations loop;
  private final double tolerance;
  private final double span;

  private final double[] units;
  private final double[] recent;
  private final double[] floors;
  private final double[] noiseFloors;

  /** For each algebraic signal, the error times its duration that the integrated ones can bear. */
  private final double[] bearable;

  private final double[] ownFactors;
  private List<LoopJacobian.Entry> sources = List.of();
  private List<LoopJacobian.Entry> effects = List.of();
  private final double[] growths = new double[InvariantSubspaces.DEPTH + 1];
  private int[] depths;
  private int deepest;
  private double growth;
  private boolean noisy;
  private double least;
  private double fading = SLOWEST_FADING;

  ErrorScale(InitialValueProblem problem, LoopEquations loop, double[] initial, double span) {
    this.loop = loop;
    this.span = span > 0 ? span : problem.until() / 100;
    tolerance = problem.tolerance();
    units = Arrays.copyOf(Partition.unboxed(problem.units()), loop.signals());
    recent = new double[loop.signals()];
    floors = new double[recent.length];
    noiseFloors = new double[loop.states()];
    depths = new int[loop.states()];
    bearable = new double[recent.length];
    ownFactors = new double[recent.length];
    List<Double> history = problem.history().atZero();
    for (int i = 0; i < loop.states(); i++) {
      recent[i] = Math.max(Math.abs(initial[i]), Math.abs(history.get(i)));
    }
    least = Arrays.stream(recent).allMatch(size -> size == 0) ? NEGLIGIBLE : TINY;
    update(recent.clone());
  }

  /** Adapts to the steps of a method whose error falls with a power of their size. */
  void setOrder(int order) {
    fading = Math.min(SLOWEST_FADING, Math.exp(-12 * Math.pow(tolerance, 1.0 / order)));
  }

  /**
   * Gives up relative accuracy far below the states' units, for a solution that reaches zero in a
   * finite time, and rounds what is left of it to zero. Returns false if that changes nothing.
   */
  boolean stopFollowingDecay(double[] values) {
    boolean changed = false;
    for (int i = 0; i < loop.states(); i++) {
      if (values[i] != 0 && Math.abs(values[i]) < 1e-3 * tolerance * units[i]) {
        values[i] = 0;
        changed = true;
      }
      changed |= least == TINY && recent[i] < NEGLIGIBLE * units[i];
    }
    if (changed) {
      least = Math.max(least, NEGLIGIBLE * NEGLIGIBLE);
      update(recent.clone());
    }
    return changed;
  }

  /** Allows each state at least some error, which rounding alone can cause. */
  void allowAtLeast(double[] errors) {
    noisy = false;
    for (int i = 0; i < errors.length; i++) {
      noiseFloors[i] = errors[i] > tolerance * recent[i] ? errors[i] / tolerance : 0;
      noisy |= noiseFloors[i] > floors[i] / 2;
      floors[i] = Math.max(floors[i], noiseFloors[i]);
    }
    if (!noisy) {
      Arrays.fill(noiseFloors, 0);
    }
  }

  /** Returns whether {@link #allowAtLeast} has an effect, which must then be kept up to date. */
  boolean isNoisy() {
    return noisy;
  }

  /** A state that slides at zero is all rounding, so it has no size of its own. */
  void allowForSliding() {
    least = Math.max(least, 100 * NEGLIGIBLE);
  }

  /** Takes in how the signals depend on each other. */
  void relate(LoopJacobian jacobian) {
    Arrays.fill(ownFactors, 0);
    jacobian.entries().stream()
        .filter(entry -> entry.row() == entry.column())
        .forEach(entry -> ownFactors[entry.row()] += Math.abs(entry.value()));
    // A later group feeds earlier ones, so its floor must be known first.
    sources =
        jacobian.entries().stream()
            .filter(entry -> entry.row() >= loop.states() && entry.column() != entry.row())
            .filter(entry -> entry.column() < loop.states() || !loop.isAlgebraic(entry.row()))
            .sorted(Comparator.comparingInt(entry -> -entry.row()))
            .toList();
    effects =
        jacobian.entries().stream()
            .filter(entry -> loop.isAlgebraic(entry.column()) && !loop.isAlgebraic(entry.row()))
            .toList();
    derive();
  }

  /** Takes in the signals after an accepted step. */
  void update(double[] values) {
    int states = loop.states();
    Arrays.fill(growths, 0);
    for (int i = 0; i < recent.length; i++) {
      recent[i] = Math.max(fading * recent[i], Math.abs(values[i]));
      if (i < states) {
        growths[depths[i]] = Math.max(growths[depths[i]], recent[i] / units[i]);
      } else {
        units[i] = Math.max(units[i], recent[i]);
      }
    }
    for (int depth = deepest; depth > 0; depth--) {
      growths[depth - 1] = Math.max(growths[depth - 1], growths[depth]);
    }
    growth = growths[0];
    setFloors();
    if (recent.length > states) {
      derive();
    }
  }

  private void setFloors() {
    for (int i = 0; i < depths.length; i++) {
      floors[i] =
          Math.max(Math.max(least, NEGLIGIBLE * growths[depths[i]]) * units[i], noiseFloors[i]);
    }
  }

  /**
   * Looks anew for the {@link InvariantSubspaces}, whose states are measured by each other alone.
   */
  void separate(double time, double[] values) {
    double[] sizes = new double[depths.length];
    Arrays.setAll(sizes, i -> recent[i] / units[i]);
    depths = InvariantSubspaces.depths(loop, time, values, sizes);
    deepest = Arrays.stream(depths).max().orElse(0);
    update(recent.clone());
  }

  private void derive() {
    for (int i = loop.states(); i < recent.length; i++) {
      floors[i] = TINY + NEGLIGIBLE * Math.min(1, growth) * units[i];
    }
    for (LoopJacobian.Entry entry : sources) {
      int row = entry.row();
      double relaxation = loop.isAlgebraic(row) ? 1 : Math.max(ownFactors[row], 1 / span);
      floors[row] += Math.abs(entry.value()) / relaxation * size(entry.column(), 0);
    }
    Arrays.fill(bearable, Double.POSITIVE_INFINITY);
    for (LoopJacobian.Entry entry : effects) {
      int column = entry.column();
      double echoes = 1 / Math.max(0.02, 1 - ownFactors[column]);
      bearable[column] =
          Math.min(bearable[column], allowed(entry.row(), 0) / Math.abs(echoes * entry.value()));
    }
  }

  /** Returns the size of a signal, whose new value is given. */
  double size(int signal, double value) {
    return Math.max(Math.max(recent[signal], Math.abs(value)), floors[signal]);
  }

  /** Returns the error allowed in an integrated signal. */
  double allowed(int signal, double value) {
    return tolerance * size(signal, value);
  }

  /**
   * Returns the error allowed in any signal on a step. That of an algebraic one counts by its
   * integral, so that a faint jump, which no breaking point announces, can be passed.
   */
  double allowed(int signal, double value, double step) {
    double allowed = allowed(signal, value);
    return loop.isAlgebraic(signal)
        ? Math.max(allowed, Math.min(bearable[signal], allowed * span) / step)
        : allowed;
  }

  /** Returns the greatest recent magnitude of a state over its typical size. */
  double growth() {
    return growth;
  }
}
