package org.tauscope.solvers.internal.factor;

/** Upper bounds of the 2-norms of a factor's matrices. */
public final class Norms {
  private final double instantaneous;
  private final double[] delayed;

  /** Takes the norm of A and those of each M_k. */
  public Norms(double instantaneous, double... delayed) {
    this.instantaneous = instantaneous;
    this.delayed = delayed;
  }

  /** Bounds the norms of square matrices. */
  public static Norms of(double[][] a, double[][][] matrices) {
    double[] delayed = new double[matrices.length];
    for (int k = 0; k < delayed.length; k++) {
      delayed[k] = bound(matrices[k]);
    }
    return new Norms(bound(a), delayed);
  }

  /** Returns the smaller of the Frobenius norm and the geometric mean of the 1- and ∞-norms. */
  public static double bound(double[][] matrix) {
    double squares = 0;
    double widestRow = 0;
    double widestColumn = 0;
    for (int i = 0; i < matrix.length; i++) {
      double row = 0;
      double column = 0;
      for (int j = 0; j < matrix.length; j++) {
        squares += matrix[i][j] * matrix[i][j];
        row += Math.abs(matrix[i][j]);
        column += Math.abs(matrix[j][i]);
      }
      widestRow = Math.max(widestRow, row);
      widestColumn = Math.max(widestColumn, column);
    }
    return Math.sqrt(Math.min(squares, widestRow * widestColumn));
  }

  double delayed(int k) {
    return delayed[k];
  }

  /** Returns ‖A‖ + Σ |gain_k| ‖M_k‖, or 1 for x' = 0, which has no time scale of its own. */
  double total(Channel[] channels) {
    double total = instantaneous;
    for (int k = 0; k < delayed.length; k++) {
      total += Math.abs(channels[k].gain()) * delayed[k];
    }
    return total > 0 ? total : 1;
  }
}
