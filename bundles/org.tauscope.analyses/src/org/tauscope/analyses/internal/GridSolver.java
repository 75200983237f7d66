package org.tauscope.analyses.internal;

import java.util.List;
import java.util.function.IntConsumer;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.result.Grid;
import org.tauscope.core.study.Sweep;

/**
 * Solves every point of one or two sweeps. The rows are walked back and forth, so that each system
 * is a neighbour of the last, and threads take strips of that walk as they fall idle.
 */
final class GridSolver {
  /** Enough strips to keep all threads busy to the end, and to report progress. */
  private static final int STRIPS = 128;

  private final Subject subject;
  private final List<Sweep> sweeps;
  private final int columns;
  private final int points;
  private final int stripLength;
  private final PackedGrid.Builder grid;

  private GridSolver(Subject subject) {
    this.subject = subject;
    sweeps = subject.ranges();
    grid = new PackedGrid.Builder(sweeps);
    columns = sweeps.get(0).points();
    points = columns * (sweeps.size() > 1 ? sweeps.get(1).points() : 1);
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
    for (int step = start; step < end; step++) {
      int row = step / columns;
      int column = row % 2 == 0 ? step % columns : columns - 1 - step % columns;
      values[0] = sweeps.get(0).value(column);
      if (values.length > 1) {
        values[1] = sweeps.get(1).value(row);
      }
      grid.set(column, row, probe.leading(values));
    }
  }
}
