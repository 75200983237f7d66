package org.tauscope.analyses.internal.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Balancing;
import org.tauscope.numerics.linear.Eigenvalues;

/** The eigenvalues of a matrix of transfer functions. */
final class Eigenloci {
  private Eigenloci() {}

  /**
   * Returns them at a frequency, in no order. The real matrix [Re, -Im; Im, Re] has their
   * conjugates as well, which a shift along the imaginary axis keeps apart from them.
   */
  static List<Complex> at(FrequencyResponse response, double omega) {
    int n = response.path.channels();
    if (n == 1) {
      return List.of(response.value(omega));
    }
    Complex[][] values = response.values(omega);
    response.budget.spend(30.0 * n * n * n);
    double[][] sizes = new double[n][];
    Arrays.setAll(sizes, i -> Arrays.stream(values[i]).mapToDouble(Complex::abs).toArray());
    double[] scales = Balancing.scales(sizes, 0);
    double shift =
        2 * Arrays.stream(sizes).mapToDouble(row -> Arrays.stream(row).sum()).max().orElseThrow();
    double[][] real = new double[2 * n][2 * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        Complex entry =
            values[i][j].multiply(scales[j] / scales[i]).add(new Complex(0, i == j ? shift : 0));
        real[i][j] = entry.getReal();
        real[n + i][n + j] = entry.getReal();
        real[i][n + j] = -entry.getImaginary();
        real[n + i][j] = entry.getImaginary();
      }
    }
    List<Complex> found = new ArrayList<>();
    if (!Eigenvalues.of(real, (re, im) -> found.add(new Complex(re, im - shift)))) {
      throw new Budget.ExhaustedException();
    }
    found.sort(Comparator.comparingDouble(Complex::getImaginary));
    return found.subList(n, 2 * n);
  }
}
