package org.tauscope.analyses.internal;

import java.util.List;
import java.util.function.IntConsumer;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.result.Grid;
import org.tauscope.core.study.Sweep;

/**
 * Solves every point of one or two sweeps. The grid is walked back and forth, so that each system
 * is a neighbour of the last, and threads take strips of that walk as they fall idle.
 */
final class GridSolver {
  /** Enough strips to keep all threads busy to the end, and to report progress. */
  private static final int STRIPS = 128;

  private final Subject subject;
  private final List<Sweep> sweeps;
  private final int along;
  private final int laneLength;
  private final int points;
  private final int stripLength;
  private final PackedGrid.Builder grid;

  private GridSolver(Subject subject) {
    this.subject = subject;
    sweeps = subject.ranges();
    grid = new PackedGrid.Builder(sweeps);
    along = WalkDirection.of(subject);
    laneLength = sweeps.get(along).points();
    points = sweeps.get(0).points() * (sweeps.size() > 1 ? sweeps.get(1).points() : 1);
    stripLength = (points - 1) / STRIPS + 1;
  }

  /** Returns the leading root at each point of the subject's sweeps. */
  static Grid solve(Subject subject, RunContext context) {
    GridSolver solver = new GridSolver(subject);
    context.inParallel((solver.points - 1) / solver.stripLength + 1, solver::worker);
    return solver.grid.build();
  }

  private IntConsumer worker() {
    Probe probe = subject.open();
    return strip -> walk(probe, strip * stripLength);
  }

  private void walk(Probe probe, int start) {
    double[] values = new double[sweeps.size()];
    int end = start + Math.min(stripLength, points - start);
    for (int step = start; step < end; ) {
      int lane = step / laneLength;
      if (values.length > 1) {
        values[1 - along] = sweeps.get(1 - along).value(lane);
      }
      int first = step - lane * laneLength;
      int last = Math.min(laneLength, first + end - step);
      walkLane(probe, values, lane, first, last);
      step += last - first;
    }
  }

  private void walkLane(Probe probe, double[] values, int lane, int first, int end) {
    Sweep sweep = sweeps.get(along);
    for (int step = first; step < end; step++) {
      int place = lane % 2 == 0 ? step : laneLength - 1 - step;
      values[along] = sweep.value(place);
      grid.set(along == 0 ? place : lane, along == 0 ? lane : place, probe.leading(values));
    }
  }
}
