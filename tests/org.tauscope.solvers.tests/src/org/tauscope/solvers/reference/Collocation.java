package org.tauscope.solvers.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.tauscope.core.system.Matrix;

/**
 * Roots as eigenvalues of the generator, collocated at Chebyshev points (Breda, Maset and
 * Vermiglio, 2005). It shares no code with the root solver. A filter and a gamma delay of whole
 * shape become extra states; memory is beyond it.
 */
public final class Collocation {
  private final int size;
  private final int degree;
  private final double[] nodes;
  private final DMatrixRMaj generator;
  private int nextFree;

  /** Builds the matrix for a polynomial degree. */
  public Collocation(Problem problem, int degree) {
    this.degree = degree;
    size = problem.a().rows();
    double longest = problem.longestDelay();
    int groups = degree + 1;
    for (Summand link : problem.links()) {
      groups +=
          (link.lag().isGamma() ? (int) link.lag().spread() : 0)
              + (link.lowpass() == Summand.OPEN ? 0 : 1);
    }
    nodes = new double[degree + 1];
    for (int j = 0; j <= degree; j++) {
      nodes[j] = longest * (1 - Math.cos(Math.PI * j / degree)) / 2;
    }
    generator = new DMatrixRMaj(size * groups, size * groups);
    nextFree = degree + 1;
    add(0, 0, 1, problem.a());
    differentiate();
    problem.links().forEach(this::addLink);
  }

  /** Returns all eigenvalues by falling real part. */
  public List<Complex> eigenvalues() {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(generator.numRows, false, false);
    if (!eigen.decompose(generator.copy())) {
      return List.of();
    }
    List<Complex> values = new ArrayList<>();
    for (int i = 0; i < eigen.getNumberOfEigenvalues(); i++) {
      values.add(new Complex(eigen.getEigenvalue(i).real, eigen.getEigenvalue(i).imaginary));
    }
    values.sort(Comparator.comparingDouble(Complex::getReal).reversed());
    return values;
  }

  private void differentiate() {
    Matrix identity = Matrix.identity(size);
    for (int i = 1; i <= degree; i++) {
      for (int j = 0; j <= degree; j++) {
        double entry = i == j ? 0 : weight(j) / weight(i) / (nodes[j] - nodes[i]);
        add(i, j, entry, identity);
        add(i, i, -entry, identity);
      }
    }
  }

  private void addLink(Summand link) {
    Matrix identity = Matrix.identity(size);
    Matrix force = link.matrix().times(link.gain());
    int target = 0;
    if (link.lowpass() != Summand.OPEN) {
      target = nextFree++;
      add(0, target, 1, force);
      add(target, target, -link.lowpass(), identity);
      force = identity.times(link.lowpass());
    }
    if (link.isLine()) {
      addDelayed(target, new double[][] {{0, -1}}, link.latency(), force);
    }
    if (!link.lag().isGamma()) {
      addDelayed(target, link.lag().quadrature(degree / 2 + 1), link.latency(), force);
      return;
    }
    double rate = link.lag().spread() / link.lag().mean();
    addDelayed(nextFree, new double[][] {{0, rate}}, link.latency(), identity);
    for (int stage = 1; stage <= link.lag().spread(); stage++) {
      int here = nextFree++;
      boolean last = stage == link.lag().spread();
      add(here, here, -rate, identity);
      add(last ? target : nextFree, here, last ? 1 : rate, last ? force : identity);
    }
  }

  /** Adds Σ weight · matrix · x(t - latency - delay), by barycentric interpolation. */
  private void addDelayed(int target, double[][] rule, double latency, Matrix matrix) {
    double[] row = new double[degree + 1];
    for (double[] point : rule) {
      double[] basis = new double[degree + 1];
      double sum = 0;
      for (int j = 0; j <= degree; j++) {
        double offset = latency + point[0] - nodes[j];
        basis[j] = weight(j) / (offset == 0 ? 1e-200 : offset);
        sum += basis[j];
      }
      for (int j = 0; j <= degree; j++) {
        row[j] += point[1] * basis[j] / sum;
      }
    }
    for (int j = 0; j <= degree; j++) {
      add(target, j, row[j], matrix);
    }
  }

  private double weight(int j) {
    return (j % 2 == 0 ? 1 : -1) * (j == 0 || j == degree ? 0.5 : 1);
  }

  private void add(int rowGroup, int columnGroup, double factor, Matrix matrix) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        generator.add(rowGroup * size + i, columnGroup * size + j, factor * matrix.get(i, j));
      }
    }
  }
}
