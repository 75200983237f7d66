package org.tauscope.analyses.internal.intervals;

import java.util.Arrays;

/**
 * Bounds the spectral radius of matrices without negative entries, by max (B v)ᵢ / vᵢ, which holds
 * for any positive v (Collatz and Wielandt). The vector is improved by a damped power iteration and
 * kept for the next matrix, which is usually a similar one. One thread uses an instance.
 */
final class PerronRoot {
  private static final int MOST_ITERATIONS = 12;

  /** The iteration ends once a round lowers the bound by less than this factor. */
  private static final double PROGRESS = 0.9;

  private final double[] vector;
  private final double[] ratios;

  PerronRoot(int size) {
    vector = new double[size];
    ratios = new double[size];
    Arrays.fill(vector, 1);
  }

  /**
   * Returns a bound for a matrix given row after row; NaN if an entry is.
   *
   * @param enough a bound that need not be improved on
   */
  double bound(double[] matrix, double enough) {
    int n = vector.length;
    double best = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double bound = 0;
      for (int i = 0; i < n; i++) {
        double sum = 0;
        for (int j = 0; j < n; j++) {
          sum += matrix[i * n + j] * vector[j];
        }
        ratios[i] = sum / vector[i];
        bound = Math.max(bound, ratios[i]);
      }
      if (bound <= enough || !(bound < PROGRESS * best)) {
        return Math.min(best, bound);
      }
      best = bound;
      double largest = 0;
      for (int i = 0; i < n; i++) {
        vector[i] *= Math.sqrt(ratios[i] / bound + 1e-4);
        largest = Math.max(largest, vector[i]);
      }
      for (int i = 0; i < n; i++) {
        vector[i] = Math.max(vector[i] / largest, 1e-30);
      }
    }
    return best;
  }
}
