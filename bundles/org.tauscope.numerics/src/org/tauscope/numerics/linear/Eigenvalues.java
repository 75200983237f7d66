package org.tauscope.numerics.linear;

/**
 * The eigenvalues of a real square matrix without its vectors, by Francis's double-shift QR
 * algorithm. They are exact for a matrix that differs by some roundings of the largest entry, which
 * must lie between 1e-150 and 1e150; so balance a graded matrix first. The libraries take longer,
 * as docs/performance.md records.
 */
public final class Eigenvalues {
  private static final int MOST_SWEEPS = 300;
  private static final double EPSILON = Math.ulp(1.0);

  /** Receives one eigenvalue. */
  @FunctionalInterface
  public interface Sink {
    /** Takes the real and the imaginary part. */
    void accept(double re, double im);
  }

  private final double[][] a;

  private Eigenvalues(double[][] matrix) {
    a = matrix;
  }

  /** Reports all eigenvalues and overwrites the matrix; returns false if they do not converge. */
  public static boolean of(double[][] matrix, Sink sink) {
    Eigenvalues solver = new Eigenvalues(matrix);
    solver.reduceToHessenberg();
    return solver.deflateAll(sink);
  }

  /** By elimination with pivoting (Martin and Wilkinson, 1968), which works on whole rows. */
  private void reduceToHessenberg() {
    int n = a.length;
    double[] factors = new double[n];
    for (int column = 0, next = 1; next < n - 1; column = next++) {
      int best = next;
      boolean reduced = true;
      for (int row = next + 1; row < n; row++) {
        reduced &= a[row][column] == 0;
        best = Math.abs(a[row][column]) > Math.abs(a[best][column]) ? row : best;
      }
      if (reduced) {
        continue;
      }
      exchange(best, next);
      for (int row = next + 1; row < n; row++) {
        factors[row] = a[row][column] / a[next][column];
        Vectors.addMultiple(a[row], -factors[row], a[next]);
        a[row][column] = 0;
      }
      for (double[] row : a) {
        double sum = 0;
        for (int j = next + 1; j < n; j++) {
          sum += factors[j] * row[j];
        }
        row[next] += sum;
      }
    }
  }

  private void exchange(int one, int other) {
    double[] kept = a[one];
    a[one] = a[other];
    a[other] = kept;
    for (double[] row : a) {
      double entry = row[one];
      row[one] = row[other];
      row[other] = entry;
    }
  }

  private boolean deflateAll(Sink sink) {
    double norm = 0;
    for (double[] row : a) {
      norm = Math.max(norm, Math.sqrt(Vectors.dot(row, row)));
    }
    int sweeps = 0;
    for (int high = a.length - 1; high >= 0; ) {
      int low = high;
      while (low > 0 && !isNegligible(low, sweeps > 30 ? norm : 1e-6 * norm)) {
        low--;
      }
      if (low >= high - 1) {
        report(low, high, sink);
        high = low - 1;
        sweeps = 0;
      } else if (++sweeps > MOST_SWEEPS) {
        return false;
      } else {
        sweep(low, high, sweeps % 10 == 0);
      }
    }
    return Double.isFinite(norm);
  }

  private boolean isNegligible(int row, double floor) {
    double beside = Math.abs(a[row - 1][row - 1]) + Math.abs(a[row][row]);
    return Math.abs(a[row][row - 1]) <= EPSILON * Math.max(beside, floor);
  }

  private void report(int low, int high, Sink sink) {
    if (low == high) {
      sink.accept(a[low][low], 0);
      return;
    }
    double half = (a[low][low] - a[high][high]) / 2;
    double cross = a[low][high] * a[high][low];
    double square = half * half + cross;
    double root = Math.sqrt(Math.abs(square));
    if (square < 0) {
      sink.accept(a[high][high] + half, root);
      sink.accept(a[high][high] + half, -root);
    } else {
      double far = half + Math.copySign(root, half);
      sink.accept(a[high][high] + far, 0);
      sink.accept(a[high][high] - (far == 0 ? 0 : cross / far), 0);
    }
  }

  /** Chases one bulge down the window. Now and then an odd shift breaks a cycle. */
  private void sweep(int low, int high, boolean oddShift) {
    double first = a[high - 1][high - 1];
    double second = a[high][high];
    double cross = a[high - 1][high] * a[high][high - 1];
    if (oddShift) {
      double size = Math.abs(a[high][high - 1]) + Math.abs(a[high - 1][high - 2]);
      first = second + 0.75 * size;
      second = first;
      cross = -0.4 * size * size;
    }
    // Differences from the shifts come first, or a cluster of eigenvalues would cancel away.
    double corner = a[low][low];
    double below = a[low + 1][low];
    double x = (corner - first) * (corner - second) - cross + a[low][low + 1] * below;
    double y = below * ((corner - first) + (a[low + 1][low + 1] - second));
    double z = below * a[low + 2][low + 1];
    for (int k = low; k < high; k++) {
      reflect(k, x, y, z, Math.max(low, k - 1), high, low, Math.min(high, k + 3));
      if (k > low) {
        a[k + 1][k - 1] = 0;
        a[Math.min(high, k + 2)][k - 1] = 0;
      }
      x = a[k + 1][k];
      y = k + 2 <= high ? a[k + 2][k] : 0;
      z = k + 3 <= high ? a[k + 3][k] : 0;
    }
  }

  /** Applies, from both sides, the reflection in rows k to k + 2 that turns (x, y, z) onto x. */
  private void reflect(
      int k, double x, double y, double z, int left, int right, int top, int bottom) {
    double scale = Math.abs(x) + Math.abs(y) + Math.abs(z);
    if (scale == 0) {
      return;
    }
    double u = x / scale;
    double v = y / scale;
    double w = z / scale;
    double length = Math.copySign(Math.sqrt(u * u + v * v + w * w), u);
    double weight = (u + length) / length;
    v /= u + length;
    w /= u + length;
    int third = z == 0 ? k + 1 : k + 2;
    double[] upper = a[k];
    double[] middle = a[k + 1];
    double[] lower = a[third];
    for (int j = left; j <= right; j++) {
      double sum = weight * (upper[j] + v * middle[j] + w * lower[j]);
      upper[j] -= sum;
      middle[j] -= sum * v;
      lower[j] -= sum * w;
    }
    for (int i = top; i <= bottom; i++) {
      double[] row = a[i];
      double sum = weight * (row[k] + v * row[k + 1] + w * row[third]);
      row[k] -= sum;
      row[k + 1] -= sum * v;
      row[third] -= sum * w;
    }
  }
}
