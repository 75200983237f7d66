package org.tauscope.analyses.internal.map.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.tauscope.analyses.internal.map.boundary.StartingPoints.GridPoint;
import org.tauscope.analyses.internal.stability.AxisCrossing;
import org.tauscope.analyses.internal.stability.GridResolution;
import org.tauscope.analyses.internal.stability.Sample;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/**
 * Finds the edge of a map's stable domain. Wherever a stable point of the grid has a neighbour that
 * is not, and no curve passes between them yet, a curve is followed from there in both directions.
 * It runs on one thread with a solver of its own, so the curves do not depend on the thread count.
 */
public final class BoundaryTracer {
  /** The step below which a bend is a corner, as a share of the map's shorter side. */
  private static final double SHORTEST = 1e-5;

  /** The same in cells, at most. */
  private static final double SHORTEST_IN_CELLS = 0.01;

  /** The same at least, in units of the distance by which the solver's error blurs the edge. */
  private static final double BLURS = 30;

  private static final int BASE_BUDGET = 50_000;
  private static final int BUDGET_PER_SEED = 500;

  private final MapPlane plane;
  private final TracedChords chords;
  private final List<BoundaryPiece> pieces = new ArrayList<>();
  private int budget;
  private int started;
  private int breaks;
  private int jumps;

  private BoundaryTracer(MapPlane plane) {
    this.plane = plane;
    chords = new TracedChords(plane);
  }

  /**
   * Returns the edge of the stable domain of a space's two sweeps, given their map.
   *
   * @param coarse the sides of cells within which the verdict may change more than once
   */
  public static Boundary trace(
      ParameterSpace space, MapPanel map, List<GridResolution.Edge> coarse, RunContext context) {
    if (space.ranges().stream()
        .anyMatch(sweep -> sweep.points() < 2 || sweep.from() == sweep.to())) {
      return Boundary.NONE;
    }
    return new BoundaryTracer(new MapPlane(space, map.grid()))
        .trace(ThinStrips.of(space, map.regime(), coarse, context), context);
  }

  private Boundary trace(List<ThinStrips.Change> strips, RunContext context) {
    StartingPoints found = StartingPoints.of(plane, context);
    List<GridPoint> seeds = found.changes();
    List<GridPoint> suspects = found.suspects();
    budget =
        (int)
            Math.min(
                1e9,
                BASE_BUDGET
                    + (double) BUDGET_PER_SEED * (seeds.size() + suspects.size() + strips.size()));
    for (GridPoint seed : seeds) {
      if (!chords.isCrossed(seed.x(), seed.y(), seed.up())) {
        Vec point = new Vec(seed.x(), seed.y());
        traceBetween(point, point.plus(1, seed.up() ? new Vec(0, 1) : new Vec(1, 0)));
      }
    }
    for (GridPoint suspect : suspects) {
      Vec other =
          chords.isNear(suspect.x(), suspect.y())
              ? null
              : HiddenIslands.near(plane, suspect.x(), suspect.y());
      if (other != null) {
        traceBetween(new Vec(suspect.x(), suspect.y()), other);
      }
    }
    for (ThinStrips.Change change : strips) {
      if (!chords.separates(change.one(), change.other(), plane.pointAt(change.one()).re() < 0)) {
        traceBetween(change.one(), change.other());
      }
    }
    List<BoundaryPiece> curves = BoundaryPiece.joined(pieces, plane);
    return new Boundary(
        curves.stream().map(curve -> curve.path(plane)).toList(),
        breaks + curves.stream().mapToInt(BoundaryPiece::breaks).sum(),
        jumps);
  }

  private void traceBetween(Vec one, Vec other) {
    if (plane.solves() >= budget) {
      breaks++;
      return;
    }
    Vec way = other.minus(one);
    DoubleFunction<Spectrum> spectra = share -> plane.solve(one.plus(share, way));
    Sample first = new Sample(0, spectra.apply(0));
    Sample second = new Sample(1, spectra.apply(1));
    boolean firstInside = first.re() < second.re();
    Sample inside = firstInside ? first : second;
    Sample outside = firstInside ? second : first;
    double rise = outside.re() - inside.re();
    Sample found =
        inside.re() < 0
            ? AxisCrossing.between(spectra, inside, outside, BoundaryPoint.tolerance(rise))
            : inside;
    if (AxisCrossing.isReached(found, rise)) {
      BoundaryPoint start = BoundaryPoint.of(one.plus(found.value(), way), found.spectrum());
      traceFrom(
          start, way.times(firstInside ? -1 : 1).angle(), found.error() / rise * way.length());
    } else if (found.status() == Status.FAILED || Double.isNaN(rise)) {
      breaks++;
    } else if (found.status().hasValue()) {
      jumps++;
    }
  }

  /** Follows the curve both ways from a point whose place is uncertain by a blur, in cells. */
  private void traceFrom(BoundaryPoint start, double inward, double blur) {
    int curve = started++;
    double shortest = SHORTEST * Math.min(plane.width(), plane.height());
    shortest = Math.min(SHORTEST_IN_CELLS, blur > shortest / BLURS ? BLURS * blur : shortest);
    BoundaryBranch forward = new BoundaryBranch(plane, chords, curve, start.at(), 1, budget);
    BoundaryBranch backward = new BoundaryBranch(plane, chords, curve, start.at(), -1, budget);
    forward.follow(inward, shortest);
    if (forward.met() != curve) {
      backward.follow(inward, shortest);
    }
    boolean known = forward.met() >= 0 || backward.met() >= 0;
    if (!known || !forward.points().isEmpty() || !backward.points().isEmpty()) {
      pieces.add(new BoundaryPiece(backward, start, forward));
    }
  }
}
