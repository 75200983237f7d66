package org.tauscope.analyses.internal.map.boundary;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.analysis.RunContext;

/** Where a grid shows an edge, or hints at one. It visits every point, so its loops are bare. */
final class StartingPoints {
  private static final int STRIP = 32;

  private final MapPlane plane;
  private final List<GridPoint> changes = new ArrayList<>();
  private final List<GridPoint> suspects = new ArrayList<>();

  private StartingPoints(MapPlane plane) {
    this.plane = plane;
  }

  /** Scans strips of rows in parallel, and lists what they show in the order of the rows. */
  static StartingPoints of(MapPlane plane, RunContext context) {
    StartingPoints all = new StartingPoints(plane);
    for (StartingPoints strip :
        context.map(plane.height() / STRIP + 1, i -> inStrip(plane, i * STRIP))) {
      all.changes.addAll(strip.changes);
      all.suspects.addAll(strip.suspects);
    }
    return all;
  }

  private static StartingPoints inStrip(MapPlane plane, int first) {
    StartingPoints seeds = new StartingPoints(plane);
    double[] row = new double[plane.width() + 1];
    double[] below = row.clone();
    plane.margins(Math.max(0, first - 1), below);
    for (int y = first; y < first + STRIP && y <= plane.height(); y++) {
      plane.margins(y, row);
      seeds.scan(y, row, below);
      System.arraycopy(row, 0, below, 0, row.length);
    }
    return seeds;
  }

  /** Returns the points that are stable while the next one across or up is not, or the reverse. */
  List<GridPoint> changes() {
    return changes;
  }

  /** Returns the points next to which an island or a hole may hide. */
  List<GridPoint> suspects() {
    return suspects;
  }

  private void scan(int y, double[] row, double[] below) {
    int last = row.length - 1;
    for (int x = 0; x <= last; x++) {
      double here = row[x];
      double left = row[Math.max(0, x - 1)];
      double right = row[Math.min(last, x + 1)];
      if (straddle(here, below[x])) {
        changes.add(new GridPoint(x, y - 1, true));
      }
      if (straddle(here, right)) {
        changes.add(new GridPoint(x, y, false));
      }
      double size = Math.abs(here);
      if (size > 0
          && !(Math.abs(left) < size || Math.abs(right) < size)
          && HiddenIslands.isSuspect(plane, x, y)) {
        suspects.add(new GridPoint(x, y, false));
      }
    }
  }

  private static boolean straddle(double one, double other) {
    return (one < 0 && other >= 0) || (one >= 0 && other < 0);
  }

  /** A grid point, and for a change of verdict whether its neighbour lies up or across. */
  record GridPoint(int x, int y, boolean up) {}
}
