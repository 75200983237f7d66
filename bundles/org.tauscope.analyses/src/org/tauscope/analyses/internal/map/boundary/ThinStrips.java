package org.tauscope.analyses.internal.map.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.tauscope.analyses.internal.intervals.IntervalSearch;
import org.tauscope.analyses.internal.stability.GridResolution;
import org.tauscope.analyses.internal.stability.Sample;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Regime;

/**
 * Looks for strips of one verdict that pass between two points of the grid, by the search of {@code
 * intervals}. It searches the sides of cells that are too long for how fast the loop changes, and
 * for Floquet exponents the frame, where a resonance tongue leaves no trace in the real parts.
 */
final class ThinStrips {
  /** The sides of cells that are searched, at most. */
  private static final int MOST_EDGES = 64;

  /** The cuts with which the search of a side of the frame starts. */
  private static final int FRAME_PIECES = 4;

  /** Two points of the plane with opposite verdicts. */
  record Change(Vec one, Vec other) {}

  /** A stretch of a grid line, by indices in the sweep that it runs along and in the other. */
  private record Stretch(int sweep, int from, int to, int lane) {}

  private ThinStrips() {}

  /** Returns the changes of verdict on those lines, in an order that no thread count alters. */
  static List<Change> of(
      ParameterSpace space, Regime regime, List<GridResolution.Edge> coarse, RunContext context) {
    List<Stretch> stretches = new ArrayList<>();
    for (int sweep = 0; sweep < 2 && regime == Regime.PERIODIC; sweep++) {
      int last = space.ranges().get(sweep).points() - 1;
      stretches.add(new Stretch(sweep, 0, last, 0));
      stretches.add(new Stretch(sweep, 0, last, space.ranges().get(1 - sweep).points() - 1));
    }
    int edges = Math.min(MOST_EDGES, coarse.size());
    for (int k = 0; k < edges; k++) {
      GridResolution.Edge edge = coarse.get((int) ((long) k * coarse.size() / edges));
      stretches.add(new Stretch(edge.sweep(), edge.index(), edge.index() + 1, edge.lane()));
    }
    return context.map(stretches.size(), i -> search(space, regime, stretches.get(i))).stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<Change> search(ParameterSpace space, Regime regime, Stretch stretch) {
    Sweep along = space.ranges().get(stretch.sweep);
    Sweep across = space.ranges().get(1 - stretch.sweep);
    double lane = across.value(stretch.lane);
    Sweep range =
        new Sweep(along.parameter(), along.value(stretch.from), along.value(stretch.to), 0);
    ParameterSpace line = space.along(stretch.sweep, range, List.of(lane, lane));
    int pieces = Math.min(FRAME_PIECES, stretch.to - stretch.from);
    List<Sample> samples = IntervalSearch.glance(line, regime, pieces);
    double level = across.from() < across.to() ? stretch.lane : across.points() - 1 - stretch.lane;
    DoubleFunction<Vec> point =
        value -> {
          double cells =
              (value - along.low()) / (along.high() - along.low()) * (along.points() - 1);
          return stretch.sweep == 0 ? new Vec(cells, level) : new Vec(level, cells);
        };
    List<Change> changes = new ArrayList<>();
    Sample last = null;
    for (Sample sample : samples) {
      if (sample.status() == Status.MARGINAL) {
        continue;
      }
      if (last != null && last.re() * sample.re() < 0) {
        changes.add(new Change(point.apply(last.value()), point.apply(sample.value())));
      }
      last = sample;
    }
    return changes;
  }
}
