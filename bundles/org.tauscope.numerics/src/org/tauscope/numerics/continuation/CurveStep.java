package org.tauscope.numerics.continuation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The piece of a curve between two successive points. A place on it is named by a share of its
 * chord, and lies where the hyperplane normal to the chord there cuts the curve.
 *
 * @param <P> a point of the curve
 */
public final class CurveStep<P> {
  private static final int MOST_CORRECTIONS = 100;

  /** The accuracy of a zero, as a share of the chord. */
  private static final double ACCURACY = 1e-13;

  private final ContinuationProblem<P> problem;
  private final P from;
  private final P to;
  private final double[] start;
  private final double length;
  private final double[] direction;

  CurveStep(ContinuationProblem<P> problem, P from, P to) {
    this.problem = problem;
    this.from = from;
    this.to = to;
    start = problem.coordinates(from);
    double[] end = problem.coordinates(to);
    length = MathArrays.distance(start, end);
    direction = Geometry.unit(Geometry.difference(end, start));
  }

  /** Returns the earlier point. */
  public P from() {
    return from;
  }

  /** Returns the later point. */
  public P to() {
    return to;
  }

  /** Returns the length of the chord. */
  public double length() {
    return length;
  }

  /** Returns the unit vector along the chord. */
  double[] direction() {
    return direction;
  }

  /** Returns whether a function is positive at just one end. */
  public boolean changesSign(ToDoubleFunction<P> test) {
    return (test.applyAsDouble(from) > 0) != (test.applyAsDouble(to) > 0);
  }

  /**
   * Locates a zero of a continuous function that {@link #changesSign}, by Brent's method, to 1e-13
   * of the chord or the accuracy of the corrector.
   *
   * @return null if the corrector fails on the way, or the function is not finite
   */
  public @Nullable P zeroOf(ToDoubleFunction<P> test) {
    Map<Double, P> found = new HashMap<>(Map.of(0.0, from, 1.0, to));
    UnivariateFunction value =
        share -> {
          P point = found.computeIfAbsent(share, this::at);
          double result = point == null ? Double.NaN : test.applyAsDouble(point);
          if (!Double.isFinite(result)) {
            // Zero ends the search, at a share that has no point.
            found.remove(share);
            return 0;
          }
          return result;
        };
    try {
      return found.get(new BrentSolver(ACCURACY, ACCURACY, 0).solve(MOST_CORRECTIONS, value, 0, 1));
    } catch (TooManyEvaluationsException e) {
      return null;
    }
  }

  /**
   * Returns the rate at which a coordinate changes with the arclength at a point of this step; NaN
   * where the problem has no tangent. A fold in that coordinate is a zero of it.
   */
  public double slope(P point, int coordinate) {
    double[] tangent = CurveFollower.tangent(problem, point, direction);
    return tangent == null ? Double.NaN : tangent[coordinate];
  }

  private @Nullable P at(double share) {
    double[] place = Geometry.moved(start, share * length, direction);
    return problem.correct(from, new Prediction(place, direction, length, 1, false));
  }
}
