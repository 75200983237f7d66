package org.tauscope.core.system;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;

/**
 * The system x' = a x + Σ terms + Σ lines, for the deviation x from an equilibrium.
 *
 * @param a the n×n matrix of x(t); for a periodic plant, at time 0
 * @param terms the plant's own delayed terms; for a periodic plant, with their matrices at time 0
 * @param lines the controller
 * @param periodic the plant's matrices over time, or null if they are constant
 * @param equilibrium where equations were linearised; empty for a system given as matrices
 */
public record LinearSystem(
    Matrix a,
    List<DelayedTerm> terms,
    List<DelayLine> lines,
    @Nullable PeriodicPlant periodic,
    List<Double> equilibrium) {
  /** Checks that all matrices are n×n. */
  public LinearSystem {
    terms = List.copyOf(terms);
    lines = List.copyOf(lines);
    equilibrium = List.copyOf(equilibrium);
    requireSize(a, a.rows());
    for (int k = 0; k < terms.size(); k++) {
      requireSize(terms.get(k).matrix(), a.rows());
    }
    for (int k = 0; k < lines.size(); k++) {
      requireSize(lines.get(k).coupling(), a.rows());
    }
  }

  /** Returns a system given by constant matrices. */
  public static LinearSystem of(Matrix a, List<DelayedTerm> terms, List<DelayLine> lines) {
    return new LinearSystem(a, terms, lines, null, List.of());
  }

  /** Returns the number of states, n. */
  public int size() {
    return a.rows();
  }

  /** Returns whether a coefficient or a delay changes in time. */
  public boolean isTimeVarying() {
    boolean varying = periodic != null;
    for (int k = 0; k < terms.size(); k++) {
      varying |= terms.get(k).delay().isTimeVarying();
    }
    for (int k = 0; k < lines.size(); k++) {
      varying |= lines.get(k).delay().isTimeVarying();
    }
    return varying;
  }

  /** Returns how time enters the system. */
  public Regime regime() {
    if (isTimeVarying()) {
      return Regime.PERIODIC;
    }
    boolean modulated = delays().stream().anyMatch(d -> d.modulation() != null && d.width() > 0);
    return modulated ? Regime.HIGH_FREQUENCY_LIMIT : Regime.AUTONOMOUS;
  }

  /** Returns the delays of the terms, then those of the lines. */
  public List<Delay> delays() {
    return Stream.concat(
            terms.stream().map(DelayedTerm::delay), lines.stream().map(DelayLine::delay))
        .toList();
  }

  /** Returns this system with every delay modulated infinitely fast. */
  public LinearSystem highFrequencyLimit() {
    return new LinearSystem(
        a,
        terms.stream()
            .map(t -> new DelayedTerm(t.matrix(), t.delay().highFrequencyLimit()))
            .toList(),
        lines.stream().map(l -> l.withDelay(l.delay().highFrequencyLimit())).toList(),
        periodic,
        equilibrium);
  }

  /** Returns the plant alone. */
  public LinearSystem uncontrolled() {
    return new LinearSystem(a, terms, List.of(), periodic, equilibrium);
  }

  private static void requireSize(Matrix matrix, int n) {
    if (matrix.rows() != n || matrix.columns() != n) {
      throw new IllegalArgumentException(
          "a "
              + matrix.rows()
              + "×"
              + matrix.columns()
              + " matrix in a system of "
              + n
              + " states");
    }
  }
}
