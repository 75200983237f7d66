package org.tauscope.solvers.internal.structure;

import java.util.Arrays;
import org.tauscope.numerics.linear.RankOne;
import org.tauscope.solvers.internal.factor.Norms;
import org.tauscope.solvers.internal.factor.Polynomial;

/**
 * Expands det(sI - A - h M) = s^n + P(s) - h Q(s) for a small block whose M has rank one, by minors
 * over subsets of columns. The same expansion of the entries' sizes bounds the rounding error.
 */
final class AffineDeterminant {
  /** Beyond this size a polynomial's coefficients describe close roots too poorly. */
  static final int LARGEST_SIZE = 4;

  private final int size;

  /** For each subset of columns, the coefficients of s^j, then those of h s^j. */
  private final double[][] minors;

  private final double[][] magnitudes;

  AffineDeterminant(double[][] a, double[][] m) {
    size = a.length;
    minors = expand(a, m, true, 1);
    magnitudes = expand(a, m, false, 1);
  }

  /** Returns whether the matrices share one column or one row, so that no product of h's arises. */
  static boolean suits(double[][][] matrices) {
    int n = matrices[0].length;
    double[][] sideBySide = new double[n][n * matrices.length];
    double[][] stacked = new double[n * matrices.length][];
    for (int k = 0; k < matrices.length; k++) {
      for (int i = 0; i < n; i++) {
        System.arraycopy(matrices[k][i], 0, sideBySide[i], k * n, n);
        stacked[k * n + i] = matrices[k][i].clone();
      }
    }
    return RankOne.split(sideBySide).size() == 1 || RankOne.split(stacked).size() == 1;
  }

  /**
   * Rounded entries have rank one only up to their rounding, so far to the left products of two h's
   * do arise. Returns a polynomial in |s| that bounds their share when multiplied by the square of
   * the greatest |h_k| ‖M_k‖; none if the matrices have only one row or one column.
   */
  static double[] products(double[][] a, double[][][] matrices) {
    int n = a.length;
    double[][] sizes = new double[n][n];
    int rows = 0;
    int columns = 0;
    for (double[][] matrix : matrices) {
      double norm = Norms.bound(matrix);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          sizes[i][j] += Math.abs(matrix[i][j]) / norm;
          rows |= matrix[i][j] == 0 ? 0 : 1 << i;
          columns |= matrix[i][j] == 0 ? 0 : 1 << j;
        }
      }
    }
    if (Integer.bitCount(rows) < 2 || Integer.bitCount(columns) < 2) {
      return new double[0];
    }
    double[] whole = expand(a, sizes, false, 2)[(1 << n) - 1];
    return Arrays.stream(whole, 2 * n + 2, 3 * n + 1).map(c -> n * Math.ulp(1.0) * c).toArray();
  }

  Polynomial free() {
    return polynomial(0, 1);
  }

  Polynomial delayed() {
    return polynomial(size + 1, -1);
  }

  /** Returns whether the delay drops out of the determinant exactly. */
  boolean lacksDelay() {
    return Arrays.stream(minors[minors.length - 1], size + 1, 2 * size + 2).allMatch(c -> c == 0);
  }

  private Polynomial polynomial(int offset, int sign) {
    double[] re = new double[size];
    double[] error = new double[size];
    for (int j = 0; j < size; j++) {
      re[j] = sign * minors[minors.length - 1][offset + j];
      error[j] = size * Math.ulp(1.0) * magnitudes[minors.length - 1][offset + j];
    }
    return new Polynomial(re, new double[size], error);
  }

  private static double[][] expand(double[][] a, double[][] m, boolean signed, int highestPower) {
    int n = a.length;
    int delayed = n + 1;
    double[][] table = new double[1 << n][(highestPower + 1) * delayed];
    table[0][0] = 1;
    for (int columns = 1; columns < table.length; columns++) {
      int row = Integer.bitCount(columns) - 1;
      for (int column = 0; column < n; column++) {
        if ((columns >> column & 1) == 0) {
          continue;
        }
        double sign = signed && Integer.bitCount(columns >> column) % 2 == 0 ? -1 : 1;
        double constant = signed ? -sign * a[row][column] : Math.abs(a[row][column]);
        double timesH = signed ? -sign * m[row][column] : Math.abs(m[row][column]);
        double timesS = row == column ? sign : 0;
        double[] minor = table[columns & ~(1 << column)];
        double[] sum = table[columns];
        for (int power = 0; power <= highestPower; power++) {
          for (int j = power * delayed; j < power * delayed + n; j++) {
            sum[j] += constant * minor[j] + (power > 0 ? timesH * minor[j - delayed] : 0);
            sum[j + 1] += timesS * minor[j];
          }
        }
      }
    }
    return table;
  }
}
