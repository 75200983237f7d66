package org.tauscope.analyses.internal.map.boundary;

import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.solver.Status;

/** Looks for an island, or a hole, that lies between the points of the grid. */
final class HiddenIslands {
  private static final int MOST_TRIALS = 60;

  /** How far from the grid point the search may go, in cells. */
  private static final double RANGE = 1.5;

  private final MapPlane plane;
  private final Vec centre;
  private final Status around;
  private @Nullable Vec found;
  private int trials;

  private HiddenIslands(MapPlane plane, Vec centre, Status around) {
    this.plane = plane;
    this.centre = centre;
    this.around = around;
  }

  /**
   * Returns whether the real part at a grid point is nearer to zero than at all its neighbours, and
   * by so much that it may change sign between them.
   */
  static boolean isSuspect(MapPlane plane, int x, int y) {
    double re = plane.re(x, y);
    boolean steep = false;
    for (int j = Math.max(0, y - 1); j <= Math.min(plane.height(), y + 1); j++) {
      for (int i = Math.max(0, x - 1); i <= Math.min(plane.width(), x + 1); i++) {
        double ratio = plane.re(i, j) / re;
        // Of equal neighbours, only the first is taken.
        if (ratio < 1 || (ratio == 1 && (j < y || (j == y && i < x)))) {
          return false;
        }
        steep |= ratio > 2;
      }
    }
    return steep;
  }

  /** Returns a point near a grid point that has the opposite verdict, or null. */
  static @Nullable Vec near(MapPlane plane, int x, int y) {
    HiddenIslands search = new HiddenIslands(plane, new Vec(x, y), plane.status(x, y));
    double[] steps = {x < plane.width() ? 0.4 : -0.4, y < plane.height() ? 0.4 : -0.4};
    new SimplexOptimizer(
            (iteration, before, now) -> search.found != null || search.trials >= MOST_TRIALS)
        .optimize(
            new ObjectiveFunction(search::distanceFromZero),
            GoalType.MINIMIZE,
            new InitialGuess(new double[] {x, y}),
            new NelderMeadSimplex(steps),
            MaxEval.unlimited());
    return search.found;
  }

  private double distanceFromZero(double[] place) {
    trials++;
    Vec point = new Vec(place[0], place[1]);
    if (found != null || point.distance(centre) > RANGE || !point.equals(plane.clamp(point))) {
      return Double.MAX_VALUE;
    }
    BoundaryPoint trial = plane.pointAt(point);
    if (trial.status() == (around == Status.STABLE ? Status.UNSTABLE : Status.STABLE)) {
      found = point;
    }
    return trial.status().hasValue() ? Math.abs(trial.re()) : Double.MAX_VALUE;
  }
}
