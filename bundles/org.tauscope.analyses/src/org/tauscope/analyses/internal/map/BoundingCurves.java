package org.tauscope.analyses.internal.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tauscope.analyses.internal.map.closedform.ClosedForms.Piece;
import org.tauscope.analyses.internal.map.closedform.ClosedForms.Point;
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
record BoundingCurves(MapPanel map) {
  /** How close two ends lie, as a share of the ranges, where one piece continues another. */
  private static final double TOUCHING = 1e-4;

  private record End(int piece, double y) {}

  /** The pieces that pass a stable point, and those that continue them. */
  List<Piece> branches(List<Piece> pieces) {
    NavigableMap<Double, List<End>> ends = new TreeMap<>();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int i = 0; i < pieces.size(); i++) {
      for (Point end : ends(pieces.get(i))) {
        ends.computeIfAbsent(share(0, end.x()), x -> new ArrayList<>())
            .add(new End(i, share(1, end.y())));
      }
      if (pieces.get(i).points().stream().anyMatch(this::hasStableNeighbour)) {
        waiting.add(i);
      }
    }
    BitSet chosen = new BitSet();
    while (!waiting.isEmpty()) {
      int index = waiting.remove();
      if (!chosen.get(index)) {
        chosen.set(index);
        for (Point end : ends(pieces.get(index))) {
          double x = share(0, end.x());
          ends.subMap(x - TOUCHING, x + TOUCHING).values().stream()
              .flatMap(List::stream)
              .filter(other -> Math.abs(other.y() - share(1, end.y())) < TOUCHING)
              .forEach(other -> waiting.add(other.piece()));
        }
      }
    }
    return chosen.stream().mapToObj(pieces::get).toList();
  }

  private static List<Point> ends(Piece piece) {
    return List.of(piece.points().get(0), piece.points().get(piece.points().size() - 1));
  }

  private boolean hasStableNeighbour(Point point) {
    Grid grid = map.grid();
    int column = (int) Math.floor(share(0, point.x()) * (grid.columns() - 1));
    int row = (int) Math.floor(share(1, point.y()) * (grid.rows() - 1));
    for (int i = Math.max(0, column); i <= column + 1 && i < grid.columns(); i++) {
      for (int j = Math.max(0, row); j <= row + 1 && j < grid.rows(); j++) {
        if (grid.status(i, j) == Status.STABLE) {
          return true;
        }
      }
    }
    return false;
  }

  private double share(int axis, double value) {
    Sweep sweep = map.panel().sweeps().get(axis);
    return (value - sweep.from()) / (sweep.to() - sweep.from());
  }
}
