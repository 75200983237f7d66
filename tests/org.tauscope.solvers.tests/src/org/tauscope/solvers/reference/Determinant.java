package org.tauscope.solvers.reference;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The characteristic determinant of a system without filters, straight from its definition. It
 * shares no code with the root solver. An instance holds the point that was last evaluated.
 */
final class Determinant {
  /**
   * The number mantissa · 2^exponent.
   *
   * @param noise its relative rounding error, to first order
   */
  record Value(Complex mantissa, int exponent, double noise) {
    Complex over(Value other) {
      return mantissa.divide(other.mantissa).multiply(Math.scalb(1.0, exponent - other.exponent));
    }
  }

  final int size;
  private final List<Summand> links;

  /** A, then the matrix of each link. */
  private final double[][][] matrices;

  /** Δ with the identity beside it, and after the elimination Δ⁻¹ in that place. */
  private final double[][] re;

  private final double[][] im;
  private final Complex[] kernels;
  private final double[] sensitivities;

  /** For each matrix, the size of its factor h, and the error of h in roundings of 1. */
  private final double[] sizes;

  private final double[] errors;
  private Complex point = Complex.ZERO;

  Determinant(Problem problem) {
    size = problem.a().rows();
    links = problem.links().stream().filter(k -> k.gain() != 0 && !k.matrix().isZero()).toList();
    matrices = new double[links.size() + 1][][];
    Arrays.setAll(matrices, k -> (k == 0 ? problem.a() : links.get(k - 1).matrix()).toRows());
    re = new double[size][2 * size];
    im = new double[size][2 * size];
    kernels = new Complex[links.size()];
    sensitivities = new double[matrices.length];
    errors = new double[matrices.length];
    sizes = new double[matrices.length];
  }

  /** Returns det(sI - A - Σ h(s) M). */
  Value at(Complex s) {
    point = s;
    for (int i = 0; i < size; i++) {
      Arrays.fill(re[i], 0);
      Arrays.fill(im[i], 0);
      re[i][i] = s.getReal();
      im[i][i] = s.getImaginary();
      re[i][size + i] = 1;
    }
    subtract(Complex.ONE, matrices[0]);
    sizes[0] = 1;
    for (int k = 0; k < links.size(); k++) {
      kernels[k] = links.get(k).lag().transform(s);
      Complex h = links.get(k).unfiltered(s, kernels[k]);
      subtract(h, matrices[k + 1]);
      sizes[k + 1] = Math.abs(h.getReal()) + Math.abs(h.getImaginary());
      errors[k + 1] = links.get(k).roundings(s, kernels[k]);
    }
    int exponent = equilibrate();
    Complex product = Complex.ONE;
    for (int p = 0; p < size; p++) {
      product = product.multiply(eliminate(p));
      int shift = Math.getExponent(Math.abs(product.getReal()) + Math.abs(product.getImaginary()));
      product = product.multiply(Math.scalb(1.0, -shift));
      exponent += shift;
    }
    return new Value(product, exponent, Math.ulp(1.0) * roundings());
  }

  /**
   * Returns the longest step up from the last point that follows each exponential, but for those
   * that can change the determinant by less than a third of the fineness.
   */
  double longestStep(double fineness) {
    double step = Double.POSITIVE_INFINITY;
    for (int k = 0; k < links.size(); k++) {
      Summand link = links.get(k);
      if (link.swing(point) * sensitivities[k + 1] * links.size() > fineness / 3) {
        step = Math.min(step, 2 * fineness / (size * link.pace(point, kernels[k])));
      }
    }
    return step;
  }

  /**
   * Returns a height above which, right of a line, each eigenvalue of A + Σ h M is so much smaller
   * than s that the argument of the determinant is within a quarter turn of that of s^n. It is not
   * finite if the line is not right of all poles.
   */
  double heightOfRoots(double line) {
    double height = Math.max(Double.MIN_NORMAL, size * eigenvalueBound(new Complex(line)));
    while (height > Math.abs(line) / 8
        && height < Double.POSITIVE_INFINITY
        && size * eigenvalueBound(new Complex(line, height / 2)) < height / 2) {
      height /= 2;
    }
    return height;
  }

  /** Returns the longest time that the links remember; 0 without links. */
  double span() {
    return links.stream().mapToDouble(k -> k.latency() + 2 * k.lag().mean()).reduce(0, Math::max);
  }

  /** The bound of Collatz and Wielandt on the entries' sizes, right of a corner and above it. */
  private double eigenvalueBound(Complex corner) {
    double[] factors = new double[matrices.length];
    Arrays.setAll(factors, k -> k == 0 ? 1 : links.get(k - 1).bound(corner));
    double[] weights = new double[size];
    Arrays.fill(weights, 1);
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < Math.min(size, 4); round++) {
      double[] image = new double[size];
      double greatest = 0;
      for (int i = 0; i < size; i++) {
        for (int k = 0; k < matrices.length; k++) {
          for (int j = 0; j < size; j++) {
            image[i] += factors[k] * Math.abs(matrices[k][i][j]) * weights[j];
          }
        }
        greatest = Math.max(greatest, image[i] / weights[i]);
      }
      least = greatest < least ? greatest : least;
      for (int i = 0; i < size; i++) {
        weights[i] = Math.sqrt(weights[i] * image[i] / greatest);
      }
    }
    return least;
  }

  private void subtract(Complex factor, double[][] matrix) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        re[i][j] -= factor.getReal() * matrix[i][j];
        im[i][j] -= factor.getImaginary() * matrix[i][j];
      }
    }
  }

  /** Scales the rows by powers of two, so that a fast state does not take every pivot. */
  private int equilibrate() {
    int total = 0;
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += Math.abs(re[i][j]) + Math.abs(im[i][j]);
      }
      int exponent = Math.getExponent(sum);
      double scale = Math.scalb(1.0, -exponent);
      for (int j = 0; j < 2 * size; j++) {
        re[i][j] *= scale;
        im[i][j] *= scale;
      }
      total += exponent;
    }
    return total;
  }

  /** Clears one column, and returns the factor that this takes out of the determinant. */
  private Complex eliminate(int p) {
    int best = p;
    for (int i = p + 1; i < size; i++) {
      best = entrySize(i, p) > entrySize(best, p) ? i : best;
    }
    double[] rowRe = re[best];
    double[] rowIm = im[best];
    re[best] = re[p];
    im[best] = im[p];
    re[p] = rowRe;
    im[p] = rowIm;
    double a = rowRe[p];
    double b = rowIm[p];
    double norm = 1 / (a * a + b * b);
    for (int j = p + 1; j < 2 * size; j++) {
      double x = rowRe[j];
      rowRe[j] = (x * a + rowIm[j] * b) * norm;
      rowIm[j] = (rowIm[j] * a - x * b) * norm;
    }
    for (int i = 0; i < size; i++) {
      double x = re[i][p];
      double y = im[i][p];
      for (int j = p + 1; i != p && (x != 0 || y != 0) && j < 2 * size; j++) {
        re[i][j] -= x * rowRe[j] - y * rowIm[j];
        im[i][j] -= x * rowIm[j] + y * rowRe[j];
      }
    }
    return best == p ? new Complex(a, b) : new Complex(-a, -b);
  }

  /** Errors E in the entries change the logarithm of the determinant by tr(Δ⁻¹ E). */
  private double roundings() {
    double sum = 0;
    for (int k = 0; k < matrices.length; k++) {
      sensitivities[k] = 0;
      double traceRe = 0;
      double traceIm = 0;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          sensitivities[k] += entrySize(j, size + i) * Math.abs(matrices[k][i][j]);
          traceRe += re[j][size + i] * matrices[k][i][j];
          traceIm += im[j][size + i] * matrices[k][i][j];
        }
      }
      sum += sizes[k] * sensitivities[k] + errors[k] * (Math.abs(traceRe) + Math.abs(traceIm));
    }
    for (int i = 0; i < size; i++) {
      sum += entrySize(i, size + i) * (Math.abs(point.getReal()) + Math.abs(point.getImaginary()));
    }
    return sum;
  }

  private double entrySize(int i, int j) {
    return Math.abs(re[i][j]) + Math.abs(im[i][j]);
  }
}
