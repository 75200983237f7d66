package org.tauscope.analyses.internal.map.boundary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.continuation.CurveFollower;
import org.tauscope.numerics.continuation.CurveStep;

/**
 * The boundary in one direction from one of its points. Where the follower stalls there is a
 * corner, which is located, and the next smooth piece starts from it.
 */
final class BoundaryBranch {
  /** In cells; a correction may lengthen a step, which must stay within one cell. */
  private static final double LONGEST = 0.95;

  /** A corner's circle, in shortest steps. */
  private static final double RADIUS = 8;

  /** The angle within which the stable side must begin behind a corner. */
  private static final double STABLE_WITHIN = 0.5;

  /** A corner is not corrected sideways, so its real part may be this many tolerances. */
  private static final double CORNER_SLACK = 5;

  private final MapPlane plane;
  private final TracedChords chords;
  private final int curve;
  private final int side;
  private final int budget;
  private final List<BoundaryPoint> points = new ArrayList<>();
  private Vec here;
  private int met = -1;
  private boolean broken;

  /**
   * Prepares the branch.
   *
   * @param side 1 to keep the stable side on the left, -1 on the right
   * @param budget the plane's count of solves at which to give up
   */
  BoundaryBranch(MapPlane plane, TracedChords chords, int curve, Vec start, int side, int budget) {
    this.plane = plane;
    this.chords = chords;
    this.curve = curve;
    this.side = side;
    this.budget = budget;
    here = start;
  }

  /** Returns the points after the start. */
  List<BoundaryPoint> points() {
    return points;
  }

  /** Returns the curve into which the branch ran, or -1. */
  int met() {
    return met;
  }

  /** Returns whether the branch ended for want of a verdict or of solves. */
  boolean isBroken() {
    return broken;
  }

  /**
   * Follows the curve to its end.
   *
   * @param inward the angle in which the stable side lies from the start
   * @param shortest the step below which a bend counts as a corner
   */
  void follow(double inward, double shortest) {
    int failures = plane.failures();
    double least = shortest;
    CornerExit exit = CornerExit.around(plane, here, RADIUS * least, inward, side, 2 * Math.PI);
    if (exit == null) {
      // The whole island may be smaller than the circle.
      least /= RADIUS * RADIUS;
      exit = CornerExit.around(plane, here, RADIUS * least, inward, side, 2 * Math.PI);
    }
    while (exit != null) {
      Vec corner = here;
      double distance = exit.point().at().distance(corner);
      if (distance < least || !advance(exit.point())) {
        return;
      }

      SecantCorrector corrector = new SecantCorrector(plane, exit.slope());
      BoundaryProblem problem = new BoundaryProblem(plane, corrector, side, least, budget);
      CurveFollower<BoundaryPoint> arc =
          new CurveFollower<>(problem, exit.point(), here.minus(corner).toArray(), distance)
              .withLongestStep(LONGEST)
              .within(plane.bounds());
      for (CurveStep<BoundaryPoint> step = arc.next(); step != null; step = arc.next()) {
        if (!advance(step.to())) {
          return;
        }
      }
      if (arc.ending() == CurveFollower.Ending.GIVEN_UP) {
        broken = problem.isOverBudget();
        return;
      }
      failures = plane.failures();
      exit = round(arc, corrector, least);
    }
    broken = met < 0 && plane.failures() > failures && !plane.bordersInvalid(here);
  }

  /** Steps onto the corner ahead, if it can be located, and returns the way on from there. */
  private @Nullable CornerExit round(
      CurveFollower<BoundaryPoint> arc, SecantCorrector corrector, double shortest) {
    BoundaryPoint corner =
        arc.ending() == CurveFollower.Ending.STALLED ? corner(arc, corrector, shortest) : null;
    if (corner != null && !advance(corner)) {
      return null;
    }
    double passed = here.distance(arc.point().at());
    for (double radius = RADIUS * shortest; radius < LONGEST; radius *= RADIUS) {
      int failures = plane.failures();
      double behind = Vec.of(arc.ahead(passed - radius)).minus(here).angle();
      CornerExit exit = CornerExit.around(plane, here, radius, behind, side, STABLE_WITHIN);
      // A wider circle may clear a spot where the solver fails, such as a multiple root.
      if (exit != null || plane.failures() == failures) {
        return exit;
      }
    }
    return null;
  }

  /**
   * Finds where another root takes the lead on the arc's continuation. Beyond that point the real
   * part is the other root's, so the secant method can approach it from there.
   */
  private @Nullable BoundaryPoint corner(
      CurveFollower<BoundaryPoint> arc, SecantCorrector corrector, double shortest) {
    double far = 4 * shortest;
    double near = 2 * shortest;
    double farRe = plane.pointAt(Vec.of(arc.ahead(far))).re();
    double nearRe = plane.pointAt(Vec.of(arc.ahead(near))).re();
    for (int i = 0; i < 4 && farRe > nearRe && nearRe > 0; i++) {
      double next = near - nearRe * (far - near) / (farRe - nearRe);
      if (!(next > 0)) {
        break;
      }
      BoundaryPoint found = plane.pointAt(Vec.of(arc.ahead(next)));
      if (corrector.isOnEdge(found.re() / CORNER_SLACK, found.status())) {
        return found;
      }
      far = near;
      farRe = nearRe;
      near = next;
      nearRe = found.re();
    }
    return null;
  }

  /** Takes a point, unless the way there has been traced already. */
  private boolean advance(BoundaryPoint next) {
    if (next.at().equals(here)) {
      return true;
    }
    met = chords.curveThrough(next.at(), next.at().minus(here).unit().times(side));
    if (met >= 0) {
      return false;
    }
    chords.add(side > 0 ? here : next.at(), side > 0 ? next.at() : here, curve);
    points.add(next);
    here = next.at();
    return true;
  }
}
