package org.tauscope.analyses.internal.report;

import java.util.List;
import org.tauscope.analyses.internal.normalform.ClosedForms;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Sweep;

/**
 * Picks, as the paper does, the branches of a closed form that bound the stable domain somewhere.
 * The many others only part one unstable region from the next, and would bury the map.
 *
 * @param map a map of two sweeps
 */
record Edge(MapPanel map) {
  /** Whether a curve passes a cell of the grid that has a stable corner. */
  boolean isFollowedBy(List<ClosedForms.Point> curve) {
    Grid grid = map.grid();
    for (ClosedForms.Point point : curve) {
      int column = cell(map.panel().sweeps().get(0), point.x());
      int row = cell(map.panel().sweeps().get(1), point.y());
      for (int i = Math.max(0, column); i <= column + 1 && i < grid.columns(); i++) {
        for (int j = Math.max(0, row); j <= row + 1 && j < grid.rows(); j++) {
          if (grid.status(i, j) == Status.STABLE) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static int cell(Sweep sweep, double value) {
    double share = (value - sweep.from()) / (sweep.to() - sweep.from());
    return (int) Math.floor(share * (sweep.points() - 1));
  }
}
