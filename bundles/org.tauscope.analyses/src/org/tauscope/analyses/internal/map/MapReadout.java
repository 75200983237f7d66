package org.tauscope.analyses.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.Numbers;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Sweep;

/** Puts into words what a map holds at the grid point nearest to a place. */
final class MapReadout {
  private static final int DIGITS = 6;

  private MapReadout() {}

  static String at(MapPanel panel, double x, double y) {
    List<Sweep> sweeps = panel.panel().sweeps();
    List<String> place = new ArrayList<>();
    int[] index = new int[2];
    for (int axis = 0; axis < sweeps.size(); axis++) {
      Sweep sweep = sweeps.get(axis);
      long nearest = sweep.nearest(axis == 0 ? x : y);
      if (nearest < 0 || nearest >= sweep.points()) {
        return "Not computed here.";
      }
      index[axis] = (int) nearest;
      place.add(
          sweep.parameter() + " = " + Numbers.rounded(sweep.value(index[axis]), digits(sweep)));
    }
    panel.panel().labels().forEach(label -> place.add(Titles.values(List.of(label)).plain()));
    return String.join(", ", place) + ":  " + verdict(panel.grid(), index[0], index[1]);
  }

  private static String verdict(Grid grid, int column, int row) {
    Status status = grid.status(column, row);
    if (!status.hasValue()) {
      return status == Status.INVALID
          ? "invalid, there is no such system"
          : "failed, the roots could not be confirmed";
    }
    String re = Numbers.rounded(grid.re(column, row), DIGITS);
    double im = grid.im(column, row);
    return status.label()
        + (Double.isNaN(im)
            ? ", Re < " + re
            : ", Re = " + re + ", Im = " + Numbers.rounded(im, DIGITS));
  }

  /** Enough digits to tell neighbouring points apart, however far the map is zoomed in. */
  private static int digits(Sweep sweep) {
    double size = Math.max(Math.abs(sweep.from()), Math.abs(sweep.to()));
    double lost = Math.log10(size / (sweep.high() - sweep.low()));
    return DIGITS + (int) Math.max(0, Math.min(10, lost));
  }
}
