package org.tauscope.simulation.internal.behaviour;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.tauscope.simulation.internal.behaviour.LateSolution.Range;
import org.tauscope.simulation.internal.integration.InitialValueProblem;

/**
 * Tells whether a solution has come to rest. Its motion must have sunk to the error of the
 * integration, or have died down steadily and far, for at least as long as the delays reach.
 */
final class RestCriterion {
  private static final int PARTS = 4;

  /** The motion must shrink by this factor from each part of the late run to the next. */
  private static final double DECAY = 0.7;

  /** The share of its excursion that may be left of it; more beside a stable equilibrium. */
  private static final double LEFT = 1e-6;

  private static final double LEFT_IF_STABLE = 1e-3;

  /** A solution that stays beside an unstable equilibrium for so many growth times is on it. */
  private static final double GROWTH_TIMES = 50;

  private final LateSolution late;
  private final Excursions excursions;
  private final InitialValueProblem problem;
  private final Range[][] ranges;

  RestCriterion(
      LateSolution late, Excursions excursions, InitialValueProblem problem, double memory) {
    this.late = late;
    this.excursions = excursions;
    this.problem = problem;
    ranges = new Range[PARTS][late.states()];
    for (int part = 0; part < PARTS; part++) {
      double to = late.at((part + 1.0) / PARTS);
      double from = Math.max(late.oldest(), Math.min(late.at((double) part / PARTS), to - memory));
      Arrays.setAll(ranges[part], state -> late.range(state, from, to));
    }
  }

  /**
   * Returns the kind of rest, if it is one.
   *
   * @param growthRate gives the leading real part at the final state, or NaN if it is unknown
   */
  Optional<Motion.Kind> judge(DoubleSupplier growthRate) {
    double noise = 30 * problem.tolerance();
    if (!isQuiet(noise, LEFT_IF_STABLE)) {
      return Optional.empty();
    }
    double rate = growthRate.getAsDouble();
    if (rate < 0) {
      return Optional.of(Motion.Kind.REST);
    }
    if (!isQuiet(Math.min(noise, 1e-5), LEFT)) {
      return Optional.empty();
    }
    boolean growing = IntStream.range(0, late.states()).anyMatch(this::isGrowing);
    if (!(rate * problem.until() > 0.01)) {
      return growing ? Optional.empty() : Optional.of(Motion.Kind.REST);
    }
    // Only a state that has never moved shows that the solution keeps to an invariant subspace.
    long unmoved =
        IntStream.range(0, late.states()).filter(state -> excursions.of(state) == 0).count();
    boolean confined =
        unmoved == late.states() || (unmoved > 0 && rate * late.length() > GROWTH_TIMES);
    return Optional.of(confined && !growing ? Motion.Kind.UNSTABLE_REST : Motion.Kind.LINGERING);
  }

  private boolean isQuiet(double noise, double left) {
    double last = motion(PARTS - 1, noise);
    // Of a run with very many steps, less than the second half is kept.
    double decay =
        Math.min(0.98, Math.pow(DECAY, Math.min(1, 4 * late.length() / problem.until())));
    boolean decays = true;
    for (int part = 1; part < PARTS; part++) {
      decays &= motion(part, noise) <= decay * motion(part - 1, noise);
    }
    // Forcing of no stated period may only be pausing, so all of the late run must be quiet.
    boolean pausing =
        Double.isNaN(problem.loop().equations().period())
            && motion(0, noise) + motion(1, noise) + motion(2, noise) > LEFT_IF_STABLE;
    return !pausing && (last == 0 || (decays && last <= left));
  }

  /** Returns the greatest range in a part, over that in the whole run, of the states that move. */
  private double motion(int part, double noise) {
    double most = 0;
    for (int state = 0; state < late.states(); state++) {
      Range range = ranges[part][state];
      if (range.width() > noise * Math.max(range.size(), 1e-5 * problem.units().get(state))) {
        most = Math.max(most, range.width() / Math.max(range.width(), excursions.of(state)));
      }
    }
    return most;
  }

  private boolean isGrowing(int state) {
    boolean grows = ranges[0][state].width() > 0;
    for (int part = 1; part < PARTS; part++) {
      grows &= DECAY * ranges[part][state].width() > ranges[part - 1][state].width();
    }
    return grows;
  }
}
