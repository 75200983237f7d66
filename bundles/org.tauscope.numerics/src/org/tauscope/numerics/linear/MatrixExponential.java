package org.tauscope.numerics.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The exponential of a real matrix, by Taylor's series of degree 16 for A / 2ᵏ with a norm below
 * 1/2, and k squarings. It squares exp - I while that is small, so a slow mode keeps its digits
 * beside a fast one. For a normal matrix the error is some roundings of ‖A‖ max(1, ‖exp A‖); so
 * balance a graded one first.
 */
public final class MatrixExponential {
  private static final int DEGREE = 16;

  private MatrixExponential() {}

  /** Returns exp A for a matrix given row after row; not finite if A is not, or on overflow. */
  public static double[] of(double[] matrix, int size) {
    DMatrixRMaj a = new DMatrixRMaj(size, size, true, matrix);
    int squarings = Math.max(0, Math.getExponent(NormOps_DDRM.inducedPInf(a)) + 2);
    CommonOps_DDRM.scale(Math.scalb(1.0, -squarings), a);
    DMatrixRMaj sum = new DMatrixRMaj(size, size);
    DMatrixRMaj product = new DMatrixRMaj(size, size);
    for (int k = DEGREE; k > 0; k--) {
      CommonOps_DDRM.mult(a, sum, product);
      CommonOps_DDRM.add(1.0 / k, a, 1.0 / k, product, sum);
    }
    for (; squarings > 0 && hasSmallDiagonalEntry(sum); squarings--) {
      CommonOps_DDRM.mult(sum, sum, product);
      CommonOps_DDRM.add(2, sum, product, sum);
    }
    for (int i = 0; i < size; i++) {
      sum.add(i, i, 1);
    }
    for (; squarings > 0; squarings--) {
      CommonOps_DDRM.mult(sum, sum, product);
      sum.setTo(product);
    }
    return sum.data;
  }

  private static boolean hasSmallDiagonalEntry(DMatrixRMaj matrix) {
    for (int i = 0; i < matrix.numRows; i++) {
      if (Math.abs(matrix.get(i, i)) < 0.5) {
        return true;
      }
    }
    return false;
  }
}
