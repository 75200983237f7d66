package org.tauscope.analyses.internal.map.boundary;

import java.util.List;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Grid;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.LoopChange;
import org.tauscope.core.study.Sweep;
import org.tauscope.numerics.continuation.Bounds;

/**
 * The rectangle of a map with both axes ascending: its grid, and a solver for the points between.
 */
final class MapPlane {
  /** A point this near the frame, in cells, is on it. */
  private static final double ON_FRAME = 1e-9;

  private final Grid grid;
  private final Sweep across;
  private final Sweep up;
  private final PointSolver solver;
  private final int width;
  private final int height;
  private int failures;

  MapPlane(ParameterSpace space, Grid grid) {
    this.grid = grid;
    across = space.ranges().get(0);
    up = space.ranges().get(1);
    solver = space.open();
    width = grid.columns() - 1;
    height = grid.rows() - 1;
  }

  /** Returns the number of cells in a row. */
  int width() {
    return width;
  }

  /** Returns the number of cells in a column. */
  int height() {
    return height;
  }

  /** Returns the verdict at a point of the grid. */
  Status status(int x, int y) {
    return grid.status(column(x), row(y));
  }

  /** Returns the leading real part at a point of the grid. */
  double re(int x, int y) {
    return grid.re(column(x), row(y));
  }

  /** Fills in a row's real parts, so that only a stable point's is negative; 0 if marginal. */
  void margins(int y, double[] margins) {
    int row = row(y);
    boolean ascending = column(0) == 0;
    for (int column = 0; column <= width; column++) {
      double re = grid.status(column, row) == Status.MARGINAL ? 0 : grid.re(column, row);
      margins[ascending ? column : width - column] = re;
    }
  }

  /** Solves at the nearest point of the rectangle: beyond it there may be no system. */
  Spectrum solve(Vec point) {
    Spectrum spectrum = solver.leading(values(point));
    if (spectrum.status() == Status.FAILED) {
      failures++;
    }
    return spectrum;
  }

  /** Returns {@link LoopChange#turn()} on the way between two points; 0 if there is no bound. */
  double turn(Vec from, Vec to) {
    return solver.change(values(from), values(to)).map(LoopChange::turn).orElse(0.0);
  }

  private double[] values(Vec point) {
    return new double[] {across.at(point.x() / width), up.at(point.y() / height)};
  }

  BoundaryPoint pointAt(Vec point) {
    Vec inside = clamp(point);
    return BoundaryPoint.of(inside, solve(inside));
  }

  Bounds bounds() {
    return Bounds.NONE.and(0, 0, width).and(1, 0, height).withTolerance(ON_FRAME);
  }

  Vec clamp(Vec point) {
    return new Vec(
        Math.max(0, Math.min(width, point.x())), Math.max(0, Math.min(height, point.y())));
  }

  /** Returns whether there is no system at some corner of the cell around a point. */
  boolean bordersInvalid(Vec point) {
    Vec inside = clamp(point);
    int x = Math.min(width - 1, (int) inside.x());
    int y = Math.min(height - 1, (int) inside.y());
    return List.of(status(x, y), status(x + 1, y), status(x, y + 1), status(x + 1, y + 1))
        .contains(Status.INVALID);
  }

  boolean isOnFrame(Vec point) {
    return point.x() <= 0 || point.x() >= width || point.y() <= 0 || point.y() >= height;
  }

  /** Returns a point in the units of the parameters. */
  Boundary.Point point(BoundaryPoint found) {
    return new Boundary.Point(
        across.at(found.at().x() / width), up.at(found.at().y() / height), found.omega());
  }

  int solves() {
    return solver.solves();
  }

  /** Returns how many solves have failed so far. */
  int failures() {
    return failures;
  }

  private int column(int x) {
    return across.from() < across.to() ? x : width - x;
  }

  private int row(int y) {
    return up.from() < up.to() ? y : height - y;
  }
}
