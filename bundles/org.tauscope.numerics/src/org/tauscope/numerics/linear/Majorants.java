package org.tauscope.numerics.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic of square matrices P without negative entries that bound others entry by entry, |E| ≤
 * P. Unlike a bound of a norm, nothing that follows from them depends on the units of the unknowns.
 * The spectral radius of P is below 1 exactly if I - P has positive pivots, as an M-matrix does.
 */
public final class Majorants {
  private Majorants() {}

  /**
   * Returns Σ tr(Pᵏ) / k over k ≥ 2, which bounds |log det(I + E) - tr E|; infinity unless the
   * spectral radius is below 1. It overwrites the matrix.
   */
  public static double logRemainder(double[][] p) {
    double trace = 0;
    for (int k = 0; k < p.length; k++) {
      trace += p[k][k];
    }
    double determinant = 1;
    for (int k = 0; k < p.length; k++) {
      double pivot = 1 - p[k][k];
      if (!(pivot > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      determinant *= pivot;
      for (int i = k + 1; i < p.length; i++) {
        double factor = p[i][k] / pivot;
        for (int j = k + 1; factor != 0 && j < p.length; j++) {
          p[i][j] += factor * p[k][j];
        }
      }
    }
    return -Math.log(determinant) - trace;
  }

  /** Returns whether the spectral radius is below a positive limit. */
  public static boolean isRadiusBelow(double[][] p, double limit) {
    double[][] scaled = new double[p.length][p.length];
    add(scaled, 1 / limit, p);
    return logRemainder(scaled) < Double.POSITIVE_INFINITY;
  }

  /**
   * Returns (I - P)⁻¹ = Σ Pᵏ, which bounds |(I + E)⁻¹|; null unless the spectral radius is below 1.
   */
  public static double @Nullable [][] geometricSeries(double[][] p) {
    double[][] sum = new double[p.length][];
    Arrays.setAll(sum, i -> p[i].clone());
    // Kleene's closure never subtracts off the diagonal, so small entries keep their digits.
    for (int k = 0; k < sum.length; k++) {
      double pivot = 1 - sum[k][k];
      if (!(pivot > 0)) {
        return null;
      }
      double[] row = sum[k].clone();
      for (double[] other : sum) {
        if (other[k] != 0) {
          Vectors.addMultiple(other, other[k] / pivot, row);
        }
      }
    }
    for (int k = 0; k < sum.length; k++) {
      sum[k][k] += 1;
    }
    return sum;
  }

  /** Adds a multiple of the absolute values of a matrix to another. */
  public static void add(double[][] sum, double factor, double[][] matrix) {
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum[i].length; j++) {
        sum[i][j] += matrix[i][j] == 0 ? 0 : factor * Math.abs(matrix[i][j]);
      }
    }
  }

  /** Returns the product of a matrix and a vector. */
  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    Arrays.setAll(product, i -> Vectors.dot(matrix[i], vector));
    return product;
  }

  /** Returns the product of two square matrices of any signs. */
  public static double[][] product(double[][] a, double[][] b) {
    double[][] product = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < a.length; k++) {
        if (a[i][k] != 0) {
          Vectors.addMultiple(product[i], a[i][k], b[k]);
        }
      }
    }
    return product;
  }
}
