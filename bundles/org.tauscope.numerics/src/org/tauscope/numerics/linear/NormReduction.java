package org.tauscope.numerics.linear;

import java.util.Arrays;

/**
 * One similarity S that brings several real matrices nearer to normal, by lowering the sum of their
 * squared Frobenius norms, in the manner of Eberlein's norm-reducing Jacobi method. Each pair of
 * states is turned so that the commutator Σ (M Mᵀ - Mᵀ M) is diagonal there, and is then balanced.
 * This undoes a skewed basis, which no diagonal scaling can. A sweep takes about 15 n³ operations
 * for each matrix.
 */
public final class NormReduction {
  private static final int MOST_SWEEPS = 60;

  /** The first sweep must leave less than this share of the squared norm, and later ones that. */
  private static final double PROMISING = 0.6;

  private static final double STALLED = 0.95;

  /** A coupling that runs one way is scaled down no further than to this share of the squares. */
  private static final double FLOOR = 1e-3;

  private final int size;
  private final double[][][] reduced;
  private final double[][] basis;
  private final double[][] inverse;
  private double gain = 1;

  private NormReduction(double[][][] matrices, double[] weights) {
    size = matrices[0].length;
    reduced = new double[matrices.length][size][size];
    basis = new double[size][size];
    inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      basis[i][i] = 1;
      inverse[i][i] = 1;
      for (int k = 0; k < matrices.length; k++) {
        Vectors.addMultiple(reduced[k][i], weights[k], matrices[k][i]);
      }
    }
  }

  /** Finds the similarity for square matrices of one size, each taken times its weight. */
  public static NormReduction of(double[][][] matrices, double[] weights) {
    NormReduction reduction = new NormReduction(matrices, weights);
    double first = reduction.squares(true);
    double last = first;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      reduction.sweep();
      double next = reduction.squares(true);
      reduction.gain = Math.sqrt(first / next);
      if (!(next < (sweep == 0 ? PROMISING : STALLED) * last)) {
        break;
      }
      last = next;
    }
    return reduction;
  }

  /** Returns by what factor the norm has fallen, multiples of the identity left aside. */
  public double gain() {
    return gain;
  }

  /** Returns S⁻¹ M S. */
  public double[][] transform(double[][] matrix) {
    return product(inverse, product(matrix, basis));
  }

  /** Returns |S⁻¹| |M| |S|. Each entry of S⁻¹ M S is uncertain by some roundings of this one. */
  public double[][] magnitudes(double[][] matrix) {
    return product(absolute(inverse), product(absolute(matrix), absolute(basis)));
  }

  private void sweep() {
    double floor = FLOOR * squares(false) / size;
    for (int p = 0; p < size; p++) {
      for (int q = p + 1; q < size; q++) {
        double angle = Math.atan2(2 * commutator(p, q), commutator(p, p) - commutator(q, q)) / 2;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (double[][] matrix : reduced) {
          turnRows(matrix, p, q, cos, sin);
          turnColumns(matrix, p, q, cos, sin);
        }
        turnRows(inverse, p, q, cos, sin);
        turnColumns(basis, p, q, cos, sin);
        balance(p, floor);
        balance(q, floor);
      }
    }
  }

  private double commutator(int p, int q) {
    double sum = 0;
    for (double[][] m : reduced) {
      for (int j = 0; j < size; j++) {
        sum += m[p][j] * m[q][j] - m[j][p] * m[j][q];
      }
    }
    return sum;
  }

  private void balance(int p, double floor) {
    double row = floor;
    double column = floor;
    for (double[][] m : reduced) {
      for (int j = 0; j < size; j++) {
        row += j == p ? 0 : m[p][j] * m[p][j];
        column += j == p ? 0 : m[j][p] * m[j][p];
      }
    }
    double factor = Math.sqrt(Math.sqrt(row / column));
    for (int j = 0; j < size; j++) {
      inverse[p][j] /= factor;
      basis[j][p] *= factor;
      for (double[][] m : reduced) {
        m[p][j] /= factor;
        m[j][p] *= factor;
      }
    }
  }

  private double squares(boolean lessIdentity) {
    double sum = 0;
    for (double[][] m : reduced) {
      double mean = 0;
      for (int i = 0; lessIdentity && i < size; i++) {
        mean += m[i][i] / size;
      }
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          double entry = i == j ? m[i][j] - mean : m[i][j];
          sum += entry * entry;
        }
      }
    }
    return sum;
  }

  private static void turnRows(double[][] m, int p, int q, double cos, double sin) {
    for (int j = 0; j < m.length; j++) {
      double first = m[p][j];
      m[p][j] = cos * first + sin * m[q][j];
      m[q][j] = cos * m[q][j] - sin * first;
    }
  }

  private static void turnColumns(double[][] m, int p, int q, double cos, double sin) {
    for (double[] row : m) {
      double first = row[p];
      row[p] = cos * first + sin * row[q];
      row[q] = cos * row[q] - sin * first;
    }
  }

  private static double[][] absolute(double[][] matrix) {
    return Arrays.stream(matrix)
        .map(row -> Arrays.stream(row).map(Math::abs).toArray())
        .toArray(double[][]::new);
  }

  private static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < left.length; j++) {
        Vectors.addMultiple(product[i], left[i][j], right[j]);
      }
    }
    return product;
  }
}
