package org.tauscope.numerics.linear;

/**
 * Inverts a real square matrix by Gauss-Jordan elimination with partial pivoting. It works on whole
 * rows, which the compiler turns into vector instructions. Use it where the inverse is applied many
 * times, and {@link RealLu} to solve once; docs/performance.md compares them.
 */
public final class RealInverse {
  private RealInverse() {}

  /**
   * Replaces the rows of a matrix by those of its inverse.
   *
   * @return false if a pivot is zero or not finite; the matrix then means nothing
   */
  public static boolean invert(double[][] rows) {
    int n = rows.length;
    int[] pivotRows = new int[n];
    for (int p = 0; p < n; p++) {
      int best = p;
      for (int i = p + 1; i < n; i++) {
        best = Math.abs(rows[i][p]) > Math.abs(rows[best][p]) ? i : best;
      }
      pivotRows[p] = best;
      double[] pivot = rows[best];
      rows[best] = rows[p];
      rows[p] = pivot;
      double reciprocal = 1 / pivot[p];
      if (reciprocal == 0 || !Double.isFinite(reciprocal)) {
        return false;
      }
      pivot[p] = 1;
      for (int j = 0; j < n; j++) {
        pivot[j] *= reciprocal;
      }
      for (int i = 0; i < n; i++) {
        double factor = rows[i][p];
        if (i != p && factor != 0) {
          rows[i][p] = 0;
          Vectors.addMultiple(rows[i], -factor, pivot);
        }
      }
    }
    for (int p = n - 1; p >= 0; p--) {
      for (int i = 0; pivotRows[p] != p && i < n; i++) {
        double kept = rows[i][p];
        rows[i][p] = rows[i][pivotRows[p]];
        rows[i][pivotRows[p]] = kept;
      }
    }
    return true;
  }
}
