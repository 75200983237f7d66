package org.tauscope.floquet.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.numerics.expression.Residues;

/**
 * Tells from the expressions of a part's matrices whether couplings cancel. Samples cannot tell
 * that, and a dip magnifies a coupling below their rounding until it decides the verdict. The tests
 * use the {@link Residues} of two random sums of all the matrices, each at a random time.
 */
final class ExactCouplings {
  private final long @Nullable [][] first;
  private final long @Nullable [][] second;

  ExactCouplings(LinearLoop loop, Decoupling.Part part) {
    SplittableRandom random = new SplittableRandom(1);
    first = randomSum(loop, part, random);
    second = randomSum(loop, part, random);
  }

  /** Returns whether all the matrices, at all times, are known to commute. */
  boolean commute() {
    return first != null
        && second != null
        && Arrays.deepEquals(product(first, second), product(second, first));
  }

  /** Returns whether an entry is known to be zero in all the matrices, in another basis. */
  boolean cancels(int row, int column, double[][] vectors, double[][] inverse) {
    if (first == null) {
      return false;
    }
    long[][] left = {Arrays.stream(inverse[row]).mapToLong(Residues::of).toArray()};
    long[][] right = new long[vectors.length][];
    Arrays.setAll(right, i -> new long[] {Residues.of(vectors[i][column])});
    return product(product(left, first), right)[0][0] == 0;
  }

  /** Returns the sum in the part's units; null if a coefficient has no expressions. */
  private static long @Nullable [][] randomSum(
      LinearLoop loop, Decoupling.Part part, SplittableRandom random) {
    int n = part.signals().length;
    long[][] sum = new long[n][n];
    long time = random.nextLong();
    Map<List<?>, Long> weights = new HashMap<>();
    for (Link link : loop.links()) {
      List<?> delay = link.isInstantaneous() ? List.of() : List.of(link.delay(), link.latency());
      long weight =
          Residues.product(
              Residues.of(link.gain()),
              weights.computeIfAbsent(delay, key -> Residues.random(random.nextLong())));
      int rows = loop.groups().get(link.target()).offset();
      int columns = loop.groups().get(link.source()).offset();
      Coefficient coefficient = link.coefficient();
      if (coefficient == null) {
        link.matrix()
            .forEachNonzero(
                (i, j, value) -> add(sum, part, rows + i, columns + j, weight, Residues.of(value)));
        continue;
      }
      Coefficient.Bounds bounds = coefficient.bounds().orElse(null);
      long[] entries = bounds == null ? null : bounds.residues(time).orElse(null);
      if (bounds == null || entries == null) {
        return null;
      }
      for (int k = 0; k < entries.length; k++) {
        add(sum, part, rows + bounds.row(k), columns + bounds.column(k), weight, entries[k]);
      }
    }
    return sum;
  }

  private static void add(
      long[][] sum, Decoupling.Part part, int target, int source, long weight, long entry) {
    int i = Arrays.binarySearch(part.signals(), target);
    int j = Arrays.binarySearch(part.signals(), source);
    if (i >= 0 && j >= 0) {
      long factor = Residues.product(weight, Residues.of(part.units()[j] / part.units()[i]));
      sum[i][j] = Residues.sum(sum[i][j], Residues.product(factor, entry));
    }
  }

  private static long[][] product(long[][] a, long[][] b) {
    long[][] product = new long[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b[0].length; j++) {
        for (int k = 0; k < b.length; k++) {
          product[i][j] = Residues.sum(product[i][j], Residues.product(a[i][k], b[k][j]));
        }
      }
    }
    return product;
  }
}
