package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Vectors;

/**
 * Arnoldi's method on a sweep of several periods, A = Mᵏ, or on its transpose.
 *
 * <p>It also counts. After m steps from the unit vector q, with the Ritz values θⱼ and the product
 * h of the subdiagonal, Π (A - θⱼ) q has the length h. So an eigenvalue μ with the left unit vector
 * w has Π |μ - θⱼ| ≤ h / |w·q|, however far A is from normal. If q was drawn at random in n
 * dimensions, |w·q| is below ε with a chance of less than 1.2 ε √n. A circle that holds all θⱼ, and
 * on which the product is large enough, therefore holds all eigenvalues.
 */
final class Arnoldi {
  /**
   * The chance, over the random start, that an eigenvalue lies outside a circle that was cleared.
   */
  private static final double RISK = 1e-9;

  private static final double ROUNDING = Math.ulp(1.0);
  private static final int ARCS = 24;

  private final Monodromy monodromy;
  private final boolean transposed;
  private final Budget budget;
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();
  private double logScale;
  private double logProduct;
  private boolean exhausted;

  /** Starts from a vector, which it keeps. */
  Arnoldi(Monodromy monodromy, boolean transposed, double[] start, Budget budget) {
    this.monodromy = monodromy;
    this.transposed = transposed;
    this.budget = budget;
    Vectors.normalise(start);
    basis.add(start);
  }

  int steps() {
    return columns.size();
  }

  /**
   * Returns whether the basis spans an invariant subspace or fills the memory, so no step can
   * follow.
   */
  boolean hasEnded() {
    return exhausted || basis.size() >= WorkLimits.mostVectors(monodromy.dimension());
  }

  void step() {
    int dimension = monodromy.dimension();
    WorkLimits.hold((basis.size() + 1.0) * dimension);
    budget.spend(2.0 * basis.size() * dimension);
    double[] next = basis.get(basis.size() - 1).clone();
    double growth = monodromy.carry(next, monodromy.periodsPerSweep(), transposed, null);
    if (columns.isEmpty()) {
      logScale = Math.max(growth, -Double.MAX_VALUE);
    }
    double[] column = Vectors.orthonormalise(next, basis);
    double remainder = column[basis.size()];
    exhausted = remainder < 4 * ROUNDING || basis.size() == dimension;
    double factor = Math.exp(Math.min(300, growth - logScale));
    for (int i = 0; i < column.length; i++) {
      column[i] *= factor;
    }
    logProduct += growth + Math.log(Math.max(remainder, ROUNDING));
    columns.add(column);
    basis.add(next);
  }

  /**
   * Returns the logarithm of h over the m-th power of a radius. That is about the residual of a
   * Ritz value of this size, and far cheaper to know.
   */
  double logResidual(double logRadius) {
    return logProduct - steps() * logRadius;
  }

  /** Returns the logarithm of the growth of the start in one sweep. */
  double firstGrowth() {
    return logScale;
  }

  MatrixSpectrum ritzValues() {
    int size = steps();
    double[][] hessenberg = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < Math.min(size, j + 2); i++) {
        hessenberg[i][j] = columns.get(j)[i];
      }
    }
    return new MatrixSpectrum(hessenberg, logScale, budget);
  }

  /**
   * Returns the relative residual of a Ritz pair, whose vector the Hessenberg rows give from below.
   */
  double residual(MatrixSpectrum values, int rank) {
    int size = steps();
    double[] re = new double[size];
    double[] im = new double[size];
    double[] sumRe = new double[size + 1];
    double[] sumIm = new double[size + 1];
    re[size - 1] = 1;
    for (int i = size - 1; i > 0 && Math.abs(re[i]) < 1e100; i--) {
      double[] column = columns.get(i);
      for (int k = 0; k <= i; k++) {
        sumRe[k] += column[k] * re[i];
        sumIm[k] += column[k] * im[i];
      }
      double below = columns.get(i - 1)[i];
      re[i - 1] = (values.re(rank) * re[i] - values.im(rank) * im[i] - sumRe[i]) / below;
      im[i - 1] = (values.re(rank) * im[i] + values.im(rank) * re[i] - sumIm[i]) / below;
    }
    double length = Math.sqrt(Vectors.dot(re, re) + Vectors.dot(im, im));
    return exhausted ? 0 : columns.get(size - 1)[size] / length / values.modulus(rank);
  }

  /** Returns the histories that span a cluster's Ritz vectors. */
  List<double[]> histories(MatrixSpectrum values, MatrixSpectrum.EigenvalueCluster cluster) {
    List<double[]> histories = new ArrayList<>();
    for (double[] weights : values.bases(cluster).right()) {
      double[] history = new double[monodromy.dimension()];
      for (int k = 0; k < weights.length; k++) {
        Vectors.addMultiple(history, weights[k], basis.get(k));
      }
      histories.add(history);
    }
    return histories;
  }

  /** Returns whether so many steps could clear a circle; by Jensen's formula, fewer cannot. */
  boolean mayClear(double logRadius) {
    return logResidual(logRadius) < logLeastComponent() - 1;
  }

  /** Returns whether all eigenvalues lie within a circle, provided that the start was random. */
  boolean clears(MatrixSpectrum values, double logRadius) {
    double radius = Math.exp(Math.min(300, logRadius - logScale));
    if (!(values.modulus(0) < radius)) {
      return false;
    }
    if (steps() == monodromy.dimension()) {
      return true;
    }
    double needed = logResidual(logScale + Math.log(radius)) - logLeastComponent();
    for (int arc = 0; arc < ARCS; arc++) {
      if (!(leastOnArc(values, radius, arc) > needed)) {
        return false;
      }
    }
    return true;
  }

  private double logLeastComponent() {
    return Math.log(RISK / (1.2 * Math.sqrt(monodromy.dimension())));
  }

  /** Bounds ln Π |z - θⱼ / radius| from below on an arc of the upper unit semicircle. */
  private static double leastOnArc(MatrixSpectrum values, double radius, int arc) {
    double startRe = Math.cos(Math.PI * arc / ARCS);
    double startIm = Math.sin(Math.PI * arc / ARCS);
    double endRe = Math.cos(Math.PI * (arc + 1) / ARCS);
    double endIm = Math.sin(Math.PI * (arc + 1) / ARCS);
    double sum = 0;
    double product = 1;
    for (int rank = 0; rank < values.size(); rank++) {
      double re = values.re(rank) / radius;
      double im = values.im(rank) / radius;
      double modulus = values.modulus(rank) / radius;
      boolean within = startRe * im >= startIm * re && endRe * im <= endIm * re;
      double along =
          within ? modulus : Math.max(startRe * re + startIm * im, endRe * re + endIm * im);
      product *= (1 - modulus) * (1 - modulus) + 2 * (modulus - along);
      if (product < 1e-100 || product > 1e100) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return (sum + Math.log(product)) / 2;
  }
}
