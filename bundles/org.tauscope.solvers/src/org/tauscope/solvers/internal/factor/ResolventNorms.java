package org.tauscope.solvers.internal.factor;

import java.util.Arrays;
import org.tauscope.numerics.linear.Modulus;

/**
 * The Frobenius norms of Δ⁻¹, of Δ'Δ⁻¹ and of each M_k Δ⁻¹ at one point, as they stand or after one
 * diagonal similarity. A count needs only bounds of eigenvalues, which any similarity keeps. In a
 * chain the inverse grows from state to state at a rate that depends on s, so no fixed scaling
 * would do.
 */
final class ResolventNorms {
  private static final int MOST_PASSES = 40;

  /** Osborne's passes end when one takes less than this share off the squared norm. */
  private static final double WORTH_A_PASS = 0.02;

  private static final double WIDEST_SCALE = 1e120;

  private final int size;

  /** The squared size of each entry: of Δ⁻¹, of each M_k Δ⁻¹, and last of Δ'Δ⁻¹. */
  private final double[][][] squares;

  private final double[][] mixture;

  /** The squares of the similarity's entries, kept from point to point, and their reciprocals. */
  private final double[] scales;

  private final double[] reciprocals;

  /** One row of Δ⁻¹, then the same row of each M_k Δ⁻¹. */
  private final double[][] rowsRe;

  private final double[][] rowsIm;
  private final double[] tangentRe;
  private final double[] tangentIm;

  ResolventNorms(int size, int channels) {
    this.size = size;
    squares = new double[channels + 2][size][size];

    mixture = new double[size][size];
    scales = new double[size];
    Arrays.fill(scales, 1);
    reciprocals = scales.clone();
    rowsRe = new double[channels + 1][size];
    rowsIm = new double[channels + 1][size];
    tangentRe = new double[size];
    tangentIm = new double[size];
  }

  /** Adds up the unscaled inner products of Δ⁻¹ and the M_k Δ⁻¹, the first factor conjugated. */
  void innerProducts(DenseFactor f, double[] gramRe, double[] gramIm) {
    int terms = rowsRe.length;
    for (int i = 0; i < size; i++) {
      loadRows(f, i);
      for (int k = 0; k < terms; k++) {
        for (int l = k; l < terms; l++) {
          double[] aRe = rowsRe[k];
          double[] aIm = rowsIm[k];
          double[] bRe = rowsRe[l];
          double[] bIm = rowsIm[l];
          double re = 0;
          double im = 0;
          for (int j = 0; j < size; j++) {
            re += aRe[j] * bRe[j] + aIm[j] * bIm[j];
            im += aRe[j] * bIm[j] - aIm[j] * bRe[j];
          }
          gramRe[k * terms + l] += re;
          gramIm[k * terms + l] += im;
          gramRe[l * terms + k] = gramRe[k * terms + l];
          gramIm[l * terms + k] = -gramIm[k * terms + l];
        }
      }
    }
  }

  /** Returns how far along the line from the last evaluation ‖E‖_F stays within reach. */
  double scaledRadius(DenseFactor f, double range) {
    loadSquares(f);
    double before = radius(f, range);
    for (int i = 0; i < size; i++) {
      System.arraycopy(squares[0][i], 0, mixture[i], 0, size);
      for (int k = 0; k < f.channels.length; k++) {
        Envelope envelope = f.envelopes[k];
        double change = f.channels[k].gain() * Math.min(envelope.slope, 2 * envelope.size / before);
        DenseFactor.addScaled(mixture[i], change * change, squares[k + 1][i]);
      }
    }
    balanceMixture();
    return Math.max(before, radius(f, range));
  }

  /** The better of Taylor's bound and t ‖Δ⁻¹‖ + Σ (max|h_k| + |h_k(a)|) ‖M_kΔ⁻¹‖. */
  private double radius(DenseFactor f, double range) {
    double second = 0;
    double whole = 0;
    for (int k = 0; k < f.channels.length; k++) {
      double norm = Math.sqrt(scaledSum(squares[k + 1]));
      double gain = Math.abs(f.channels[k].gain());
      second += gain * f.envelopes[k].curvature * norm;
      whole += (gain * f.envelopes[k].wideSize + Modulus.of(f.valueRe[k], f.valueIm[k])) * norm;
    }
    double first = Math.sqrt(scaledSum(squares[squares.length - 1]));
    return Math.max(
        Math.min(range, ResolventSample.byTaylor(first, second)),
        (ResolventSample.REACH - whole) / Math.sqrt(scaledSum(squares[0])));
  }

  private void loadSquares(DenseFactor f) {
    for (int i = 0; i < size; i++) {
      loadRows(f, i);
      Arrays.fill(tangentRe, 0);
      Arrays.fill(tangentIm, 0);
      for (int k = 0; k < rowsRe.length; k++) {
        square(rowsRe[k], rowsIm[k], squares[k][i]);
        double slopeRe = k == 0 ? 1 : -f.slopeRe[k - 1];
        double slopeIm = k == 0 ? 0 : -f.slopeIm[k - 1];
        for (int j = 0; j < size; j++) {
          tangentRe[j] += slopeRe * rowsRe[k][j] - slopeIm * rowsIm[k][j];
          tangentIm[j] += slopeRe * rowsIm[k][j] + slopeIm * rowsRe[k][j];
        }
      }
      square(tangentRe, tangentIm, squares[squares.length - 1][i]);
    }
  }

  private void balanceMixture() {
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

  private void loadRows(DenseFactor f, int i) {
    rowsRe[0] = f.work.re(i);
    rowsIm[0] = f.work.im(i);
    for (int k = 1; k < rowsRe.length; k++) {
      multiplyRow(f, f.matrices[k - 1][i], rowsRe[k], rowsIm[k]);
    }
  }

  private void multiplyRow(DenseFactor f, double[] row, double[] productRe, double[] productIm) {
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
