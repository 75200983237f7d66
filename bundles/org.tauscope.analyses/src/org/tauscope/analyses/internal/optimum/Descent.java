package org.tauscope.analyses.internal.optimum;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.util.MathArrays;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.study.Sweep;

/**
 * One local search, which keeps the best trial that it has seen. Its methods only compare values,
 * since at an optimum the leading real part has a kink or a cusp and no gradient.
 *
 * <p>They move a free coordinate y for each parameter, whose share of its range is sin²(π y / 2).
 * So no trial leaves the box, and an optimum on a bound is an ordinary minimum.
 */
final class Descent {
  /** What a point without a verdict scores; finite, since the methods subtract scores. */
  private static final double WORST = 1e100;

  /** Corners of a simplex this near are one point. */
  private static final double COLLAPSED = 1e-15;

  /** A share this near to a bound is tried on it. */
  private static final double NEAR_BOUND = 1e-5;

  private final PointSolver solver;
  private final List<Sweep> ranges;
  private final double scale;
  private Trial best;

  /**
   * Starts a search.
   *
   * @param scale the size of typical real parts, which makes tolerances relative
   */
  Descent(ParameterSpace space, double scale, Trial start) {
    solver = space.open();
    ranges = space.ranges();
    this.scale = scale;
    best = start;
  }

  /** Returns the share of a range that a free coordinate stands for. */
  static double share(double free) {
    double sine = Math.sin(Math.PI / 2 * free);
    return sine * sine;
  }

  Trial best() {
    return best;
  }

  int solves() {
    return solver.solves();
  }

  /** Runs the Nelder-Mead method from the best point, with a simplex of this size. */
  Descent simplex(double size, int budget) {
    simplex(this::score, free(best), size, COLLAPSED, budget);
    return this;
  }

  /** Runs that method on a function, until the simplex is so small or so many points are spent. */
  static void simplex(
      MultivariateFunction score, double[] start, double size, double smallest, int budget) {
    double[] steps = new double[start.length];
    Arrays.fill(steps, size);
    NelderMeadSimplex simplex = new NelderMeadSimplex(steps);
    int[] spent = {0};
    MultivariateFunction counted =
        point -> {
          spent[0]++;
          return score.value(point);
        };
    new SimplexOptimizer(
            (iteration, before, now) -> spent[0] >= budget || isCollapsed(simplex, smallest))
        .optimize(
            new ObjectiveFunction(counted),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            simplex,
            MaxEval.unlimited());
  }

  /**
   * Runs the evolution strategy CMA-ES from the best point. It learns the direction of a narrow,
   * bent valley, in which a simplex stalls. With one parameter there is no valley to learn.
   */
  Descent evolve(double spread, int population, int budget, long seed) {
    if (ranges.size() == 1) {
      return this;
    }
    double[] spreads = new double[ranges.size()];
    Arrays.fill(spreads, spread);
    try {
      new CMAESOptimizer(budget, 0, true, 0, 0, new MersenneTwister(seed), false, null)
          .optimize(
              new ObjectiveFunction(this::score),
              GoalType.MINIMIZE,
              new InitialGuess(free(best)),
              SimpleBounds.unbounded(spreads.length),
              new CMAESOptimizer.Sigma(spreads),
              new CMAESOptimizer.PopulationSize(population),
              new MaxEval(budget));
    } catch (MathIllegalStateException e) {
      // Its covariance has degenerated, which ends the search as convergence does.
      return this;
    }
    return this;
  }

  /** Puts parameters that have all but reached a bound on it, where that is no worse. */
  Descent snap() {
    for (int i = 0; i < ranges.size(); i++) {
      double[] shares = best.shares();
      double bound = Math.rint(shares[i]);
      if (shares[i] != bound && Math.abs(shares[i] - bound) < NEAR_BOUND) {
        shares[i] = bound;
        Trial trial = Trial.at(solver, ranges, shares);
        if (trial.score() <= best.score() + 1e-13 * scale) {
          best = trial;
        }
      }
    }
    return this;
  }

  private double score(double[] free) {
    Trial trial = Trial.at(solver, ranges, Arrays.stream(free).map(Descent::share).toArray());
    if (trial.score() < best.score()) {
      best = trial;
    }
    return Math.min(WORST, trial.score() / scale);
  }

  /** Returns the free coordinates of a trial. */
  static double[] free(Trial trial) {
    return Arrays.stream(trial.shares()).map(s -> 2 / Math.PI * Math.asin(Math.sqrt(s))).toArray();
  }

  private static boolean isCollapsed(NelderMeadSimplex simplex, double smallest) {
    double[] first = simplex.getPoint(0).getPointRef();
    return Arrays.stream(simplex.getPoints())
        .allMatch(corner -> MathArrays.distanceInf(first, corner.getPointRef()) <= smallest);
  }
}
