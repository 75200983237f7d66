package org.tauscope.numerics.continuation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.linear.Vectors;

/**
 * The curve F(x) = 0 of n equations in n + 1 unknowns, corrected by Newton's method. A subclass
 * gives the residual and solves the bordered linear systems, which are regular at folds too; so it
 * may exploit any structure of its Jacobian. It may also override the veto on steps.
 */
public abstract class NewtonCorrector implements ContinuationProblem<double[]> {
  private static final int MOST_ITERATIONS = 10;

  /** Each update must be this much shorter than the last, or Newton may reach another branch. */
  private static final double CONTRACTION = 0.5;

  private final double tolerance;

  /**
   * Creates the problem.
   *
   * @param tolerance the length of an update at which a point has converged; it must lie above the
   *     rounding error of the unknowns. Steps may shrink to 100 times this.
   */
  protected NewtonCorrector(double tolerance) {
    this.tolerance = tolerance;
  }

  /** Returns the n values of F(x). */
  protected abstract double[] residual(double[] x);

  /**
   * Solves the n + 1 equations whose matrix is F′(x) with one more row below it.
   *
   * @return null if the matrix is singular
   */
  protected abstract double @Nullable [] solveBordered(double[] x, double[] row, double[] right);

  @Override
  public final double[] coordinates(double[] point) {
    return point;
  }

  @Override
  public final double @Nullable [] correct(double[] from, Prediction prediction) {
    double[] x = prediction.place();
    double last = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      // The start lies on the hyperplane, so the last equation only keeps the update within it.
      double[] right = Arrays.copyOf(residual(x), x.length);
      double[] update = solveBordered(x, prediction.normal(), right);
      if (update == null) {
        return null;
      }
      double size = Math.sqrt(Vectors.dot(update, update));
      x = Geometry.moved(x, -1, update);
      for (int k = 0; prediction.atBound() && k < x.length; k++) {
        x[k] = prediction.normal()[k] == 0 ? x[k] : prediction.place()[k];
      }
      if (size <= tolerance) {
        return x;
      }
      if (!(size < CONTRACTION * last)) {
        return null;
      }
      last = size;
    }
    return null;
  }

  @Override
  public final double @Nullable [] tangent(double[] point, double[] near) {
    double[] right = new double[point.length];
    right[right.length - 1] = 1;
    return solveBordered(point, near, right);
  }

  @Override
  public double shortestStep(double[] from) {
    return 100 * tolerance;
  }
}
