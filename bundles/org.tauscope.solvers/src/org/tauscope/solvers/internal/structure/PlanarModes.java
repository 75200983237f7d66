package org.tauscope.solvers.internal.structure;

import java.util.List;

/**
 * The common modes of 2×2 matrices, in closed form. They commute if each is α I + β N for one
 * traceless N, and then have the eigenvalues α ± β sqrt(-det N).
 */
final class PlanarModes {
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** Nearer to a double eigenvalue of N than this, its square root loses too many digits. */
  private static final double SEPARATION = 0.01;

  private PlanarModes() {}

  /** Returns the modes, or none if the matrices do not commute or N is nearly defective. */
  static List<Mode> of(double[][][] matrices) {
    double[][] n = leastLikeIdentity(matrices);
    double half = (n[0][0] - n[1][1]) / 2;
    double cross = n[0][1] * n[1][0];
    double square = half * half + cross;
    if (!(Math.abs(square) > SEPARATION * (half * half + Math.abs(cross)))) {
      return List.of();
    }
    double root = Math.sqrt(Math.abs(square));
    double condition = (half * half + Math.abs(cross)) / Math.abs(square);
    Mode first = new Mode(matrices.length, square < 0);
    Mode second = new Mode(matrices.length, square < 0);
    for (int k = 0; k < matrices.length; k++) {
      double[][] m = matrices[k];
      double beta = Math.abs(n[0][1]) > Math.abs(n[1][0]) ? m[0][1] / n[0][1] : m[1][0] / n[1][0];
      double diagonal = Math.abs(m[0][0]) + Math.abs(m[1][1]);
      if (!(Math.abs((m[0][0] - m[1][1]) / 2 - beta * half) <= ROUNDING * diagonal
          && Math.abs(m[0][1] - beta * n[0][1]) <= ROUNDING * Math.abs(m[0][1])
          && Math.abs(m[1][0] - beta * n[1][0]) <= ROUNDING * Math.abs(m[1][0]))) {
        return List.of();
      }
      double alpha = (m[0][0] + m[1][1]) / 2;
      double error = ROUNDING * condition * (diagonal + Math.abs(beta) * root);
      if (square < 0) {
        first.set(k, alpha, beta * root, error);
      } else {
        first.set(k, alpha + beta * root, 0, error);
        second.set(k, alpha - beta * root, 0, error);
      }
    }
    return square < 0 ? List.of(first) : List.of(first, second);
  }

  /** Prefers earlier matrices, so that a sweep of a later one keeps the modes in their order. */
  private static double[][] leastLikeIdentity(double[][][] matrices) {
    double[][] best = matrices[0];
    double bestShare = 0;
    for (double[][] m : matrices) {
      double off = Math.abs(m[0][1]) + Math.abs(m[1][0]);
      double share = off / (off + Math.abs(m[0][0]) + Math.abs(m[1][1]));
      if (share > 100 * bestShare) {
        best = m;
        bestShare = share;
      }
    }
    return best;
  }
}
