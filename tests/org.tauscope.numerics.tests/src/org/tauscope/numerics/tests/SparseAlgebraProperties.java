package org.tauscope.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.MatrixUtils;
import org.tauscope.numerics.linear.ComplexSparseLu;
import org.tauscope.numerics.linear.SparseLu;
import org.tauscope.numerics.linear.SparseMatrix;
import org.tauscope.numerics.linear.Vectors;

class SparseAlgebraProperties {
  @Property(tries = 100, seed = "1")
  void repeatedEntriesAddUpAndRowsAreExchanged(
      @ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] dense = new double[n][n];
    SparseMatrix.Builder builder = SparseMatrix.builder(n);
    for (int k = 0; k < 4 * n; k++) {
      // The large entries lie off the diagonal, and make the matrix regular.
      int row = k % n;
      int column = k < n ? (row + 1) % n : random.nextInt(n);
      double value = k < n ? 4 : random.nextDouble(-1, 1);
      dense[row][column] += value;
      builder.add(row, column, value);
    }
    SparseMatrix matrix = builder.build();
    double[] solution = Vectors.random(n, random);
    double[] right = Vectors.random(n, random);

    matrix.times(solution, right);
    assertArrayEquals(MatrixUtils.createRealMatrix(dense).operate(solution), right, 1e-14);
    SparseLu lu = new SparseLu(matrix);
    lu.factor(SparseMatrix.builder(n).add(0, 0, 1).build());
    assertTrue(lu.factor(matrix));
    lu.solve(right, right);
    assertArrayEquals(solution, right, 1e-13);
  }

  @Example
  void waveOnALongRingIsDividedByItsEigenvalue() {
    int n = 20_000;
    SparseMatrix.Builder re = SparseMatrix.builder(n);
    SparseMatrix.Builder im = SparseMatrix.builder(n);
    for (int i = 0; i < n; i++) {
      re.add(i, i, 2.1).add(i, (i + 1) % n, -1).add(i, (i + n - 1) % n, -1);
      im.add(i, i, 0.3);
    }
    double angle = 2 * Math.PI * 700 / n;
    double[] waveRe = new double[n];
    double[] waveIm = new double[n];
    Arrays.setAll(waveRe, i -> Math.cos(angle * i));
    Arrays.setAll(waveIm, i -> Math.sin(angle * i));

    ComplexSparseLu lu = new ComplexSparseLu(re.build(), im.build());
    assertTrue(lu.factor(re.build(), im.build()));
    lu.solve(waveRe, waveIm);

    Complex eigenvalue = new Complex(2.1 - 2 * Math.cos(angle), 0.3);
    for (int i = 0; i < n; i += 101) {
      Complex expected = ComplexUtils.polar2Complex(1, angle * i).divide(eigenvalue);
      assertEquals(0, expected.subtract(new Complex(waveRe[i], waveIm[i])).abs(), 1e-10);
    }
  }

  @Example
  void ringOfPairsAndStarStaySparseThoughNumberedBadly() {
    int n = 1000;
    SparseMatrix.Builder ring = SparseMatrix.builder(2 * n);
    SparseMatrix.Builder star = SparseMatrix.builder(2 * n);
    for (int i = 0; i < n; i++) {
      ring.add(i, i, 4).add(i, (i + 1) % n, -1).add(i, (i + n - 1) % n, -1).add(i, n + i, 1);
      ring.add(n + i, n + i, 4).add(n + i, i, 1);
    }
    for (int i = 0; i < 2 * n; i++) {
      star.add(i, i, 4).add(0, i, 1).add(i, 0, 1);
    }
    for (SparseMatrix matrix : new SparseMatrix[] {ring.build(), star.build()}) {
      SparseLu lu = new SparseLu(matrix);
      assertTrue(lu.factor(matrix));
      assertTrue(lu.entries() < 20 * n, () -> lu.entries() + " entries");
    }
  }

  @Example
  void singularOrUndefinedMatricesAreRefused() {
    SparseLu lu = new SparseLu(SparseMatrix.builder(2).build());
    assertFalse(lu.factor(SparseMatrix.builder(2).add(0, 0, 1).add(1, 0, 1).build()));
    assertFalse(
        lu.factor(SparseMatrix.builder(2).add(0, 0, 1).add(1, 1, 1).add(0, 1, Double.NaN).build()));
    assertThrows(IndexOutOfBoundsException.class, () -> SparseMatrix.builder(2).add(2, 0, 1));
  }
}
