package org.tauscope.floquet.internal;

import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.polynomial.GaussRule;
import org.tauscope.numerics.polynomial.Legendre;

/** Multiplies a group's polynomials on one element by a term's matrix, and projects the result. */
final class Product {
  private final int size;
  private final int terms;
  private final int offset;
  private final boolean varies;

  /** The n×n matrix if it is constant; otherwise one row for each coefficient of the group. */
  private final double[] entries;

  Product(Equations.Term term, Mesh mesh, int element, double factor) {
    Matrix first = term.matrix().apply(mesh.start(element) + mesh.width(element) / 2);
    size = first.rows();
    terms = mesh.terms();
    offset = term.target() * size * terms;
    varies = term.varies();
    entries = varies ? project(term, mesh, element, factor) : first.times(factor).toArray();
  }

  private double[] project(Equations.Term term, Mesh mesh, int element, double factor) {
    int group = size * terms;
    double[] sums = new double[group * group];
    double[] basis = new double[terms];
    GaussRule rule = GaussRule.of(terms + 2);
    for (int q = 0; q < rule.size(); q++) {
      Matrix matrix = term.matrix().apply(mesh.start(element) + mesh.width(element) * rule.node(q));
      Legendre.values(rule.node(q), basis);
      for (int row = 0; row < group; row++) {
        for (int signal = 0; signal < size; signal++) {
          double weight =
              factor * rule.weight(q) * basis[row % terms] * matrix.get(row / terms, signal);
          for (int j = 0; j < terms && weight != 0; j++) {
            sums[row * group + signal * terms + j] += weight * basis[j];
          }
        }
      }
    }
    return sums;
  }

  double work() {
    return varies ? entries.length : (double) entries.length * terms;
  }

  /** Adds the product to the target group's part of {@code sum}. */
  void addTo(double[] sum, double[] group) {
    if (varies) {
      Vectors.addProduct(entries, group.length, group, 0, sum, offset);
      return;
    }
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double entry = entries[row * size + column];
        for (int i = 0; i < terms && entry != 0; i++) {
          sum[offset + row * terms + i] += entry * group[column * terms + i];
        }
      }
    }
  }
}
