package org.tauscope.numerics.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The reverse Cuthill-McKee order of a sparse matrix's unknowns, which brings its entries near the
 * diagonal so that elimination adds few. EJML has no such order.
 */
final class CuthillMcKee {
  private CuthillMcKee() {}

  /** Returns each unknown's place in the order. */
  static int[] places(DMatrixSparseCSC matrix) {
    int n = matrix.numRows;
    int[][] neighbours = neighbours(matrix);
    Comparator<Integer> byDegree = Comparator.comparingInt(i -> neighbours[i].length);
    int[] unknowns = IntStream.range(0, n).boxed().sorted(byDegree).mapToInt(i -> i).toArray();
    int[][] sorted = new int[n][];
    Arrays.setAll(sorted, i -> new int[neighbours[i].length]);
    int[] filled = new int[n];
    for (int unknown : unknowns) {
      for (int neighbour : neighbours[unknown]) {
        sorted[neighbour][filled[neighbour]++] = unknown;
      }
    }
    int[] places = new int[n];
    Arrays.fill(places, -1);
    int[] queue = new int[n];
    int end = 0;
    for (int start : unknowns) {
      if (places[start] >= 0) {
        continue;
      }
      places[start] = n - 1 - end;
      queue[end++] = start;
      for (int next = end - 1; next < end; next++) {
        for (int neighbour : sorted[queue[next]]) {
          if (places[neighbour] < 0) {
            places[neighbour] = n - 1 - end;
            queue[end++] = neighbour;
          }
        }
      }
    }
    return places;
  }

  /** Lists each entry from both its row and its column. */
  private static int[][] neighbours(DMatrixSparseCSC matrix) {
    int[] counts = new int[matrix.numRows];
    for (int j = 0; j < counts.length; j++) {
      for (int k = matrix.col_idx[j]; k < matrix.col_idx[j + 1]; k++) {
        counts[j]++;
        counts[matrix.nz_rows[k]]++;
      }
    }
    int[][] neighbours = new int[counts.length][];
    Arrays.setAll(neighbours, i -> new int[counts[i]]);
    for (int j = 0; j < counts.length; j++) {
      for (int k = matrix.col_idx[j]; k < matrix.col_idx[j + 1]; k++) {
        int i = matrix.nz_rows[k];
        neighbours[j][--counts[j]] = i;
        neighbours[i][--counts[i]] = j;
      }
    }
    return neighbours;
  }
}
