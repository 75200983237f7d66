package org.tauscope.numerics.polynomial;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Replaces a long quadrature rule by the Gauss rule of the same measure: Stieltjes's procedure
 * gives the recurrence of its orthogonal polynomials, and the method of Golub and Welsch the nodes
 * (Gautschi, Orthogonal Polynomials: Computation and Approximation, 2004, sections 2.2 and 3.1).
 */
public final class GaussReduction {
  /** A measure that is this concentrated, over its range, needs no further node. */
  private static final double EXHAUSTED = 1e-9;

  private GaussReduction() {}

  /**
   * Returns a rule of at most so many nodes that agrees with the given one, to about 1e-13 of its
   * weight, on all polynomials of less than twice that degree.
   *
   * @param rule positions and weights in turn; no weight is negative
   */
  public static double[] of(double[] rule, int nodes) {
    int size = rule.length / 2;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double total = 0;
    for (int k = 0; k < size; k++) {
      low = Math.min(low, rule[2 * k]);
      high = Math.max(high, rule[2 * k]);
      total += rule[2 * k + 1];
    }
    if (size <= nodes || !(total > 1e-290 && high > low)) {
      return rule;
    }
    double[] x = new double[size];
    double[] current = new double[size];
    for (int k = 0; k < size; k++) {
      x[k] = (rule[2 * k] - low) / (high - low);
      current[k] = Math.sqrt(rule[2 * k + 1] / total);
    }
    EigenDecomposition jacobi = recurrence(x, current, nodes);
    double[] reduced = new double[2 * jacobi.getRealEigenvalues().length];
    for (int j = 0; j < reduced.length / 2; j++) {
      double first = jacobi.getEigenvector(j).getEntry(0);
      reduced[2 * j] = low + (high - low) * Math.max(0, Math.min(1, jacobi.getRealEigenvalue(j)));
      reduced[2 * j + 1] = total * first * first;
    }
    return reduced;
  }

  /**
   * Returns the Jacobi matrix, decomposed, given the first polynomial times the roots of weights.
   */
  private static EigenDecomposition recurrence(double[] x, double[] current, int nodes) {
    double[] before = new double[x.length];
    double[] diagonal = new double[nodes];
    double[] beside = new double[nodes];
    int count = 0;
    double link = 0;
    do {
      double mean = 0;
      for (int k = 0; k < x.length; k++) {
        mean += x[k] * current[k] * current[k];
      }
      double square = 0;
      for (int k = 0; k < x.length; k++) {
        double next = (x[k] - mean) * current[k] - link * before[k];
        before[k] = current[k];
        current[k] = next;
        square += next * next;
      }
      link = Math.sqrt(square);
      for (int k = 0; k < x.length; k++) {
        current[k] /= link;
      }
      diagonal[count] = mean;
      beside[count++] = link;
    } while (count < nodes && link > EXHAUSTED);
    return new EigenDecomposition(Arrays.copyOf(diagonal, count), Arrays.copyOf(beside, count - 1));
  }
}
