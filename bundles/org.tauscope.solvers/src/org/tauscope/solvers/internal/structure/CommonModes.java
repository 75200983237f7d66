package org.tauscope.solvers.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tauscope.numerics.linear.Eigenbasis;
import org.tauscope.numerics.linear.Vectors;
import org.tauscope.solvers.internal.factor.Norms;

/**
 * The common modes of commuting matrices of any size, from the eigenvectors of one combination of
 * them. The basis is accepted only if it is well conditioned and is seen to diagonalise every
 * matrix; what it leaves over enters the modes' errors.
 */
final class CommonModes {
  private static final double ROUNDING = Math.ulp(1.0);
  private static final double TOLERATED_REST = 1e-12;
  private static final double TOLERATED_CONDITION = 1e3;

  private CommonModes() {}

  /** Returns the modes, or none if the matrices have no good common basis. */
  static List<Mode> of(double[][][] matrices) {
    double[][] combination = combination(matrices);
    for (double[][] matrix : matrices) {
      if (!seemsToCommute(combination, matrix)) {
        return List.of();
      }
    }
    Eigenbasis eigen = Eigenbasis.of(combination);
    return eigen == null ? List.of() : inEigenbasis(eigen, matrices);
  }

  /** Unrelated weights keep apart the eigenvalues that any one matrix keeps apart. */
  private static double[][] combination(double[][][] matrices) {
    int n = matrices[0].length;
    double[][] sum = new double[n][n];
    for (int k = 0; k < matrices.length; k++) {
      double norm = Norms.bound(matrices[k]);
      double weight = norm > 0 ? 1 / (norm * Math.sqrt(1 + k * Math.PI)) : 0;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          sum[i][j] += weight * matrices[k][i][j];
        }
      }
    }
    return sum;
  }

  /** Tries one vector, which spares nearly all other systems the eigenvectors. */
  private static boolean seemsToCommute(double[][] p, double[][] q) {
    double[] probe = new double[p.length];
    for (int i = 0; i < probe.length; i++) {
      probe[i] = 1 / (i + Math.E);
    }
    double[] one = times(p, times(q, probe));
    double[] other = times(q, times(p, probe));
    double allowed = TOLERATED_REST * Math.sqrt(q.length) * Norms.bound(q);
    for (int i = 0; i < probe.length; i++) {
      if (!(Math.abs(one[i] - other[i]) <= allowed)) {
        return false;
      }
    }
    return true;
  }

  private static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    Arrays.setAll(product, i -> Vectors.dot(matrix[i], vector));
    return product;
  }

  private static List<Mode> inEigenbasis(Eigenbasis eigen, double[][][] matrices) {
    double[] frequencies = eigen.im();
    double condition = Norms.bound(eigen.vectors()) * Norms.bound(eigen.inverse());
    if (!(condition < TOLERATED_CONDITION)) {
      return List.of();
    }
    List<Mode> modes = new ArrayList<>();
    for (int i = 0; i < frequencies.length; i += width(frequencies[i])) {
      modes.add(new Mode(matrices.length, frequencies[i] != 0));
    }
    for (int k = 0; k < matrices.length; k++) {
      double[][] t = eigen.transform(matrices[k]);
      takeModes(t, frequencies, modes, k);
      double norm = Norms.bound(matrices[k]);
      double rest = Norms.bound(t);
      if (!(rest <= TOLERATED_REST * norm)) {
        return List.of();
      }
      for (Mode mode : modes) {
        mode.error[k] = rest + ROUNDING * condition * norm;
      }
    }
    // A steady order lets each mode start from its own roots at the next point.
    modes.sort(Comparator.comparingDouble((Mode m) -> m.im[0]).thenComparingDouble(m -> m.re[0]));
    return modes;
  }

  /** Moves the diagonal entries and the blocks [a, b; -b, a] from t into the modes. */
  private static void takeModes(double[][] t, double[] frequencies, List<Mode> modes, int k) {
    int i = 0;
    for (Mode mode : modes) {
      if (frequencies[i] == 0) {
        mode.set(k, t[i][i], 0, 0);
        t[i][i] = 0;
      } else {
        mode.set(k, (t[i][i] + t[i + 1][i + 1]) / 2, (t[i][i + 1] - t[i + 1][i]) / 2, 0);
        t[i][i] -= mode.re[k];
        t[i + 1][i + 1] -= mode.re[k];
        t[i][i + 1] -= mode.im[k];
        t[i + 1][i] += mode.im[k];
      }
      i += width(frequencies[i]);
    }
  }

  private static int width(double frequency) {
    return frequency == 0 ? 1 : 2;
  }
}
