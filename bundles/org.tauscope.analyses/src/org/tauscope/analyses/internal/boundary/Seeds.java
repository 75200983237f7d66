package org.tauscope.analyses.internal.boundary;

import java.util.ArrayList;
import java.util.List;

/** Where a grid shows an edge, or hints at one. It visits every point, so its loops are bare. */
final class Seeds {
  private final Plane plane;
  private final List<Seed> changes = new ArrayList<>();
  private final List<Seed> suspects = new ArrayList<>();

  Seeds(Plane plane) {
    this.plane = plane;
    double[] row = new double[plane.width() + 1];
    double[] below = row.clone();
    for (int y = 0; y <= plane.height(); y++) {
      plane.margins(y, row);
      scan(y, row, y > 0 ? below : row);
      System.arraycopy(row, 0, below, 0, row.length);
    }
  }

  /** Returns the points that are stable while the next one across or up is not, or the reverse. */
  List<Seed> changes() {
    return changes;
  }

  /** Returns the points next to which an island or a hole may hide. */
  List<Seed> suspects() {
    return suspects;
  }

  private void scan(int y, double[] row, double[] below) {
    int last = row.length - 1;
    for (int x = 0; x <= last; x++) {
      double here = row[x];
      double left = row[Math.max(0, x - 1)];
      double right = row[Math.min(last, x + 1)];
      if (straddle(here, below[x])) {
        changes.add(new Seed(x, y - 1, true));
      }
      if (straddle(here, right)) {
        changes.add(new Seed(x, y, false));
      }
      double size = Math.abs(here);
      if (size > 0
          && !(Math.abs(left) < size || Math.abs(right) < size)
          && HiddenIslands.isSuspect(plane, x, y)) {
        suspects.add(new Seed(x, y, false));
      }
    }
  }

  private static boolean straddle(double one, double other) {
    return (one < 0 && other >= 0) || (one >= 0 && other < 0);
  }

  /** A grid point, and for a change of verdict whether its neighbour lies up or across. */
  record Seed(int x, int y, boolean up) {}
}
