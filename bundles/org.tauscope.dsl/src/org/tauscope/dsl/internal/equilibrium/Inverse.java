package org.tauscope.dsl.internal.equilibrium;

/**
 * The inverse of a square matrix by Gauss-Jordan elimination with scaled partial pivoting, so that
 * the units of the equations do not matter. Written out because a map calls it at each point, where
 * a library's decomposition would spend most of its time allocating.
 */
final class Inverse {
  private final int n;
  private final double[][] rows;

  Inverse(int n) {
    this.n = n;
    rows = new double[n][2 * n];
  }

  /** Inverts a matrix given row after row; returns false if it is singular or not finite. */
  boolean of(double[] matrix) {
    for (int i = 0; i < n; i++) {
      double largest = 0;
      for (int j = 0; j < n; j++) {
        largest = Math.max(largest, Math.abs(matrix[i * n + j]));
      }
      for (int j = 0; j < n; j++) {
        rows[i][j] = matrix[i * n + j] / largest;
        rows[i][n + j] = i == j ? 1 / largest : 0;
      }
    }
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
      }
      double[] pivotRow = rows[best];
      rows[best] = rows[k];
      rows[k] = pivotRow;
      double pivot = pivotRow[k];
      if (!Double.isFinite(1 / pivot)) {
        return false;
      }
      for (int j = k; j < 2 * n; j++) {
        pivotRow[j] /= pivot;
      }
      for (int i = 0; i < n; i++) {
        double factor = rows[i][k];
        if (i != k && factor != 0) {
          for (int j = k; j < 2 * n; j++) {
            rows[i][j] -= factor * pivotRow[j];
          }
        }
      }
    }
    return true;
  }

  /** Computes the inverse times a vector. */
  void times(double[] vector, double[] product) {
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        sum += rows[i][n + j] * vector[j];
      }
      product[i] = sum;
    }
  }

  /** Computes the inverse's absolute values times a vector. */
  void absoluteTimes(double[] vector, double[] product) {
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        sum += Math.abs(rows[i][n + j]) * vector[j];
      }
      product[i] = sum;
    }
  }
}
