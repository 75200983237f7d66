package org.tauscope.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.tauscope.numerics.linear.Balancing;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.MatrixExponential;
import org.tauscope.numerics.linear.NewtonBalancing;
import org.tauscope.numerics.linear.NormReduction;
import org.tauscope.numerics.linear.NullVector;
import org.tauscope.numerics.linear.RankOne;
import org.tauscope.numerics.linear.RealInverse;
import org.tauscope.numerics.linear.RealLu;
import org.tauscope.numerics.linear.Vectors;

/** Expected values come from Commons Math, or from the way a matrix was put together. */
class DenseAlgebraProperties {
  static double[][] random(int n, SplittableRandom random) {
    double[][] matrix = new double[n][];
    Arrays.setAll(matrix, i -> Vectors.random(n, random));
    return matrix;
  }

  @Property(tries = 100, seed = "11")
  void theRealInverseMatchesCommonsMath(
      @ForAll @IntRange(min = 2, max = 12) int n, @ForAll long seed) {
    double[][] rows = random(n, new SplittableRandom(seed));
    rows[0][0] = 0;
    RealMatrix known =
        new LUDecomposition(MatrixUtils.createRealMatrix(rows)).getSolver().getInverse();
    assertTrue(RealInverse.invert(rows));
    double norm = known.getNorm();
    assertEquals(
        0, known.subtract(MatrixUtils.createRealMatrix(rows)).getNorm(), 1e-13 * norm * norm);
    assertFalse(RealInverse.invert(new double[n][n]));
  }

  @Property(tries = 100, seed = "1")
  void luIgnoresTheUnitsOfTheEquations(
      @ForAll @IntRange(min = 1, max = 12) int n, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RealMatrix plain = MatrixUtils.createRealMatrix(random(n, random));
    double[] solution = Vectors.random(n, random);
    double[] right = plain.operate(solution);
    double[] units = random.doubles(n, -100, 100).map(e -> Math.pow(10, e)).toArray();
    double[] entries = new double[n * n];
    Arrays.setAll(entries, k -> units[k / n] * plain.getEntry(k / n, k % n));
    Arrays.setAll(right, i -> units[i] * right[i]);
    RealLu lu = new RealLu(n);
    lu.factor(Vectors.random(n * n, random));
    lu.inverse(0, 0);

    assertTrue(lu.factor(entries));
    lu.solve(right, right);
    double[] sums = new double[n];
    lu.absoluteInverseTimes(units, sums);

    LUDecomposition known = new LUDecomposition(plain);
    RealMatrix inverse = known.getSolver().getInverse();
    double tolerance = 1e-13 * inverse.getNorm();
    assertArrayEquals(solution, right, tolerance);
    assertEquals(Math.signum(known.getDeterminant()), lu.determinantSign());
    for (int i = 0; i < n; i++) {
      assertEquals(inverse.getRowVector(i).getL1Norm(), sums[i], tolerance * inverse.getNorm());
      assertEquals(inverse.getEntry(i, 0), units[0] * lu.inverse(i, 0), tolerance * sums[i]);
    }
  }

  @Example
  void luRefusesSingularAndUndefinedMatrices() {
    RealLu lu = new RealLu(2);
    assertFalse(lu.factor(new double[] {1, 2, 2, 4}));
    assertFalse(lu.factor(new double[] {0, 0, 2, 4}));
    assertFalse(lu.factor(new double[] {1, Double.NaN, 2, 4}));
    assertFalse(lu.factor(new double[] {1, 0, 0, Double.POSITIVE_INFINITY}));
    assertTrue(lu.factor(new double[] {0, 1, 1, 0}));
    assertEquals(-1, lu.determinantSign());
  }

  @Property(tries = 60, seed = "2")
  void complexInverseSolvesAndHasTheDeterminantsPhase(
      @ForAll @IntRange(min = 1, max = 8) int n, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] re = random(n, random);
    double[][] im = random(n, random);
    Complex[][] entries = new Complex[n][n];
    for (int k = 0; k < n * n; k++) {
      entries[k / n][k % n] = new Complex(re[k / n][k % n], im[k / n][k % n]);
    }
    FieldMatrix<Complex> known = MatrixUtils.createFieldMatrix(entries);
    ComplexMatrix matrix = complex(re, im);

    matrix.invert(0);

    Complex determinant = new FieldLUDecomposition<>(known).getDeterminant();
    Complex phase = new Complex(matrix.phaseRe(), matrix.phaseIm());
    assertEquals(0, phase.divide(determinant).getArgument(), 1e-9);
    assertEquals(Math.log(determinant.abs()), matrix.logDeterminantSize(), 1e-9);
    double[] solutionRe = new double[n];
    double[] solutionIm = new double[n];
    matrix.times(
        Arrays.stream(re).mapToDouble(row -> row[0]).toArray(),
        Arrays.stream(im).mapToDouble(row -> row[0]).toArray(),
        solutionRe,
        solutionIm);
    solutionRe[0] -= 1;
    assertArrayEquals(new double[n], solutionRe, 1e-11);
    assertArrayEquals(new double[n], solutionIm, 1e-11);
  }

  @Property(tries = 100, seed = "3")
  void nullVectorIsFoundAtAnyScale(
      @ForAll @IntRange(min = 2, max = 12) int n,
      @ForAll @IntRange(min = -200, max = 200) int decades,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] re = random(n, random);
    double[][] im = random(n, random);
    double scale = Math.pow(10, decades);
    for (int i = 0; i < n; i++) {
      // The first column is -2i times the second, so (1, 2i, 0, ...) is null.
      re[i][0] = 2 * im[i][1];
      im[i][0] = -2 * re[i][1];
      for (int j = 0; j < n; j++) {
        re[i][j] *= scale;
        im[i][j] *= scale;
      }
    }

    NullVector vector = NullVector.of(complex(re, im));

    assertArrayEquals(Arrays.copyOf(new double[] {0, 2 / Math.sqrt(5)}, n), vector.re(), 1e-10);
    assertArrayEquals(Arrays.copyOf(new double[] {-1 / Math.sqrt(5)}, n), vector.im(), 1e-10);
  }

  @Example
  void nullVectorOfAJordanBlockIsItsOnlyEigenvector() {
    double[][] jordan = {{0, 1, 0}, {0, 0, 1}, {0, 0, 0}};
    assertArrayEquals(
        new double[] {1, 0, 0}, NullVector.of(complex(jordan, new double[3][3])).re(), 1e-14);
  }

  @Property(tries = 50, seed = "4")
  void balancingUndoesTheUnitsOfTheStates(
      @ForAll @IntRange(min = 2, max = 10) int n, @ForAll long seed) {
    double[] units = new SplittableRandom(seed).doubles(n, -40, 40).map(Math::exp).toArray();
    double[][] matrix = new double[n][n];
    for (int k = 0; k < n * n; k++) {
      matrix[k / n][k % n] = units[k / n] / units[k % n];
    }

    Balancing.apply(Balancing.scales(MatrixUtils.createRealMatrix(matrix).getData(), 0), matrix);

    assertTrue(Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(x -> x < 8));
  }

  /** A chain is balanced when each link has 1 on both sides; the units are undone as well. */
  @Property(tries = 30, seed = "41")
  void newtonBalancingMakesAChainSymmetric(
      @ForAll @IntRange(min = 2, max = 60) int n, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double drift = random.nextDouble(-50, 50);
    double[][] matrix = new double[n][n];
    for (int i = 0; i + 1 < n; i++) {
      matrix[i][i + 1] = Math.exp(drift + random.nextDouble(-20, 20));
      matrix[i + 1][i] = 1 / matrix[i][i + 1];
    }

    int[] exponents = NewtonBalancing.exponents(MatrixUtils.createRealMatrix(matrix).getData());
    NewtonBalancing.apply(exponents, matrix);

    assertTrue(Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(x -> x < 2.5));
  }

  /** The matrix has the eigenvalues ± i, so the least Frobenius norm is that of a quarter turn. */
  @Example
  void normReductionUndoesASkewedBasis() {
    double[][] skewed = {{6765, 4181}, {-10946, -6765}};

    double[][] m = NormReduction.of(new double[][][] {skewed}, new double[] {1}).transform(skewed);

    assertEquals(0, m[0][0] + m[1][1], 1e-6);
    assertEquals(1, m[0][0] * m[1][1] - m[0][1] * m[1][0], 1e-6);
    assertEquals(Math.sqrt(2), MatrixUtils.createRealMatrix(m).getFrobeniusNorm(), 0.05);
  }

  @Example
  void balancingScalesAOneWayCouplingDownToTheFloorOnly() {
    assertArrayEquals(new double[] {1, 1}, Balancing.scales(new double[][] {{0, 1e9}, {0, 0}}, 0));
    double[] scales = Balancing.scales(new double[][] {{0, 1e9}, {0, 0}}, 1);
    assertEquals(2, 1e9 * scales[1] / scales[0], 1.9);
  }

  @Example
  void rankDoesNotDependOnUnits() {
    double[][] matrix = {{1e20, 2e20, 0}, {2, 4, 0}, {0, 0, 1e-20}};
    List<RankOne> parts = RankOne.split(MatrixUtils.createRealMatrix(matrix).getData());
    assertEquals(2, parts.size());
    for (int k = 0; k < 9; k++) {
      int i = k / 3;
      int j = k % 3;
      double sum = parts.stream().mapToDouble(part -> part.column()[i] * part.row()[j]).sum();
      assertEquals(matrix[i][j], sum, 1e-15 * matrix[i][j]);
    }
  }

  @Example
  void nearlyParallelVectorsComeOutOrthonormal() {
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; k < 5; k++) {
      double[] vector = {1, 1, 1, 1, 1, 1, 1};
      vector[k] += 1e-9;
      Vectors.orthonormalise(vector, basis);
      basis.forEach(other -> assertEquals(0, Vectors.dot(vector, other), 1e-14));
      assertEquals(1, Vectors.dot(vector, vector), 1e-14);
      basis.add(vector);
    }
  }

  @Example
  void exponentialHasTheClosedFormsOfRotationShearAndStiffDecay() {
    double cos = Math.exp(-30) * Math.cos(100);
    double sin = Math.exp(-30) * Math.sin(100);
    assertArrayEquals(
        new double[] {cos, sin, -sin, cos},
        MatrixExponential.of(new double[] {-30, 100, -100, -30}, 2),
        1e-12 * Math.exp(-30));
    assertArrayEquals(
        new double[] {Math.E, 1e6 * Math.E, 0, Math.E},
        MatrixExponential.of(new double[] {1, 1e6, 0, 1}, 2),
        1e-8);
    assertArrayEquals(
        new double[] {0, Math.exp(-0.1) / (1 - 1e-10), 0, Math.exp(-0.1)},
        MatrixExponential.of(new double[] {-1e9, 1e9, 0, -0.1}, 2),
        1e-14);
    assertFalse(Double.isFinite(MatrixExponential.of(new double[] {Double.NaN}, 1)[0]));
  }

  private static ComplexMatrix complex(double[][] re, double[][] im) {
    ComplexMatrix matrix = new ComplexMatrix(re.length);
    for (int i = 0; i < re.length; i++) {
      System.arraycopy(re[i], 0, matrix.re(i), 0, re.length);
      System.arraycopy(im[i], 0, matrix.im(i), 0, re.length);
    }
    return matrix;
  }
}
