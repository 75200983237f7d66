package org.tauscope.numerics.linear;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The eigenvalues of a real square matrix A with a real basis V of eigenvectors, by Commons Math;
 * EJML gives no complex vectors. A pair a ± ib takes two neighbouring columns, the real and the
 * imaginary part of the first one's vector, so that V⁻¹ A V has the block [a, b; -b, a] there. Each
 * vector has length 1. Near a defective eigenvalue V is ill-conditioned, which the caller must
 * check.
 */
public final class Eigenbasis {
  private final double[] re;
  private final double[] im;
  private final RealMatrix vectors;
  private final RealMatrix inverse;

  private Eigenbasis(EigenDecomposition eigen, double unit) {
    re = Arrays.stream(eigen.getRealEigenvalues()).map(x -> unit * x).toArray();
    im = Arrays.stream(eigen.getImagEigenvalues()).map(x -> unit * x).toArray();
    vectors = eigen.getV().copy();
    int n = re.length;
    for (int i = 0, width; i < n; i += width) {
      width = im[i] == 0 ? 1 : 2;
      RealMatrix columns = vectors.getSubMatrix(0, n - 1, i, i + width - 1);
      vectors.setSubMatrix(columns.scalarMultiply(1 / columns.getFrobeniusNorm()).getData(), 0, i);
    }
    inverse = new LUDecomposition(vectors).getSolver().getInverse();
  }

  /** Decomposes a matrix; returns null if it is not finite or no basis is found. */
  public static @Nullable Eigenbasis of(double[][] matrix) {
    RealMatrix a = new Array2DRowRealMatrix(matrix, false);
    double norm = a.getNorm();
    if (!Double.isFinite(norm)) {
      return null;
    }
    // The library's thresholds are absolute.
    double unit = norm == 0 ? 1 : Math.scalb(1.0, Math.getExponent(norm));
    try {
      return new Eigenbasis(new EigenDecomposition(a.scalarMultiply(1 / unit)), unit);
    } catch (MathIllegalStateException | MathIllegalArgumentException | MathArithmeticException e) {
      return null;
    }
  }

  /** Returns the eigenvalues' real parts, in the order of the columns. */
  public double[] re() {
    return re.clone();
  }

  /** Returns the eigenvalues' imaginary parts. */
  public double[] im() {
    return im.clone();
  }

  /** Returns the rows of V. */
  public double[][] vectors() {
    return vectors.getData();
  }

  /** Returns the rows of V⁻¹. */
  public double[][] inverse() {
    return inverse.getData();
  }

  /** Returns V⁻¹ M V. */
  public double[][] transform(double[][] matrix) {
    return inverse.multiply(new Array2DRowRealMatrix(matrix, false).multiply(vectors)).getData();
  }
}
