package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.tauscope.core.solver.Reason;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.Eigenvalues;
import org.tauscope.numerics.linear.Modulus;
import org.tauscope.numerics.linear.NullVector;
import org.tauscope.numerics.linear.Vectors;

/**
 * All eigenvalues of exp(logScale) times a small real matrix, the largest first, with the invariant
 * subspaces of clusters of them.
 */
final class MatrixSpectrum {
  /** Eigenvalues that are closer than this, relative to their size, are taken together. */
  private static final double CLOSE = 1e-5;

  /** A cluster takes in every eigenvalue within this multiple of its radius. */
  private static final double ISOLATION = 10;

  /** Inverse iteration keeps this far from a lone eigenvalue, and from a cluster of them. */
  private static final double LONE_OFFSET = 1e-10;

  private static final double CLUSTER_OFFSET = 3e-7;
  private static final int MOST_ITERATIONS = 40;

  /**
   * Close eigenvalues with their conjugates.
   *
   * @param members their ranks
   * @param re the real part of their centre in the upper half-plane
   * @param gap the distance from there to the nearest other eigenvalue
   */
  record EigenvalueCluster(BitSet members, double re, double im, double radius, double gap) {
    int size() {
      return members.cardinality();
    }

    double relativeGap() {
      return gap / Modulus.of(re, im);
    }
  }

  /** Real bases of a cluster's right and left invariant subspace. */
  record Bases(List<double[]> right, List<double[]> left) {}

  private final double[][] matrix;
  private final double logScale;
  private final Budget budget;
  private final double[] re;
  private final double[] im;
  private final double[] moduli;
  private int size;

  /**
   * Computes the eigenvalues of a matrix whose entries are of about size 1; it keeps the matrix.
   */
  MatrixSpectrum(double[][] matrix, double logScale, Budget budget) {
    this.matrix = matrix;
    this.logScale = logScale;
    this.budget = budget;
    int n = matrix.length;
    budget.spend(10.0 * n * n * n);
    re = new double[n];
    im = new double[n];
    moduli = new double[n];
    double[][] copy = new double[n][];
    for (int i = 0; i < n; i++) {
      copy[i] = matrix[i].clone();
    }
    if (!Eigenvalues.of(copy, this::insert)) {
      throw new Unconfirmed(
          Reason.OUT_OF_RANGE, "the Floquet multipliers lie outside the range of the arithmetic");
    }
  }

  private void insert(double real, double imaginary) {
    double modulus = Modulus.of(real, imaginary);
    int at = size++;
    for (; at > 0 && moduli[at - 1] < modulus; at--) {
      re[at] = re[at - 1];
      im[at] = im[at - 1];
      moduli[at] = moduli[at - 1];
    }
    re[at] = real;
    im[at] = imaginary;
    moduli[at] = modulus;
  }

  int size() {
    return size;
  }

  double logScale() {
    return logScale;
  }

  /** Returns the real part of an eigenvalue of the matrix itself. */
  double re(int rank) {
    return re[rank];
  }

  double im(int rank) {
    return im[rank];
  }

  double modulus(int rank) {
    return moduli[rank];
  }

  /** Returns the logarithm of an eigenvalue's size, the scale included. */
  double growth(int rank) {
    return logScale + Math.log(moduli[rank]);
  }

  /**
   * Returns the distance from an eigenvalue, or its conjugate, to a point of the upper half-plane.
   */
  double distance(int rank, double real, double imaginary) {
    return Modulus.of(re[rank] - real, Math.abs(im[rank]) - imaginary);
  }

  /**
   * Returns the cluster of an eigenvalue: the smallest isolated set of close ones that holds it,
   * made larger until it cuts no other such set. Clusters are asked for from the largest down.
   */
  EigenvalueCluster cluster(int rank) {
    EigenvalueCluster cluster = around(rank, 0);
    for (int k = 0; k < size && moduli[k] > moduli[rank] / 2; k++) {
      if (!cluster.members().get(k) && hasCloseNeighbour(k)) {
        EigenvalueCluster other = around(k, 0);
        if (other.members().intersects(cluster.members())) {
          BitSet both = other.members();
          both.or(cluster.members());
          int first = both.nextSetBit(0);
          double radius = 0;
          for (int j = first; j >= 0; j = both.nextSetBit(j + 1)) {
            radius = Math.max(radius, distance(j, re[first], Math.abs(im[first])));
          }
          cluster = around(first, radius);
          k = -1;
        }
      }
    }
    return cluster;
  }

  private boolean hasCloseNeighbour(int rank) {
    for (int k = rank + 1; k < size && moduli[k] >= (1 - CLOSE) * moduli[rank]; k++) {
      double distance = distance(k, re[rank], Math.abs(im[rank]));
      if (distance > 0 && distance <= CLOSE * moduli[rank]) {
        return true;
      }
    }
    return false;
  }

  private EigenvalueCluster around(int rank, double leastRadius) {
    BitSet members = new BitSet();
    double real = re[rank];
    double imaginary = Math.abs(im[rank]);
    double radius = leastRadius;
    while (true) {
      double reach = Math.max(CLOSE * moduli[rank], ISOLATION * radius);
      double gap = Double.POSITIVE_INFINITY;
      double widest = radius;
      for (int k = 0; k < size; k++) {
        double distance = distance(k, real, imaginary);
        members.set(k, distance <= reach);
        widest = distance <= reach ? Math.max(widest, distance) : widest;
        gap = distance <= reach ? gap : Math.min(gap, distance);
      }
      if (widest == radius) {
        return new EigenvalueCluster(members, real, imaginary, radius, gap);
      }
      radius = widest;
    }
  }

  /**
   * Returns orthonormal bases, by inverse iteration with the imaginary part of (A - σ)⁻¹, which is
   * real and magnifies the eigenvalues near σ and its conjugate alike.
   */
  Bases bases(EigenvalueCluster cluster) {
    int count = cluster.size();
    if (count == size) {
      return new Bases(unitVectors(), unitVectors());
    }
    double modulus = Modulus.of(cluster.re(), cluster.im());
    boolean lone = count == 1 || (count == 2 && cluster.im() > CLOSE * modulus);
    double offset = Math.max(2 * cluster.radius(), (lone ? LONE_OFFSET : CLUSTER_OFFSET) * modulus);
    budget.spend(4.0 * size * size * size);
    ComplexMatrix shifted = shifted(cluster.re(), cluster.im() + offset);
    shifted.invert(Math.ulp(modulus));
    double rate = Math.log(Math.min(0.5, 2 * offset / cluster.gap()));
    int iterations = (int) Math.min(MOST_ITERATIONS, Math.ceil(Math.log(1e-18) / rate));
    return new Bases(
        iterate(shifted, count, iterations, false), iterate(shifted, count, iterations, true));
  }

  private List<double[]> iterate(ComplexMatrix inverse, int count, int iterations, boolean left) {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      basis.add(Vectors.random(size, random));
    }
    budget.spend(2.0 * iterations * count * size * size);
    for (int iteration = 0; iteration < Math.max(2, iterations); iteration++) {
      List<double[]> next = new ArrayList<>();
      for (double[] vector : basis) {
        double[] image = new double[size];
        for (int i = 0; i < size; i++) {
          if (left) {
            Vectors.addMultiple(image, vector[i], inverse.im(i));
          } else {
            image[i] = Vectors.dot(vector, inverse.im(i));
          }
        }
        Vectors.orthonormalise(image, next);
        next.add(image);
      }
      basis = next;
    }
    return basis;
  }

  private List<double[]> unitVectors() {
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      basis.add(new double[size]);
      basis.get(k)[k] = 1;
    }
    return basis;
  }

  /**
   * Returns a distance beyond which no change of the matrix of some norm moves an eigenvalue. It is
   * the radius of that part of the pseudospectrum, so it also holds for a defective eigenvalue.
   */
  double sensitivity(int rank, double norm) {
    if (size == 1 || !(norm < 1e6)) {
      return norm;
    }
    if (size == 2) {
      double square = 2 * im[rank] * im[rank];
      for (int k = 0; k < 4; k++) {
        double entry = matrix[k / 2][k % 2] - (k % 3 == 0 ? re[rank] : 0);
        square += entry * entry;
      }
      // The change of the determinant, against the product of the distances to both eigenvalues.
      double change = norm * Math.sqrt(square);
      double gap = Modulus.of(re[0] - re[1], im[0] - im[1]);
      return gap * gap > 16 * change ? 1.2 * change / gap : norm + Math.sqrt(change);
    }
    double radius = norm;
    for (double excess; (excess = norm * resolventNorm(rank, radius)) > 1; ) {
      radius *= Math.max(1.5, Math.min(100, Math.cbrt(excess)));
    }
    return 2 * radius;
  }

  private double resolventNorm(int rank, double radius) {
    budget.spend(8.0 * size * size * size);
    double greatest = 0;
    for (double side = -radius; side < 2 * radius; side += 2 * radius) {
      ComplexMatrix shifted = shifted(re[rank] + 0.8 * side, im[rank] + 0.6 * side);
      shifted.invert(Math.ulp(radius));
      double square = 0;
      for (int i = 0; i < size; i++) {
        square +=
            Vectors.dot(shifted.re(i), shifted.re(i)) + Vectors.dot(shifted.im(i), shifted.im(i));
      }
      greatest = Math.max(greatest, Math.sqrt(square));
    }
    return greatest;
  }

  /** Returns an eigenvector of the matrix. */
  NullVector eigenvector(int rank) {
    ComplexMatrix shifted = shifted(re[rank], im[rank]);
    // A multiple of the identity would leave nothing to scale.
    shifted.re(0)[0] += Math.ulp(moduli[rank]);
    return NullVector.of(shifted);
  }

  private ComplexMatrix shifted(double real, double imaginary) {
    ComplexMatrix shifted = new ComplexMatrix(size);
    for (int i = 0; i < size; i++) {
      System.arraycopy(matrix[i], 0, shifted.re(i), 0, size);
      shifted.re(i)[i] -= real;
      shifted.im(i)[i] = -imaginary;
    }
    return shifted;
  }
}
