package org.tauscope.simulation.internal.lyapunov;

import java.util.List;
import org.tauscope.simulation.internal.lyapunov.GrowthRecord.Exponent;

/** What the exponents and the late motion together say of a solution. */
enum Attractor {
  REST("rest", "All exponents are negative, and the solution comes to rest."),
  LOCKED("locked", "All exponents are negative: the solution follows the forcing or modulation."),
  CYCLE("cycle", "One exponent is zero within its error and the next is negative: a stable cycle."),
  TORUS(
      "torus",
      "The exponents fit a torus, as far as their errors tell. A family of cycles, or chaos weaker than the error, would look the same."),
  CHAOS(
      "chaos",
      "The largest exponent is positive on a bounded, recurrent motion: chaos, for as long as the run lasted."),
  UNSTABLE(
      "unstable",
      "The largest exponent is positive, but the solution is at rest or regular: it is unstable, which is not chaos."),
  UNDECIDED(
      "undecided",
      "The kind of motion is undecided within the errors; a greater 'until' or 'count' may tell."),
  DIVERGED("diverged", "The solution diverges, so it has no exponents."),
  FAILED("failed", "No exponents could be found."),
  INVALID("invalid", "There is no system:");

  private final String word;
  private final String sentence;

  Attractor(String word, String sentence) {
    this.word = word;
    this.sentence = sentence;
  }

  String word() {
    return word;
  }

  String sentence() {
    return sentence;
  }

  /**
   * Reads descending exponents. A bounded motion of an autonomous system that does not come to rest
   * has one that is zero, along the motion itself (Haken 1983).
   */
  static Attractor of(List<Exponent> exponents, LateRange range, boolean autonomous) {
    Exponent largest = exponents.get(0);
    if (largest.isNegative()) {
      return range.hasDiedDown() ? REST : !autonomous && range.isRecurrent(2) ? LOCKED : UNDECIDED;
    }
    int zeros = (int) exponents.stream().filter(Exponent::mayVanish).count();
    if (largest.isPositive()) {
      if (range.isStill() || (largest.regular() && range.isRecurrent(2))) {
        return UNSTABLE;
      }
      boolean lacksZero =
          autonomous && zeros == 0 && exponents.stream().anyMatch(Exponent::isNegative);
      return range.isRecurrent(2) && !lacksZero ? CHAOS : UNDECIDED;
    }
    if (zeros == exponents.size()
        || !exponents.get(zeros).isNegative()
        || !range.isRecurrent(1.1)) {
      return UNDECIDED;
    }
    double gap = -exponents.get(zeros).value();
    if (autonomous && zeros == 1) {
      return largest.error() < 0.1 * gap ? CYCLE : UNDECIDED;
    }
    return exponents.stream().limit(zeros).allMatch(zero -> zero.error() < 1e-3 * gap)
        ? TORUS
        : UNDECIDED;
  }
}
