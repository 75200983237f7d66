package org.tauscope.core.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.numerics.linear.Vectors;

/** Solves from rough curves, and keeps the orbits that result in order of their fit to a guess. */
final class OrbitCandidates {
  private static final double TOLERANCE = 1e-6;
  private static final int OUTLINE = 256;

  /** A later orbit must fit better by this much to replace an earlier one. */
  private static final double BETTER = 0.02;

  /** The greatest distance from the guessed point and period at which an orbit is taken. */
  private static final double FURTHEST = 1.0 / 3;

  /** After so many multiplications, a few seconds, no further curve is tried. */
  private static final double MOST_WORK = 1e10;

  private final OrbitSolver solver;
  private final OrbitGuess guess;
  private @Nullable CollocatedOrbit best;
  private double bestMisfit = Double.POSITIVE_INFINITY;
  private boolean forced;
  private @Nullable InvalidSystemException obstacle;
  private final List<CollocatedOrbit> tried = new ArrayList<>();

  OrbitCandidates(OrbitSolver solver, OrbitGuess guess) {
    this.solver = solver;
    this.guess = guess;
  }

  static List<double[]> outline(CollocatedOrbit orbit) {
    return IntStream.range(0, OUTLINE).mapToObj(k -> orbit.state((double) k / OUTLINE)).toList();
  }

  /** Solves from a curve; returns false if one much like it has been tried, or too many have. */
  boolean attempt(CollocatedOrbit curve, OrbitEquations equations) {
    if (solver.work() > MOST_WORK
        || tried.stream().anyMatch(other -> curve.distance(other) < 0.02)) {
      return false;
    }
    tried.add(curve);
    forced = equations.timing == OrbitEquations.Timing.FORCED;
    try {
      CollocatedOrbit found = solve(curve);
      int repeats = found == null ? 1 : found.repeats();
      if (found != null && repeats > 1) {
        CollocatedOrbit whole = found;
        found =
            solve(
                CollocatedOrbit.of(
                    phase -> whole.state(phase / repeats),
                    whole.period() / repeats,
                    whole.parameter()));
      }
      if (found != null) {
        offer(found);
      }
    } catch (InvalidSystemException impossible) {
      obstacle = impossible;
    }
    return true;
  }

  private @Nullable CollocatedOrbit solve(CollocatedOrbit curve) {
    OrbitSolver.Resolved found = solver.resolve(curve, null, TOLERANCE, true, false);
    return found == null ? null : found.orbit();
  }

  /** Takes in an orbit. */
  void offer(CollocatedOrbit orbit) {
    double misfit = distance(orbit) + 2 * guess.periodGap(orbit.period()) + (fits(orbit) ? 0 : 1e3);
    if (misfit < bestMisfit - BETTER) {
      best = orbit;
      bestMisfit = misfit;
    }
  }

  double distance(CollocatedOrbit orbit) {
    return guess.distance(outline(orbit));
  }

  /** A forced system has few responses, and the guess only picks among them. */
  boolean fits(CollocatedOrbit orbit) {
    return guess.periodGap(orbit.period()) <= FURTHEST && (forced || distance(orbit) <= FURTHEST);
  }

  /** Returns whether the best orbit fits to within some misfit, so that the search may end. */
  boolean isWithin(double misfit) {
    return bestMisfit <= misfit;
  }

  @Nullable CollocatedOrbit best() {
    return best;
  }

  /** Returns why the last curve that could not even be tried was not. */
  @Nullable InvalidSystemException obstacle() {
    return obstacle;
  }

  /**
   * Returns a curve scaled about its mean so that it passes the guessed point, for an orbit that
   * parts a small motion from a large one and is never seen; null if that cannot be done.
   *
   * @param beyond a further factor, since the point need not be an extreme
   * @param shift in the phase
   */
  @Nullable CollocatedOrbit throughThePoint(CollocatedOrbit curve, double beyond, double shift) {
    List<double[]> outline = outline(curve);
    double[] mean = new double[curve.states];
    outline.forEach(state -> Vectors.addMultiple(mean, 1.0 / OUTLINE, state));
    double square = 0;
    for (int i = 0; i < mean.length; i++) {
      double range = curve.profile.range(i);
      square +=
          range > 0 && !Double.isNaN(guess.state(i))
              ? Math.pow((guess.state(i) - mean[i]) / range, 2)
              : 0;
    }
    double furthest = 0;
    for (double[] state : outline) {
      double along = 0;
      for (int i = 0; i < mean.length; i++) {
        double range = curve.profile.range(i);
        along +=
            range > 0 && !Double.isNaN(guess.state(i))
                ? (guess.state(i) - mean[i]) / range * (state[i] - mean[i]) / range
                : 0;
      }
      furthest = Math.max(furthest, along);
    }
    double factor = beyond * square / furthest;
    if (!(factor > 0 && Double.isFinite(factor))) {
      return null;
    }
    DoubleFunction<double[]> scaled =
        phase -> {
          double[] state = MathArrays.scale(factor, curve.state(phase + shift));
          Vectors.addMultiple(state, 1 - factor, mean);
          return state;
        };
    return CollocatedOrbit.of(scaled, curve.period(), curve.parameter());
  }
}
