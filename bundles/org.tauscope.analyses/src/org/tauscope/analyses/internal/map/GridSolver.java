package org.tauscope.analyses.internal.map;

import java.util.List;
import java.util.function.IntConsumer;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.PackedGrid;
import org.tauscope.core.study.Sweep;

/**
 * Solves every point of one or two sweeps. The grid is walked back and forth, so that each system
 * is a neighbour of the last, and threads take strips of that walk as they fall idle.
 */
final class GridSolver {
  /** Enough strips to keep all threads busy to the end, and to report progress. */
  private static final int STRIPS = 128;

  private final ParameterSpace space;
  private final List<Sweep> sweeps;
  private final int along;
  private final int laneLength;
  private final int points;
  private final int stripLength;
  private final PackedGrid.Builder grid;

  private GridSolver(ParameterSpace space) {
    this.space = space;
    sweeps = space.ranges();
    grid = new PackedGrid.Builder(sweeps);
    along = SweepOrder.of(space);
    laneLength = sweeps.get(along).points();
    points = sweeps.get(0).points() * (sweeps.size() > 1 ? sweeps.get(1).points() : 1);
    stripLength = (points - 1) / STRIPS + 1;
  }

  /** Returns the leading root at each point of the space's sweeps. */
  static Grid solve(ParameterSpace space, RunContext context) {
    GridSolver all = new GridSolver(space);
    context.inParallel((all.points - 1) / all.stripLength + 1, all::worker);
    return all.grid.build();
  }

  private IntConsumer worker() {
    PointSolver solver = space.open();
    return strip -> walk(solver, strip * stripLength);
  }

  private void walk(PointSolver solver, int start) {
    double[] values = new double[sweeps.size()];
    int end = start + Math.min(stripLength, points - start);
    for (int step = start; step < end; ) {
      int lane = step / laneLength;
      if (values.length > 1) {
        values[1 - along] = sweeps.get(1 - along).value(lane);
      }
      int first = step - lane * laneLength;
      int last = Math.min(laneLength, first + end - step);
      walkLane(solver, values, lane, first, last);
      step += last - first;
    }
  }

  private void walkLane(PointSolver solver, double[] values, int lane, int first, int end) {
    Sweep sweep = sweeps.get(along);
    for (int step = first; step < end; step++) {
      int place = lane % 2 == 0 ? step : laneLength - 1 - step;
      values[along] = sweep.value(place);
      grid.set(along == 0 ? place : lane, along == 0 ? lane : place, solver.leading(values));
    }
  }
}
