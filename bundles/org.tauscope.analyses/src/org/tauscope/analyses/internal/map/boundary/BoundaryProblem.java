package org.tauscope.analyses.internal.map.boundary;

import org.jspecify.annotations.Nullable;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.numerics.continuation.ContinuationProblem;
import org.tauscope.numerics.continuation.Prediction;

/**
 * A smooth piece of the boundary as a curve to follow: the zeros of the leading real part. There is
 * no derivative, so the follower predicts from the last points.
 */
final class BoundaryProblem implements ContinuationProblem<BoundaryPoint> {
  /** How far a correction may move a point, as a share of the step. */
  private static final double REACH = 0.15;

  /** A relative change of frequency that suggests another root. */
  private static final double OTHER_ROOT = 0.01;

  /** Up to so many shortest steps, a step need not be resolved by the expressions. */
  private static final double UNCHECKED = 4;

  private final MapPlane plane;
  private final SecantCorrector corrector;
  private final int side;
  private final double shortest;
  private final int budget;

  /** The change of the frequency per cell, over the last step. */
  private double omegaSlope;

  private boolean nearInvalid;

  /**
   * Creates the problem.
   *
   * @param side 1 to keep the stable side on the left, -1 on the right
   * @param shortest the step below which a bend counts as a corner
   * @param budget the plane's count of solves at which to give up
   */
  BoundaryProblem(
      MapPlane plane, SecantCorrector corrector, int side, double shortest, int budget) {
    this.plane = plane;
    this.corrector = corrector;
    this.side = side;
    this.shortest = shortest;
    this.budget = budget;
  }

  @Override
  public double[] coordinates(BoundaryPoint point) {
    return point.at().toArray();
  }

  @Override
  public @Nullable BoundaryPoint correct(BoundaryPoint from, Prediction prediction) {
    int failures = plane.failures();
    Vec inward = Vec.of(prediction.normal()).left().times(side);
    // The first heading after a corner is only as good as the corner's position.
    double reach = (prediction.order() == 0 && !prediction.atBound() ? 3 : 1) * REACH;
    BoundaryPoint next =
        corrector.correct(Vec.of(prediction.place()), inward, reach * prediction.step());
    // Roots are often beyond counting where the systems are about to end, and so is the boundary.
    nearInvalid = next == null && plane.failures() > failures && plane.bordersInvalid(from.at());
    return next;
  }

  @Override
  public boolean accepts(BoundaryPoint from, BoundaryPoint to, Prediction prediction) {
    double length = to.at().distance(from.at());
    double step = prediction.step();
    // Two roots may lead together all along a curve, so a new frequency alone is no corner.
    boolean otherRoot =
        prediction.order() > 1
            && !prediction.atBound()
            && Math.abs(to.omega() - from.omega() - omegaSlope * step)
                > OTHER_ROOT * Math.max(to.omega(), from.omega())
            && to.at().distance(Vec.of(prediction.place())) > 1e-4 * step + 1e-6;
    if (length > 1 || otherRoot || hides(from, to, length)) {
      return false;
    }
    omegaSlope = (to.omega() - from.omega()) / length;
    return true;
  }

  /** A step may pass a switch, which has no bound, once it is too short to hide much beside it. */
  private boolean hides(BoundaryPoint from, BoundaryPoint to, double length) {
    return length > UNCHECKED * shortest && plane.turn(from.at(), to.at()) > RootSample.RESOLVED;
  }

  @Override
  public double shortestStep(BoundaryPoint from) {
    return shortest;
  }

  @Override
  public boolean givesUp() {
    return nearInvalid || isOverBudget();
  }

  /** Returns whether the solves are spent, and not because the systems end here. */
  boolean isOverBudget() {
    return !nearInvalid && plane.solves() >= budget;
  }
}
