package org.tauscope.numerics.linear;

import java.util.Arrays;

/**
 * The diagonal similarity that makes Σ a[i][j] d[j] / d[i] least. {@link Balancing} looks at one
 * state at a time and so stalls on a chain, where each inner row already weighs as much as its
 * column although every link is lopsided. The sum is convex in log d, and its Hessian is the
 * Laplacian of the matrix's graph, so Newton's method moves all states at once.
 */
public final class NewtonBalancing {
  private static final int MOST_STEPS = 100;
  private static final double SHORTEST = 1e-9;

  /** A step in log d that rounding to powers of two would lose. */
  private static final double SETTLED = 0.1;

  /** Keeps rounding in the gradient from moving a part that is hardly coupled to the rest. */
  private static final double DAMPING = 1e-11;

  private NewtonBalancing() {}

  /**
   * Returns the binary exponent of each d[i]. Along a long chain d itself would overflow.
   *
   * @param sizes not negative, with a strongly connected pattern; these are overwritten
   */
  public static int[] exponents(double[][] sizes) {
    int n = sizes.length;
    double[] logs = new double[n];
    for (int i = 0; i < n; i++) {
      sizes[i][i] = 0;
    }
    for (int round = 0; round < MOST_STEPS; round++) {
      double[] step = newtonStep(sizes);
      if (!(Arrays.stream(step).map(Math::abs).max().orElse(0) > SETTLED)
          || !fitLength(sizes, step)) {
        break;
      }
      for (int i = 0; i < n; i++) {
        logs[i] += step[i];
        for (int j = 0; j < n; j++) {
          sizes[i][j] *= sizes[i][j] == 0 ? 1 : Math.exp(step[j] - step[i]);
        }
      }
    }
    return Arrays.stream(logs).mapToInt(log -> (int) Math.rint(log / Math.log(2))).toArray();
  }

  /** Replaces each a[i][j] by a[i][j] d[j] / d[i], which rounds nothing. */
  public static void apply(int[] exponents, double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] = Math.scalb(matrix[i][j], exponents[j] - exponents[i]);
      }
    }
  }

  /** Solves the Laplacian system with the last state held, by elimination that skips zeros. */
  private static double[] newtonStep(double[][] sizes) {
    int n = sizes.length;
    double[][] laplacian = new double[n][n];
    double[] step = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double weight = sizes[i][j] + sizes[j][i];
        laplacian[i][j] -= weight;
        laplacian[i][i] += (1 + DAMPING) * weight;
        step[i] += sizes[i][j] - sizes[j][i];
      }
    }
    for (int p = 0; p < n - 1; p++) {
      for (int i = p + 1; i < n - 1; i++) {
        if (laplacian[p][i] != 0) {
          double factor = -laplacian[p][i] / laplacian[p][p];
          Vectors.addMultiple(laplacian[i], factor, laplacian[p]);
          step[i] += factor * step[p];
        }
      }
    }
    step[n - 1] = 0;
    for (int p = n - 2; p >= 0; p--) {
      for (int j = p + 1; j < n; j++) {
        step[p] -= laplacian[p][j] * step[j];
      }
      step[p] /= laplacian[p][p];
    }
    return step;
  }

  /** Far from balance a Newton step gains only a factor e, so it is doubled while that pays. */
  private static boolean fitLength(double[][] sizes, double[] step) {
    double length = 1;
    double change = change(sizes, step, length);
    while (!(change < 0) && length > SHORTEST) {
      length /= 2;
      change = change(sizes, step, length);
    }
    while (length >= 1 && change(sizes, step, 2 * length) < change) {
      length *= 2;
      change = change(sizes, step, length);
    }
    for (int i = 0; i < step.length; i++) {
      step[i] *= length;
    }
    return change < 0;
  }

  private static double change(double[][] sizes, double[] step, double length) {
    double change = 0;
    for (int i = 0; i < step.length; i++) {
      for (int j = 0; j < step.length; j++) {
        change += sizes[i][j] == 0 ? 0 : sizes[i][j] * Math.expm1(length * (step[j] - step[i]));
      }
    }
    return change;
  }
}
