package org.tauscope.core.internal.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.continuation.Bounds;
import org.tauscope.numerics.continuation.ContinuationProblem;
import org.tauscope.numerics.continuation.CurveFollower;
import org.tauscope.numerics.continuation.Prediction;
import org.tauscope.numerics.linear.RealLu;

/**
 * Follows a solution along the path of some {@link SteadyEquations}, with the share of the path as
 * the one coordinate. A step counts only if the Jacobian is regular all over it, so the steps
 * shrink toward a fold and never land on another branch. Other singular points are passed.
 */
final class Continuation implements ContinuationProblem<Continuation.Solution> {
  private static final int NEWTON_STEPS = 8;
  private static final int SINGULAR_NEWTON_STEPS = 100;
  private static final int MOST_STEPS = 6000;

  /** The branch is stuck when its step is this share of the way to the path's nearer end. */
  private static final double STUCK = 1e-8;

  /** A branch that is stuck this near to the end of the path ends there, to within rounding. */
  private static final double AT_END = 256 * Math.ulp(1.0);

  /** The share of the path that is leapt at a singular point. */
  private static final double LEAP = 1e-5;

  /** The miss allowed after a leap. A branch that ends like a square root misses by 0.2 or more. */
  private static final double STRAIGHT = 0.01;

  /** By this factor, the pace of a branch may differ on the two sides of a vertical tangent. */
  private static final double UNEVEN = 20;

  /** A branch whose last stretch is so much longer than the one before runs off to infinity. */
  private static final double UNBOUNDED = 1e4;

  /** A solution, and its place on the path. */
  record Solution(double[] x, double s) {}

  private final SteadyEquations steady;
  private final Newton newton;
  private final List<Solution> passed = new ArrayList<>();
  private int steps;

  Continuation(SteadyEquations steady, Newton newton) {
    this.steady = steady;
    this.newton = newton;
  }

  /** Returns the last point of the branch through a solution at s = 0; its s is 1 unless lost. */
  Solution follow(double[] home) {
    steady.renewBudget();
    steps = 0;
    if (steady.isStill() || (stays(home, 1) && stays(home, 0.382) && stays(home, 0.786))) {
      return new Solution(home, 1);
    }
    Solution start = new Solution(home, 0);
    while (true) {
      passed.clear();
      Solution end = advance(start, 1);
      Solution beyond = end.s() == 1 ? null : leap(start, end);
      if (beyond == null) {
        return end;
      }
      start = beyond;
    }
  }

  @Override
  public double[] coordinates(Solution point) {
    return new double[] {point.s()};
  }

  @Override
  public double[] tangent(Solution point, double[] near) {
    return near;
  }

  @Override
  public @Nullable Solution correct(Solution from, Prediction prediction) {
    steps++;
    double s = prediction.place()[0];
    double[] x = newton.solve(from.x(), s, Newton.Damping.NONE, NEWTON_STEPS);
    return x == null ? null : new Solution(x, s);
  }

  @Override
  public boolean accepts(Solution from, Solution to, Prediction prediction) {
    return steady.isRegularBetween(from.x(), from.s(), to.x(), to.s());
  }

  @Override
  public double shortestStep(Solution from) {
    return Math.max(STUCK * Math.min(from.s(), 1 - from.s()), 8 * Math.ulp(from.s()) + 1e-30);
  }

  /** Returns the share of the path to within which the end of a branch is known. */
  static double accuracy(double s) {
    return 10 * STUCK * Math.min(s, 1 - s);
  }

  /** Also tells whether the last branch was given up for its cost, and not because it ends. */
  @Override
  public boolean givesUp() {
    return steps > MOST_STEPS || steady.isExhausted();
  }

  private boolean stays(double[] x, double s) {
    return steady.evaluate(x, s) && steady.vanishes(4);
  }

  private Solution advance(Solution start, double goal) {
    if (!(goal > start.s())) {
      return start;
    }
    // A first step beyond the goal ends exactly on it.
    CurveFollower<Solution> follower =
        new CurveFollower<>(this, start, new double[] {1}, 2 * (goal - start.s()))
            .within(Bounds.NONE.and(0, -1, goal));
    while (follower.next() != null) {
      passed.add(follower.point());
    }
    return follower.point();
  }

  /** Passes a singular point if the branch goes on through it, or ends on it at the path's end. */
  private @Nullable Solution leap(Solution start, Solution stuck) {
    double gap = Math.min(LEAP * stuck.s(), (stuck.s() - start.s()) / 4);
    if (gap <= 0 || givesUp()) {
      return null;
    }
    Solution before = start;
    for (Solution point : passed) {
      before = point.s() <= stuck.s() - 2 * gap ? point : before;
    }
    Solution far = advance(before, stuck.s() - 2 * gap);
    Solution near = advance(far, stuck.s() - gap);
    if (near.s() < stuck.s() - gap || near.s() <= far.s()) {
      return null;
    }
    double[] units = new double[steady.n];
    Arrays.setAll(units, i -> Math.abs(start.x()[i]) + Math.abs(far.x()[i]) + Double.MIN_NORMAL);
    double s = Math.min(1, stuck.s() + gap);
    double[] predicted = along(near.x(), far.x(), (s - near.s()) / (far.s() - near.s()));
    double[] x = newton.solve(predicted, s, Newton.Damping.NONE, SINGULAR_NEWTON_STEPS);
    // Straight through another branch, as at a laser's threshold.
    if (x != null
        && steady.solvesAsWritten(x, s)
        && distance(x, predicted, units) <= STRAIGHT * distance(predicted, near.x(), units)) {
      return new Solution(x, s);
    }
    if (1 - stuck.s() <= AT_END) {
      if (distance(stuck.x(), near.x(), units)
          > UNBOUNDED * Math.max(distance(near.x(), far.x(), units), STUCK)) {
        return null;
      }
      double[] last = newton.solve(stuck.x(), 1, Newton.Damping.NONE, SINGULAR_NEWTON_STEPS);
      boolean close =
          last != null
              && distance(last, stuck.x(), units) <= UNEVEN * distance(stuck.x(), near.x(), units);
      return new Solution(close && last != null ? last : stuck.x(), 1);
    }
    return pastVerticalTangent(far, near, stuck, units);
  }

  /**
   * As for F = v |v|: beyond the point, the branch mirrors its way there, and it never turns back.
   */
  private @Nullable Solution pastVerticalTangent(
      Solution far, Solution near, Solution stuck, double[] units) {
    double gap = stuck.s() - near.s();
    double[] first =
        newton.solve(
            along(stuck.x(), near.x(), -1),
            stuck.s() + gap,
            Newton.Damping.NONE,
            SINGULAR_NEWTON_STEPS);
    double[] second =
        first == null
            ? null
            : newton.solve(first, stuck.s() + 2 * gap, Newton.Damping.NONE, SINGULAR_NEWTON_STEPS);
    if (first == null || second == null) {
      return null;
    }
    double pace = distance(second, first, units) / distance(near.x(), far.x(), units);
    double leap = distance(first, stuck.x(), units) / distance(stuck.x(), near.x(), units);
    if (!(pace < UNEVEN && pace * UNEVEN > 1 && leap < UNEVEN)
        || turnsBack(near, first, stuck.s(), units)) {
      return null;
    }
    if (stuck.s() + gap <= 1) {
      return new Solution(first, stuck.s() + gap);
    }
    double[] x = newton.solve(first, 1, Newton.Damping.NONE, SINGULAR_NEWTON_STEPS);
    return x == null || !steady.solvesAsWritten(x, 1) ? null : new Solution(x, 1);
  }

  /**
   * Returns whether two folds lie between two points. Along the chord d between them, 1 / (d · J⁻¹
   * b) with b = J d at the start is in proportion to the rate at which the path advances.
   */
  private boolean turnsBack(Solution near, double[] beyond, double s, double[] units) {
    int n = steady.n;
    double[] pull = new double[n];
    steady.evaluate(near.x(), s);
    for (int k = 0; k < n * n; k++) {
      pull[k / n] += steady.jacobian[k] * (beyond[k % n] - near.x()[k % n]);
    }
    RealLu lu = new RealLu(n);
    double[] response = new double[n];
    UnivariateFunction rate =
        share -> {
          if (!steady.evaluate(along(near.x(), beyond, share), s) || !lu.factor(steady.jacobian)) {
            return 0;
          }
          lu.solve(pull, response);
          double square = 0;
          double product = 0;
          for (int i = 0; i < n; i++) {
            double chord = (beyond[i] - near.x()[i]) / units[i];
            square += chord * chord;
            product += chord * response[i] / units[i];
          }
          return square / product;
        };
    double least =
        new BrentOptimizer(1e-8, 1e-10)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(rate),
                GoalType.MINIMIZE,
                new SearchInterval(0, 1))
            .getValue();
    return !(least > -1e-10 && rate.value(1) > 0);
  }

  private static double[] along(double[] from, double[] to, double share) {
    double[] point = new double[from.length];
    Arrays.setAll(point, i -> from[i] + share * (to[i] - from[i]));
    return point;
  }

  private static double distance(double[] one, double[] other, double[] units) {
    double distance = 0;
    for (int i = 0; i < units.length; i++) {
      distance = Math.max(distance, Math.abs(one[i] - other[i]) / units[i]);
    }
    return distance;
  }
}
