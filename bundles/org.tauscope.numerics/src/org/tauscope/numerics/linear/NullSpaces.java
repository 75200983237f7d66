package org.tauscope.numerics.linear;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The null spaces of a real square matrix, from the singular values of its equilibrated form, so
 * that the units of its rows and columns do not decide the rank.
 */
public final class NullSpaces {
  private final int dimension;
  private final double[] completion;

  private NullSpaces(int dimension, double[] completion) {
    this.dimension = dimension;
    this.completion = completion;
  }

  /**
   * Decomposes a finite matrix that is given row after row.
   *
   * @param threshold singular values up to this count as zero; the greatest is about 1
   */
  public static NullSpaces of(double[] matrix, int n, double threshold) {
    double[] rows = new double[n];
    double[] columns = new double[n];
    for (int k = 0; k < matrix.length; k++) {
      rows[k / n] = Math.max(rows[k / n], Math.abs(matrix[k]));
    }
    Arrays.setAll(rows, i -> rows[i] > 0 ? rows[i] : 1);
    for (int k = 0; k < matrix.length; k++) {
      columns[k % n] = Math.max(columns[k % n], Math.abs(matrix[k]) / rows[k / n]);
    }
    Arrays.setAll(columns, j -> columns[j] > 0 ? columns[j] : 1);
    RealMatrix scaled = new Array2DRowRealMatrix(n, n);
    for (int k = 0; k < matrix.length; k++) {
      scaled.setEntry(k / n, k % n, matrix[k] / rows[k / n] / columns[k % n]);
    }
    SingularValueDecomposition decomposition = new SingularValueDecomposition(scaled);
    int rank =
        (int)
            Arrays.stream(decomposition.getSingularValues())
                .filter(value -> value > threshold)
                .count();
    double[] completion = new double[n * n];
    if (rank < n) {
      RealMatrix left = decomposition.getU().getSubMatrix(0, n - 1, rank, n - 1);
      RealMatrix right = decomposition.getV().getSubMatrix(0, n - 1, rank, n - 1);
      for (int i = 0; i < n; i++) {
        left.setRowVector(i, left.getRowVector(i).mapMultiply(rows[i]));
        right.setRowVector(i, right.getRowVector(i).mapDivide(columns[i]));
      }
      RealMatrix product =
          left.multiply(new SingularValueDecomposition(right).getSolver().getInverse());
      Arrays.setAll(completion, k -> product.getEntry(k / n, k % n));
    }
    return new NullSpaces(n - rank, completion);
  }

  /** Returns their dimension. */
  public int dimension() {
    return dimension;
  }

  /**
   * Returns a matrix of that rank, row after row, whose sum with the given one is regular. It is
   * zero on all vectors that are orthogonal to the right null space.
   */
  public double[] completion() {
    return completion.clone();
  }
}
