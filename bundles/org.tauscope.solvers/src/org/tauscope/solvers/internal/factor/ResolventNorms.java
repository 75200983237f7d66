package org.tauscope.solvers.internal.factor;

import java.util.Arrays;

/**
 * The Frobenius norms of Δ⁻¹, of Δ'Δ⁻¹ and of each M_k Δ⁻¹ at one point, after one diagonal
 * similarity. A count needs only bounds of eigenvalues, which any similarity keeps. In a chain the
 * inverse grows from state to state at a rate that depends on s, so no fixed scaling would do.
 */
final class ResolventNorms {
  private static final int MOST_PASSES = 40;

  /** Osborne's passes end when one takes less than this share off the squared norm. */
  private static final double WORTH_A_PASS = 0.02;

  private static final double WIDEST_SCALE = 1e120;

  private final int size;

  /** The squared size of each entry: of Δ⁻¹, of each M_k Δ⁻¹, and last of Δ'Δ⁻¹. */
  private final double[][][] squares;

  private final double[] norms;
  private final double[][] mixture;

  /** The squares of the similarity's entries, kept from point to point, and their reciprocals. */
  private final double[] scales;

  private final double[] reciprocals;
  private final double[] productRe;
  private final double[] productIm;
  private final double[] tangentRe;
  private final double[] tangentIm;

  ResolventNorms(int size, int channels) {
    this.size = size;
    squares = new double[channels + 2][size][size];
    norms = new double[channels + 2];
    mixture = new double[size][size];
    scales = new double[size];
    Arrays.fill(scales, 1);
    reciprocals = scales.clone();
    productRe = new double[size];
    productIm = new double[size];
    tangentRe = new double[size];
    tangentIm = new double[size];
  }

  double inverse() {
    return norms[0];
  }

  double delayed(int k) {
    return norms[k + 1];
  }

  double tangent() {
    return norms[norms.length - 1];
  }

  /** Takes the point at which the factor was last evaluated. */
  void load(DenseFactor f) {
    for (int i = 0; i < size; i++) {
      square(f.work.re(i), f.work.im(i), squares[0][i]);
      System.arraycopy(f.work.re(i), 0, tangentRe, 0, size);
      System.arraycopy(f.work.im(i), 0, tangentIm, 0, size);
      for (int k = 0; k < f.matrices.length; k++) {
        multiplyRow(f, f.matrices[k][i]);
        square(productRe, productIm, squares[k + 1][i]);
        double slopeRe = f.slopeRe[k];
        double slopeIm = f.slopeIm[k];
        for (int j = 0; j < size; j++) {
          tangentRe[j] -= slopeRe * productRe[j] - slopeIm * productIm[j];
          tangentIm[j] -= slopeRe * productIm[j] + slopeIm * productRe[j];
        }
      }
      square(tangentRe, tangentIm, squares[squares.length - 1][i]);
    }
    measure();
  }

  /** Fits the similarity to a sum of Δ⁻¹ and each M_k Δ⁻¹ with factors of the given sizes. */
  void rescale(double[] factors) {
    for (int i = 0; i < size; i++) {
      Arrays.fill(mixture[i], 0);
      for (int k = 0; k < factors.length; k++) {
        DenseFactor.addScaled(mixture[i], factors[k] * factors[k], squares[k][i]);
      }
    }
    double total = scaledSum(mixture);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      for (int i = 0; i < size; i++) {
        balance(i, 1e-3 * total / size);
      }
      double before = total;
      total = scaledSum(mixture);
      if (!(total < (1 - WORTH_A_PASS) * before)) {
        break;
      }
    }
    measure();
  }

  private void balance(int i, double floor) {
    double row = 0;
    double column = 0;
    for (int j = 0; j < size; j++) {
      row += j == i ? 0 : mixture[i][j] * scales[j];
      column += j == i ? 0 : mixture[j][i] * reciprocals[j];
    }
    double next =
        scales[i] * Math.sqrt((row * reciprocals[i] + floor) / (column * scales[i] + floor));
    if (next < WIDEST_SCALE && next * WIDEST_SCALE > 1) {
      scales[i] = next;
      reciprocals[i] = 1 / next;
    }
  }

  private void measure() {
    for (int k = 0; k < norms.length; k++) {
      norms[k] = Math.sqrt(scaledSum(squares[k]));
    }
  }

  private double scaledSum(double[][] entries) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double[] row = entries[i];
      double inRow = 0;
      for (int j = 0; j < size; j++) {
        inRow += row[j] * scales[j];
      }
      sum += inRow * reciprocals[i];
    }
    return sum;
  }

  private void multiplyRow(DenseFactor f, double[] row) {
    Arrays.fill(productRe, 0);
    Arrays.fill(productIm, 0);
    for (int p = 0; p < size; p++) {
      double entry = row[p];
      if (entry != 0) {
        double[] inverseRe = f.work.re(p);
        double[] inverseIm = f.work.im(p);
        for (int j = 0; j < size; j++) {
          productRe[j] += entry * inverseRe[j];
          productIm[j] += entry * inverseIm[j];
        }
      }
    }
  }

  private static void square(double[] re, double[] im, double[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] = re[j] * re[j] + im[j] * im[j];
    }
  }
}
