package org.tauscope.solvers.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.linear.RankOne;

/**
 * Turns a line's low-pass filter into states, so that its pole does not bar the search. With the
 * coupling U V of rank r, the line becomes x' = … + U z, z' = a (h(s) V x - z), with r new states
 * z.
 */
final class FilterStates {
  private FilterStates() {}

  /** Returns a system with the same roots and no filter; the system itself if it has none. */
  static LinearSystem added(LinearSystem system) {
    LinearSystem result = system;
    for (int k = 0; k < system.lines().size(); k++) {
      DelayLine line = system.lines().get(k);
      if (line.isFiltered() && Pencil.acts(line)) {
        result = withStatesFor(result, k);
      }
    }
    return result;
  }

  private static LinearSystem withStatesFor(LinearSystem system, int filtered) {
    DelayLine filter = system.lines().get(filtered);
    List<RankOne> parts = RankOne.split(filter.coupling().toRows());
    int n = system.size();
    int size = n + parts.size();
    double[][] a = padded(system.a(), size).toRows();
    double[][] input = new double[size][size];
    for (int r = 0; r < parts.size(); r++) {
      a[n + r][n + r] = -filter.lowpass();
      for (int i = 0; i < n; i++) {
        a[i][n + r] = parts.get(r).column()[i];
        input[n + r][i] = filter.lowpass() * parts.get(r).row()[i];
      }
    }
    List<DelayLine> lines = new ArrayList<>();
    for (DelayLine line : system.lines()) {
      boolean replaced = lines.size() == filtered;
      lines.add(
          new DelayLine(
              line.name(),
              line.gain(),
              replaced ? Matrix.ofRows(input) : padded(line.coupling(), size),
              line.delay(),
              line.latency(),
              line.memory(),
              replaced ? Double.POSITIVE_INFINITY : line.lowpass()));
    }
    List<DelayedTerm> terms =
        system.terms().stream()
            .map(t -> new DelayedTerm(padded(t.matrix(), size), t.delay()))
            .toList();
    return LinearSystem.of(Matrix.ofRows(a), terms, lines);
  }

  private static Matrix padded(Matrix matrix, int size) {
    double[] entries = new double[size * size];
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        entries[i * size + j] = matrix.get(i, j);
      }
    }
    return Matrix.of(size, size, entries);
  }
}
