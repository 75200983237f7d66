package org.tauscope.numerics.continuation;

import org.jspecify.annotations.Nullable;

/**
 * A curve as {@link CurveFollower} sees it. The problem corrects points and may refuse steps; the
 * follower chooses the steps. {@link NewtonCorrector} is the problem for a smooth system F(x) = 0.
 *
 * @param <P> a point of the curve, with whatever the problem wants to know of it
 */
public interface ContinuationProblem<P> {
  /**
   * Returns the coordinates in which lengths and angles are measured, scaled so that the Euclidean
   * norm suits them. With the parameter as the only one, the method is natural continuation. The
   * array is only read.
   */
  double[] coordinates(P point);

  /** Returns the point of the curve on the prediction's hyperplane, or null if none is found. */
  @Nullable P correct(P from, Prediction prediction);

  /**
   * Returns a tangent of any length and sense, or null if there is none; then points are predicted
   * by the polynomial through the last four.
   *
   * @param near a unit vector that is not orthogonal to the tangent
   */
  default double @Nullable [] tangent(P point, double[] near) {
    return null;
  }

  /** Returns whether a step counts. One that does not is tried again at half its length. */
  default boolean accepts(P from, P to, Prediction prediction) {
    return true;
  }

  /** Returns the step, positive, below which the curve cannot be followed from a point. */
  double shortestStep(P from);

  /** Returns whether to give up, as for want of a budget. Asked before each attempt at a step. */
  default boolean givesUp() {
    return false;
  }
}
