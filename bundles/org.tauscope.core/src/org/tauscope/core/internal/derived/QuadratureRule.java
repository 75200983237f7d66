package org.tauscope.core.internal.derived;

import java.util.Arrays;

/** Nodes and positive weights that stand for a whole distribution. */
final class QuadratureRule {
  private final double[] positions;
  private final double[] weights;
  private final double weight;

  QuadratureRule(double[] positions, double[] weights) {
    this.positions = positions;
    this.weights = weights;
    weight = Arrays.stream(weights).sum();
  }

  double weight() {
    return weight;
  }

  /**
   * Returns the first Taylor coefficients of exp(-shift) ∫ exp(-z u) dρ(u) about z = re + i im,
   * real and imaginary parts in turn.
   */
  double[] taylor(double re, double im, double shift, int terms) {
    double[] sums = new double[2 * terms];
    double[] block = new double[2 * terms];
    for (int i = 0; i < positions.length; i++) {
      double u = positions[i];
      double size = weights[i] * Math.exp(-re * u - shift);
      double real = size * Math.cos(im * u);
      double imaginary = -size * Math.sin(im * u);
      for (int k = 0; k < block.length; k += 2) {
        block[k] += real;
        block[k + 1] += imaginary;
        real *= -u;
        imaginary *= -u;
      }
      // Summing in blocks keeps the rounding of a long rule near that of a short one.
      if (i % 32 == 31 || i == positions.length - 1) {
        Arrays.setAll(sums, k -> sums[k] + block[k]);
        Arrays.fill(block, 0);
      }
    }
    double factorial = 1;
    for (int k = 1; k < terms; k++) {
      factorial *= k;
      sums[2 * k] /= factorial;
      sums[2 * k + 1] /= factorial;
    }
    return sums;
  }
}
