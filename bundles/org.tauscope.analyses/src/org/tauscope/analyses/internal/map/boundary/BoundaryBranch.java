package org.tauscope.analyses.internal.map.boundary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the edge in one direction: predicts a point, corrects it, and halves the step where that
 * fails. A step that fails however short it is marks a corner, which is located and then rounded.
 */
final class BoundaryBranch {
  /** In cells; a correction may lengthen a step, which must stay within one cell. */
  private static final double LONGEST = 0.95;

  /** How far a correction may move a point, as a share of the step. */
  private static final double REACH = 0.15;

  /** The least cosine between successive chords: 17 degrees. */
  private static final double STRAIGHT = 0.955;

  /** The least cosine between chords after which the step may double. */
  private static final double VERY_STRAIGHT = 0.99;

  /** A corner's circle, in shortest steps. */
  private static final double RADIUS = 8;

  /** The angle within which the stable side must begin behind a corner. */
  private static final double PATIENCE = 0.5;

  /** A relative change of frequency that suggests another root. */
  private static final double OTHER_ROOT = 0.01;

  /** A corner is not corrected sideways, so its real part may be this many tolerances. */
  private static final double CORNER_SLACK = 5;

  /** A point this near the frame, in cells, is on it. */
  private static final double ON_FRAME = 1e-9;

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
   * Prepares a walk.
   *
   * @param side 1 to keep the stable side on the left, -1 on the right
   * @param budget the plane's count of solves at which the walk gives up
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

  /** Returns the curve into which the walk ran, or -1. */
  int met() {
    return met;
  }

  /** Returns whether the walk ended for want of a verdict or of solves. */
  boolean isBroken() {
    return broken;
  }

  /**
   * Walks to the end of the curve.
   *
   * @param inward the angle in which the stable side lies from the start
   * @param shortest the step below which a bend counts as a corner
   */
  void walk(double inward, double shortest) {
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
      double distance = exit.exit().at().distance(corner);
      if (distance < least || !advance(exit.exit())) {
        return;
      }
      Arc arc = new Arc(exit.exit(), here.minus(corner).unit());
      SecantCorrector corrector = new SecantCorrector(plane, exit.slope());
      if (!follow(arc, corrector, distance, least)) {
        return;
      }
      failures = plane.failures();
      exit = round(arc, corrector, least);
    }
    broken = met < 0 && plane.failures() > failures && !plane.bordersInvalid(here);
  }

  /** Follows a smooth piece; returns true at a corner or the frame, false if the walk is over. */
  private boolean follow(Arc arc, SecantCorrector corrector, double first, double shortest) {
    double step = Math.min(LONGEST, first);
    boolean hindered = false;
    while (plane.solves() < budget) {
      Vec target = arc.ahead(step);
      boolean leaving = target.distance(plane.clamp(target)) > ON_FRAME;
      if (step < shortest || (leaving && shareInside(target) * step <= ON_FRAME)) {
        return true;
      }
      int failures = plane.failures();
      BoundaryPoint next =
          leaving ? land(target, corrector, step) : step(arc, target, corrector, step);
      if (next == null) {
        // Roots are often beyond counting where the systems are about to end, and so is the edge.
        if (plane.failures() > failures && plane.bordersInvalid(here)) {
          return false;
        }
        step /= 2;
        hindered = true;
      } else if (!advance(next)) {
        return false;
      } else if (leaving) {
        return true;
      } else {
        Vec before = arc.heading();
        arc.add(next);
        if (!hindered && before.dot(arc.heading()) > VERY_STRAIGHT) {
          step = Math.min(LONGEST, 2 * step);
        }
        hindered = false;
      }
    }
    broken = true;
    return false;
  }

  private @Nullable BoundaryPoint step(
      Arc arc, Vec target, SecantCorrector corrector, double step) {
    // The first heading after a corner is only as good as the corner's position.
    boolean fresh = arc.size() == 1;
    Vec inward = target.minus(here).unit().left().times(side);
    BoundaryPoint next = corrector.correct(target, inward, (fresh ? 3 : 1) * REACH * step);
    if (next == null) {
      return null;
    }
    Vec chord = next.at().minus(here);
    if (chord.length() > 1 || !(chord.unit().dot(arc.heading()) > (fresh ? 0 : STRAIGHT))) {
      return null;
    }
    // Two roots may lead together all along a curve, so a new frequency alone is no corner.
    boolean otherRoot =
        arc.size() > 2
            && Math.abs(next.omega() - arc.omegaAhead(step))
                > OTHER_ROOT * Math.max(next.omega(), arc.last().omega())
            && next.at().distance(target) > 1e-4 * step + 1e-6;
    return otherRoot ? null : next;
  }

  /** Returns the point at which the edge meets the frame on the way to a target outside. */
  private @Nullable BoundaryPoint land(Vec target, SecantCorrector corrector, double step) {
    Vec way = target.minus(here);
    boolean throughSide =
        share(here.x(), target.x(), plane.width()) < share(here.y(), target.y(), plane.height());
    Vec inside = plane.clamp(target);
    Vec hit = here.plus(shareInside(target), way);
    Vec base = throughSide ? new Vec(inside.x(), hit.y()) : new Vec(hit.x(), inside.y());
    Vec along = throughSide ? new Vec(0, 1) : new Vec(1, 0);
    BoundaryPoint found =
        corrector.correct(
            base, along.times(side * Math.signum(along.dot(way.left()))), REACH * step);
    return found == null || found.at().distance(here) > 1 ? null : found;
  }

  /** Returns the share of the way to a target that lies inside the frame. */
  private double shareInside(Vec target) {
    return Math.min(
        share(here.x(), target.x(), plane.width()), share(here.y(), target.y(), plane.height()));
  }

  private static double share(double from, double to, double last) {
    if (to < -ON_FRAME / 2) {
      return from / (from - to);
    }
    return to > last + ON_FRAME / 2 ? (last - from) / (to - from) : 1;
  }

  /** Steps onto the corner ahead, if it can be located, and returns the way on from there. */
  private @Nullable CornerExit round(Arc arc, SecantCorrector corrector, double shortest) {
    BoundaryPoint corner = here.equals(arc.last().at()) ? corner(arc, corrector, shortest) : null;
    if (corner != null && !advance(corner)) {
      return null;
    }
    double passed = here.distance(arc.last().at());
    for (double radius = RADIUS * shortest; radius < LONGEST; radius *= RADIUS) {
      int failures = plane.failures();
      double behind = arc.ahead(passed - radius).minus(here).angle();
      CornerExit exit = CornerExit.around(plane, here, radius, behind, side, PATIENCE);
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
  private @Nullable BoundaryPoint corner(Arc arc, SecantCorrector corrector, double shortest) {
    double far = 4 * shortest;
    double near = 2 * shortest;
    double farRe = plane.pointAt(arc.ahead(far)).re();
    double nearRe = plane.pointAt(arc.ahead(near)).re();
    for (int i = 0; i < 4 && farRe > nearRe && nearRe > 0; i++) {
      double next = near - nearRe * (far - near) / (farRe - nearRe);
      if (!(next > 0)) {
        break;
      }
      BoundaryPoint found = plane.pointAt(arc.ahead(next));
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

  /** Takes a point, unless the way there has been walked already. */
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
