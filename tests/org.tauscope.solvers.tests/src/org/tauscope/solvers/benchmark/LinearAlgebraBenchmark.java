package org.tauscope.solvers.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.GenericStore;
import org.ojalgo.matrix.store.R064CSC;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.scalar.ComplexNumber;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.Eigenvalues;
import org.tauscope.numerics.linear.RealLu;
import org.tauscope.numerics.linear.SparseLu;
import org.tauscope.numerics.linear.SparseMatrix;
import org.tauscope.numerics.linear.Vectors;

/**
 * Times the product's linear algebra beside the libraries, on one thread. Each library reuses its
 * storage where it can, and each must give the product's answer.
 */
public final class LinearAlgebraBenchmark {
  private static final int[] DENSE_SIZES = {2, 4, 10, 40, 200};

  /** One way to do a task, which returns a number of the result. */
  private record Method(String name, DoubleSupplier work) {}

  private static double lastResult;

  private LinearAlgebraBenchmark() {}

  /** Prints the product's time, and each library's time over it. */
  public static void main(String[] arguments) {
    System.setProperty("shut.up.ojAlgo", "true");
    OjAlgoUtils.limitThreadsTo(1);
    table("real solve", LinearAlgebraBenchmark::realSolve, DENSE_SIZES);
    table("complex inverse", LinearAlgebraBenchmark::complexInverse, DENSE_SIZES);
    table("eigenvalues", LinearAlgebraBenchmark::eigenvalues, DENSE_SIZES);
    table("sparse ring", n -> sparseSolve(n, 1), 200, 2000, 20_000);
    table("sparse grid", n -> sparseSolve(n, (int) Math.sqrt(n)), 225, 2025, 19_881);
  }

  private static void table(String task, IntFunction<List<Method>> methods, int... sizes) {
    methods.apply(10).forEach(LinearAlgebraBenchmark::micros);
    for (int n : sizes) {
      List<Method> all = methods.apply(n);
      double own = micros(all.get(0));
      double answer = lastResult;
      System.out.printf(Locale.ROOT, "%s, %d: %.2f µs", task, n, own);
      for (Method library : all.subList(1, all.size())) {
        System.out.printf(Locale.ROOT, "; %s %.1f ×", library.name(), micros(library) / own);
        if (!(Math.abs(lastResult - answer) <= 1e-8 * Math.abs(answer))) {
          throw new IllegalStateException(lastResult + " differs from " + answer);
        }
      }
      System.out.println();
    }
  }

  private static double micros(Method method) {
    return CpuTime.leastMicros(() -> lastResult = method.work().getAsDouble());
  }

  private static List<Method> realSolve(int n) {
    double[][] a = random(n, 1);
    double[] right = random(n, 2)[0];
    double[] flat = new DMatrixRMaj(a).data;
    double[] solution = new double[n];
    RealLu own = new RealLu(n);
    RawStore store = RawStore.wrap(a);
    LU<Double> ojAlgo = LU.R064.make(store);
    R064Store column = R064Store.FACTORY.column(right);
    var preallocated = ojAlgo.preallocate(store, column);
    return List.of(
        new Method(
            "RealLu",
            () -> {
              own.factor(flat);
              own.solve(right, solution);
              return solution[0];
            }),
        new Method(
            "ojAlgo",
            () -> {
              ojAlgo.decompose(store);
              return ojAlgo.getSolution(column, preallocated).doubleValue(0);
            }),
        new Method(
            "Commons Math",
            () ->
                new LUDecomposition(new Array2DRowRealMatrix(a, false))
                    .getSolver()
                    .solve(new ArrayRealVector(right, false))
                    .getEntry(0)));
  }

  private static List<Method> complexInverse(int n) {
    double[][] re = random(n, 1);
    double[][] im = random(n, 2);
    ComplexMatrix own = new ComplexMatrix(n);
    ZMatrixRMaj interleaved = new ZMatrixRMaj(n, n);
    GenericStore<ComplexNumber> store = GenericStore.C128.make(n, n);
    Complex[][] entries = new Complex[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        interleaved.set(i, j, re[i][j], im[i][j]);
        store.set(i, j, ComplexNumber.of(re[i][j], im[i][j]));
        entries[i][j] = new Complex(re[i][j], im[i][j]);
      }
    }
    ZMatrixRMaj inverse = new ZMatrixRMaj(n, n);
    var ejml = LinearSolverFactory_ZDRM.lu(n);
    LU<ComplexNumber> ojAlgo = LU.C128.make(store);
    return List.of(
        new Method(
            "ComplexMatrix",
            () -> {
              for (int i = 0; i < n; i++) {
                System.arraycopy(re[i], 0, own.re(i), 0, n);
                System.arraycopy(im[i], 0, own.im(i), 0, n);
              }
              own.invert(0);
              return own.re(0)[0];
            }),
        new Method(
            "EJML",
            () -> {
              ejml.setA(interleaved);
              ejml.invert(inverse);
              return inverse.getReal(0, 0);
            }),
        new Method(
            "ojAlgo",
            () -> {
              ojAlgo.decompose(store);
              return ojAlgo.getInverse().get(0, 0).getReal();
            }),
        new Method(
            "Commons Math",
            () ->
                new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(entries, false))
                    .getSolver()
                    .getInverse()
                    .getEntry(0, 0)
                    .getReal()));
  }

  /** Each returns the largest real part. Commons Math alone cannot leave out the vectors. */
  private static List<Method> eigenvalues(int n) {
    double[][] a = random(n, 1);
    double[][] work = new double[n][n];
    double[] largest = new double[1];
    DMatrixRMaj flat = new DMatrixRMaj(n, n);
    var ejml = DecompositionFactory_DDRM.eig(n, false, false);
    RawStore store = RawStore.wrap(a);
    Eigenvalue<Double> ojAlgo = Eigenvalue.R064.make(store, false);
    return List.of(
        new Method(
            "Eigenvalues",
            () -> {
              for (int i = 0; i < n; i++) {
                System.arraycopy(a[i], 0, work[i], 0, n);
              }
              largest[0] = Double.NEGATIVE_INFINITY;
              Eigenvalues.of(work, (re, im) -> largest[0] = Math.max(largest[0], re));
              return largest[0];
            }),
        new Method(
            "EJML",
            () -> {
              flat.set(a);
              ejml.decompose(flat);
              Arrays.setAll(work[0], i -> ejml.getEigenvalue(i).real);
              return largest(work[0]);
            }),
        new Method(
            "ojAlgo",
            () -> {
              ojAlgo.computeValuesOnly(store);
              ojAlgo.getEigenvalues(work[0], Optional.empty());
              return largest(work[0]);
            }),
        new Method(
            "Commons Math",
            () ->
                largest(
                    new EigenDecomposition(new Array2DRowRealMatrix(a, false))
                        .getRealEigenvalues())));
  }

  /** Couples each unknown to those 1 and a stride away. Commons Math has no sparse LU. */
  private static List<Method> sparseSolve(int n, int stride) {
    SparseMatrix.Builder builder = SparseMatrix.builder(n);
    R064CSC.Builder columns = R064CSC.newBuilder(n, n);
    for (int i = 0; i < n; i++) {
      int[] neighbours =
          stride == 1
              ? new int[] {i, (i + 1) % n, (i + n - 1) % n}
              : new int[] {i, i + 1, i - 1, i + stride, i - stride};
      for (int j : neighbours) {
        if (j >= 0 && j < n) {
          double value = j == i ? neighbours.length - 0.99 : -1;
          builder.add(i, j, value);
          columns.set(i, j, value);
        }
      }
    }
    SparseMatrix matrix = builder.build();
    R064CSC store = columns.build();
    double[] right = Vectors.random(n, new SplittableRandom(1));
    double[] solution = new double[n];
    return List.of(
        new Method(
            "SparseLu",
            () -> {
              SparseLu lu = new SparseLu(matrix);
              lu.factor(matrix);
              lu.solve(right, solution);
              return solution[0];
            }),
        new Method(
            "ojAlgo",
            () -> {
              LU<Double> lu = LU.newSparseR064();
              lu.decompose(store);
              System.arraycopy(right, 0, solution, 0, n);
              lu.ftran(solution);
              return solution[0];
            }));
  }

  private static double largest(double[] values) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      largest = Math.max(largest, value);
    }
    return largest;
  }

  private static double[][] random(int n, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] matrix = new double[n][];
    Arrays.setAll(matrix, i -> Vectors.random(n, random));
    return matrix;
  }
}
