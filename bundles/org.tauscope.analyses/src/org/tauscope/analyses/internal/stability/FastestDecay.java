package org.tauscope.analyses.internal.stability;

import java.util.Optional;
import org.tauscope.core.result.Grid;
import org.tauscope.core.solver.Status;

/**
 * The stable point of a grid at which disturbances decay fastest.
 *
 * @param column its index in the first sweep
 * @param row its index in the second
 * @param re its leading real part
 */
public record FastestDecay(int column, int row, double re) {
  /** Returns that point; empty if none is stable. */
  public static Optional<FastestDecay> of(Grid grid) {
    FastestDecay best = new FastestDecay(0, 0, 0);
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        if (grid.re(column, row) < best.re && grid.status(column, row) == Status.STABLE) {
          best = new FastestDecay(column, row, grid.re(column, row));
        }
      }
    }
    return best.re < 0 ? Optional.of(best) : Optional.empty();
  }
}
