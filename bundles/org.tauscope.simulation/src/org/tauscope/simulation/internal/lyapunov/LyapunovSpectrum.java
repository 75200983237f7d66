package org.tauscope.simulation.internal.lyapunov;

import java.util.List;
import org.tauscope.core.figure.Points;
import org.tauscope.simulation.internal.lyapunov.GrowthRecord.Exponent;

/**
 * The exponents of one solution.
 *
 * @param exponents descending; those that are not resolved come last and are NaN
 * @param note sentences on what falls short, or empty
 * @param running how each estimate developed over the run; empty in a sweep
 */
record LyapunovSpectrum(
    List<Exponent> exponents,
    Attractor attractor,
    double until,
    String note,
    List<String> methods,
    List<Points> running) {

  static LyapunovSpectrum without(Attractor attractor, String note) {
    return new LyapunovSpectrum(
        List.of(Exponent.UNKNOWN), attractor, Double.NaN, note, List.of(), List.of());
  }

  Exponent exponent(int index) {
    return index < exponents.size() ? exponents.get(index) : Exponent.UNKNOWN;
  }

  /** Returns what it means, in sentences. */
  String words() {
    return (attractor.sentence() + " " + note).strip();
  }
}
