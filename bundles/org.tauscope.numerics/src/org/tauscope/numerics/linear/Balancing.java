package org.tauscope.numerics.linear;

import java.util.Arrays;

/**
 * Osborne's balancing (1960): a diagonal similarity that makes each row weigh about as much as its
 * column. It removes the units of the states from a matrix's norm. The scales are powers of two, so
 * applying them rounds nothing.
 */
public final class Balancing {
  private static final int MOST_PASSES = 60;

  private Balancing() {}

  /**
   * Returns scales d for which the matrix with the entries a[i][j] d[j] / d[i] is balanced.
   *
   * @param sizes the size of each entry, or of several matrices' entries together; these are
   *     balanced in place
   * @param floor a weight added to each row and column, so that a coupling which runs one way is
   *     scaled down no further; with 0, a state whose row or column is empty keeps the scale 1
   */
  public static double[] scales(double[][] sizes, double floor) {
    double[] scales = new double[sizes.length];
    Arrays.fill(scales, 1);
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (int i = 0; i < sizes.length; i++) {
        int exponent = imbalance(sizes, i, floor);
        if (exponent != 0) {
          double factor = Math.scalb(1.0, exponent);
          for (int j = 0; j < sizes.length; j++) {
            sizes[i][j] /= factor;
            sizes[j][i] *= factor;
          }
          scales[i] *= factor;
          changed = true;
        }
      }
    }
    return scales;
  }

  /** Replaces each a[i][j] by a[i][j] d[j] / d[i]. An eigenvector v becomes v[i] / d[i]. */
  public static void apply(double[] scales, double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] *= scales[j] / scales[i];
      }
    }
  }

  private static int imbalance(double[][] sizes, int i, double floor) {
    double row = floor;
    double column = floor;
    for (int j = 0; j < sizes.length; j++) {
      row += j == i ? 0 : sizes[i][j];
      column += j == i ? 0 : sizes[j][i];
    }
    boolean comparable = row > 0 && column > 0 && Double.isFinite(row + column);
    return comparable ? (Math.getExponent(row) - Math.getExponent(column)) / 2 : 0;
  }
}
