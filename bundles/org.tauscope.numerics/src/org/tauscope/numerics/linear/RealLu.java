package org.tauscope.numerics.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/**
 * The LU decomposition of a real square matrix, by EJML with partial pivoting. Each row is first
 * scaled by a power of two, so that the units of the equations do not matter. An instance serves
 * one size and one thread, and can be used again and again without allocation.
 */
public final class RealLu {
  private final int size;
  private final DMatrixRMaj scaled;
  private final double[] rowScales;
  private final LUDecompositionAlt_DDRM decomposition = new LUDecompositionAlt_DDRM();
  private double[][] inverseColumns = {};
  private boolean inverted;

  /** Creates the storage for matrices with this many rows. */
  public RealLu(int size) {
    this.size = size;
    scaled = new DMatrixRMaj(size, size);
    rowScales = new double[size];
  }

  /**
   * Decomposes a matrix given row after row, which is left as it is.
   *
   * @return false if an entry is not finite or a pivot is zero; the other methods then mean nothing
   */
  public boolean factor(double[] matrix) {
    inverted = false;
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int k = i * size; k < (i + 1) * size; k++) {
        sum += Math.abs(matrix[k]);
      }
      if (!Double.isFinite(sum)) {
        return false;
      }
      rowScales[i] = Math.scalb(1.0, -Math.getExponent(sum));
      for (int k = i * size; k < (i + 1) * size; k++) {
        scaled.data[k] = rowScales[i] * matrix[k];
      }
    }
    boolean regular = decomposition.decompose(scaled);
    for (int i = 0; i < size; i++) {
      regular &= Double.isFinite(1 / pivot(i));
    }
    return regular;
  }

  /** Solves the linear system for a right-hand side, which may be the solution's own array. */
  public void solve(double[] right, double[] solution) {
    for (int i = 0; i < size; i++) {
      solution[i] = rowScales[i] * right[i];
    }
    decomposition._solveVectorInternal(solution);
  }

  /** Returns the sign of the determinant, 1 or -1, whose size could overflow. */
  public int determinantSign() {
    int[] exchanges = decomposition.getIndx();
    int sign = 1;
    for (int i = 0; i < size; i++) {
      sign = (exchanges[i] != i) == (pivot(i) < 0) ? sign : -sign;
    }
    return sign;
  }

  /** Returns an entry of the inverse, which is computed when it is first needed. */
  public double inverse(int row, int column) {
    invert();
    return inverseColumns[column][row];
  }

  /**
   * Multiplies the inverse's absolute values by a vector, into another array. That turns bounds of
   * the errors in a right-hand side into bounds of those in the solution.
   */
  public void absoluteInverseTimes(double[] vector, double[] product) {
    invert();
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += Math.abs(inverseColumns[j][i]) * vector[j];
      }
      product[i] = sum;
    }
  }

  private double pivot(int i) {
    return decomposition.getLU().data[i * size + i];
  }

  private void invert() {
    if (inverted) {
      return;
    }
    if (inverseColumns.length != size) {
      inverseColumns = new double[size][size];
    }
    for (int j = 0; j < size; j++) {
      Arrays.fill(inverseColumns[j], 0);
      inverseColumns[j][j] = rowScales[j];
      decomposition._solveVectorInternal(inverseColumns[j]);
    }
    inverted = true;
  }
}
