package org.tauscope.numerics.linear;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * A square complex matrix as rows of real and of imaginary parts, worked on in place without
 * allocation. Its pivots must lie between 1e-150 and 1e150 in size. One thread uses an instance.
 */
public final class ComplexMatrix {
  private final double[][] re;
  private final double[][] im;
  private final int[] pivotRows;
  private final double[] pivotSquares;
  private double phaseRe;
  private double phaseIm;

  /** Creates the zero matrix with n rows. */
  public ComplexMatrix(int n) {
    re = new double[n][n];
    im = new double[n][n];
    pivotRows = new int[n];
    pivotSquares = new double[n];
  }

  /** Returns the number of rows. */
  public int size() {
    return re.length;
  }

  /** Returns a row's real parts, to read or write. Ask again after {@link #invert}. */
  public double[] re(int row) {
    return re[row];
  }

  /** Returns a row's imaginary parts, to read or write. Ask again after {@link #invert}. */
  public double[] im(int row) {
    return im[row];
  }

  /** Returns the real part of a positive multiple of the determinant that was last inverted. */
  public double phaseRe() {
    return phaseRe;
  }

  /** Returns the imaginary part that goes with {@link #phaseRe}. */
  public double phaseIm() {
    return phaseIm;
  }

  /** Returns log |det| of the matrix that was last inverted. */
  public double logDeterminantSize() {
    return Arrays.stream(pivotSquares).map(Math::log).sum() / 2;
  }

  /** Multiplies a vector by the conjugate transpose, into other arrays. */
  public void adjointTimes(
      double[] vectorRe, double[] vectorIm, double[] productRe, double[] productIm) {
    Arrays.fill(productRe, 0);
    Arrays.fill(productIm, 0);
    for (int i = 0; i < re.length; i++) {
      Vectors.addMultiple(productRe, vectorRe[i], re[i]);
      Vectors.addMultiple(productRe, vectorIm[i], im[i]);
      Vectors.addMultiple(productIm, vectorIm[i], re[i]);
      Vectors.addMultiple(productIm, -vectorRe[i], im[i]);
    }
  }

  /** Multiplies a vector, into other arrays. After {@link #invert} this solves a linear system. */
  public void times(double[] vectorRe, double[] vectorIm, double[] productRe, double[] productIm) {
    for (int i = 0; i < re.length; i++) {
      productRe[i] = Vectors.dot(re[i], vectorRe) - Vectors.dot(im[i], vectorIm);
      productIm[i] = Vectors.dot(re[i], vectorIm) + Vectors.dot(im[i], vectorRe);
    }
  }

  /**
   * Replaces the matrix by its inverse, by Gauss-Jordan elimination with partial pivoting.
   *
   * @param tiny stands in for a pivot that is exactly zero
   */
  public void invert(double tiny) {
    int n = re.length;
    phaseRe = 1;
    phaseIm = 0;
    for (int p = 0; p < n; p++) {
      bringUpPivot(p);
      double[] pivotRe = re[p];
      double[] pivotIm = im[p];
      double a = pivotRe[p] == 0 && pivotIm[p] == 0 ? tiny : pivotRe[p];
      double b = pivotIm[p];
      turnPhase(a, b);
      pivotSquares[p] = a * a + b * b;
      double inverseNorm = 1 / pivotSquares[p];
      pivotRe[p] = 1;
      pivotIm[p] = 0;
      scale(pivotRe, pivotIm, a * inverseNorm, -b * inverseNorm);
      for (int i = 0; i < n; i++) {
        double factorRe = re[i][p];
        double factorIm = im[i][p];
        if (i != p && (factorRe != 0 || factorIm != 0)) {
          re[i][p] = 0;
          im[i][p] = 0;
          subtract(re[i], im[i], factorRe, factorIm, pivotRe, pivotIm);
        }
      }
    }
    for (int p = n - 1; p >= 0; p--) {
      swapColumns(p, pivotRows[p]);
    }
  }

  /**
   * Returns the sum of the arguments of the pivots without row exchanges, and overwrites the
   * matrix. If the numerical range lies in a half-plane, so does each pivot, which makes this sum
   * the argument of the determinant continued over all such matrices.
   */
  public double sumOfPivotArguments() {
    double sum = 0;
    for (int p = 0; p < re.length; p++) {
      double a = re[p][p];
      double b = im[p][p];
      sum += FastMath.atan2(b, a);
      scale(re[p], im[p], a / (a * a + b * b), -b / (a * a + b * b));
      for (int i = p + 1; i < re.length; i++) {
        subtract(re[i], im[i], re[i][p], im[i][p], re[p], im[p]);
      }
    }
    return sum;
  }

  private void bringUpPivot(int p) {
    int best = p;
    double largest = -1;
    for (int i = p; i < re.length; i++) {
      double size = Math.abs(re[i][p]) + Math.abs(im[i][p]);
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    pivotRows[p] = best;
    if (best != p) {
      swapRows(re, p, best);
      swapRows(im, p, best);
      phaseRe = -phaseRe;
      phaseIm = -phaseIm;
    }
  }

  private void turnPhase(double a, double b) {
    double scale = 1 / ((Math.abs(a) + Math.abs(b)) * (Math.abs(phaseRe) + Math.abs(phaseIm)));
    double nextRe = (phaseRe * a - phaseIm * b) * scale;
    phaseIm = (phaseRe * b + phaseIm * a) * scale;
    phaseRe = nextRe;
  }

  private void swapColumns(int p, int q) {
    for (int i = 0; p != q && i < re.length; i++) {
      swap(re[i], p, q);
      swap(im[i], p, q);
    }
  }

  private static void swapRows(double[][] rows, int p, int q) {
    double[] kept = rows[p];
    rows[p] = rows[q];
    rows[q] = kept;
  }

  private static void swap(double[] row, int p, int q) {
    double kept = row[p];
    row[p] = row[q];
    row[q] = kept;
  }

  private static void scale(double[] rowRe, double[] rowIm, double a, double b) {
    for (int j = 0; j < rowRe.length; j++) {
      double x = rowRe[j];
      double y = rowIm[j];
      rowRe[j] = a * x - b * y;
      rowIm[j] = a * y + b * x;
    }
  }

  private static void subtract(
      double[] rowRe, double[] rowIm, double a, double b, double[] otherRe, double[] otherIm) {
    for (int j = 0; j < rowRe.length; j++) {
      double x = otherRe[j];
      double y = otherIm[j];
      rowRe[j] -= a * x - b * y;
      rowIm[j] -= a * y + b * x;
    }
  }
}
