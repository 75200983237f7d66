package org.tauscope.analyses.internal.boundary;

import java.util.List;
import org.tauscope.analyses.internal.Probe;
import org.tauscope.analyses.internal.Subject;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Grid;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Sweep;

/**
 * The rectangle of a map with both axes ascending: its grid, and a probe for the points between.
 */
final class Plane {
  private final Grid grid;
  private final Sweep across;
  private final Sweep up;
  private final Probe probe;
  private final int width;
  private final int height;
  private int failures;

  Plane(Subject subject, Grid grid) {
    this.grid = grid;
    across = subject.ranges().get(0);
    up = subject.ranges().get(1);
    probe = subject.open();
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
    Spectrum spectrum =
        probe.leading(
            Subject.between(across, point.x() / width), Subject.between(up, point.y() / height));
    if (spectrum.status() == Status.FAILED) {
      failures++;
    }
    return spectrum;
  }

  Site site(Vec point) {
    Vec inside = clamp(point);
    return Site.of(inside, solve(inside));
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

  /** Returns a site in the units of the parameters. */
  Boundary.Point point(Site site) {
    return new Boundary.Point(
        Subject.between(across, site.at().x() / width),
        Subject.between(up, site.at().y() / height),
        site.omega());
  }

  int solves() {
    return probe.solves();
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
