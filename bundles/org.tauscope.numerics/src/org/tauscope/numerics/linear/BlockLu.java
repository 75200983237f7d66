package org.tauscope.numerics.linear;

import java.util.Arrays;
import org.tauscope.numerics.Budget;

/**
 * The LU decomposition, with partial pivoting, of a real matrix that consists of dense blocks among
 * zeros and may fill in. It stores all n² entries, but works only on the runs of a pivot row that
 * are not zero. So a cyclic band takes about n² operations, and a full matrix no more than a dense
 * method. The caller scales the rows. One thread uses an instance, again and again.
 */
public final class BlockLu {
  /** Fewer zeros than this do not end a run. */
  private static final int GAP = 12;

  private final int size;
  private final double[][] rows;

  /** The first column of each row that may not be zero. */
  private final int[] firsts;

  private final int[] exchanges;

  /** For each row of U, the starts and ends of its runs right of the diagonal. */
  private final int[][] runs;

  /** Creates the zero matrix with this many rows. */
  public BlockLu(int size) {
    this.size = size;
    rows = new double[size][size];
    firsts = new int[size];
    exchanges = new int[size];
    runs = new int[size][];
    Arrays.fill(firsts, size);
  }

  /** Makes the matrix zero, and forgets the factors. */
  public void clear() {
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], firsts[i], size, 0);
      firsts[i] = size;
    }
  }

  /** Adds a value to an entry. */
  public void add(int row, int column, double value) {
    if (value != 0) {
      rows[row][column] += value;
      firsts[row] = Math.min(firsts[row], column);
    }
  }

  /**
   * Replaces the matrix by its factors.
   *
   * @param budget is charged the multiplications
   * @return false if a pivot is zero or not finite; nothing can then be solved
   */
  public boolean factor(Budget budget) {
    int[] below = new int[size];
    int[] scratch = new int[size + 2];
    for (int k = 0; k < size; k++) {
      int pivot = k;
      int count = 0;
      for (int i = k + 1; i < size; i++) {
        if (firsts[i] <= k && rows[i][k] != 0) {
          below[count++] = i;
          pivot = Math.abs(rows[i][k]) > Math.abs(rows[pivot][k]) ? i : pivot;
        }
      }
      exchange(k, pivot);
      double[] top = rows[k];
      if (top[k] == 0 || !Double.isFinite(top[k])) {
        return false;
      }
      runs[k] = runs(top, k + 1, scratch);
      double length = 0;
      for (int r = 0; r < runs[k].length; r += 2) {
        length += runs[k][r + 1] - runs[k][r];
      }
      budget.spend(size + count * length);
      for (int j = 0; j < count; j++) {
        double[] row = rows[below[j]];
        row[k] /= top[k];
        for (int r = 0; r < runs[k].length && row[k] != 0; r += 2) {
          subtract(row, row[k], top, runs[k][r], runs[k][r + 1]);
        }
      }
    }
    return true;
  }

  private void exchange(int k, int pivot) {
    exchanges[k] = pivot;
    double[] row = rows[k];
    rows[k] = rows[pivot];
    rows[pivot] = row;
    int first = firsts[k];
    firsts[k] = firsts[pivot];
    firsts[pivot] = first;
  }

  private static int[] runs(double[] row, int from, int[] scratch) {
    int count = 0;
    for (int j = from; j < row.length; j++) {
      if (row[j] != 0) {
        if (count == 0 || j - scratch[count - 1] >= GAP) {
          scratch[count] = j;
          count += 2;
        }
        scratch[count - 1] = j + 1;
      }
    }
    return Arrays.copyOf(scratch, count);
  }

  private static void subtract(double[] row, double factor, double[] top, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] -= factor * top[j];
    }
  }

  /** Returns the solution of the linear system for a right-hand side. */
  public double[] solve(double[] right) {
    double[] x = right.clone();
    for (int k = 0; k < size; k++) {
      double value = x[exchanges[k]];
      x[exchanges[k]] = x[k];
      x[k] = value - dot(rows[k], x, firsts[k], k);
    }
    for (int k = size - 1; k >= 0; k--) {
      for (int r = 0; r < runs[k].length; r += 2) {
        x[k] -= dot(rows[k], x, runs[k][r], runs[k][r + 1]);
      }
      x[k] /= rows[k][k];
    }
    return x;
  }

  private static double dot(double[] row, double[] x, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += row[j] * x[j];
    }
    return sum;
  }
}
