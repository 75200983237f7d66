package org.tauscope.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.tauscope.numerics.linear.Eigenbasis;
import org.tauscope.numerics.linear.Eigenvalues;

class EigenvaluesTest {
  private static void assertEigenvalues(double[][] matrix, double[] re, double[] im) {
    List<double[]> found = new ArrayList<>();
    assertTrue(Eigenvalues.of(matrix, (x, y) -> found.add(new double[] {x, y})));
    assertEquals(re.length, found.size());
    for (int i = 0; i < re.length; i++) {
      int k = i;
      assertTrue(found.stream().anyMatch(z -> Math.hypot(z[0] - re[k], z[1] - im[k]) < 1e-10));
    }
  }

  @Test
  void agreesWithCommonsMathOnRandomMatrices() {
    Random random = new Random(3);
    for (int size = 1; size <= 30; size++) {
      double[][] matrix = new double[size][size];
      Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, j -> random.nextGaussian()));
      EigenDecomposition known = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix));
      assertEigenvalues(matrix, known.getRealEigenvalues(), known.getImagEigenvalues());
    }
  }

  @Test
  void cyclicShiftOnWhichPlainShiftsStallHasTheRootsOfUnity() {
    double[][] shift = {{0, 0, 0, 1}, {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}};
    assertEigenvalues(shift, new double[] {1, -1, 0, 0}, new double[] {0, 0, 1, -1});
  }

  @Test
  void notANumberDoesNotConverge() {
    assertFalse(Eigenvalues.of(new double[][] {{1, Double.NaN}, {1, 1}}, (x, y) -> {}));
  }

  @Test
  void basisTurnsATinyOscillatorIntoARotation() {
    // The characteristic polynomial is s² + 2s + 5, in units of 1e-20.
    double[][] matrix = {{0, 1e-20}, {-5e-20, -2e-20}};
    Eigenbasis basis = Eigenbasis.of(matrix);
    assertArrayEquals(new double[] {-1e-20, -1e-20}, basis.re(), 1e-34);
    assertArrayEquals(new double[] {2e-20, -2e-20}, basis.im(), 1e-34);
    assertArrayEquals(new double[] {-1e-20, 2e-20}, basis.transform(matrix)[0], 1e-34);
    assertArrayEquals(new double[] {-2e-20, -1e-20}, basis.transform(matrix)[1], 1e-34);
  }

  @Test
  void defectiveOrUndefinedMatrixHasNoBasis() {
    assertNull(Eigenbasis.of(new double[][] {{1, 1}, {0, 1}}));
    assertNull(Eigenbasis.of(new double[][] {{1, Double.NaN}, {0, 2}}));
  }
}
