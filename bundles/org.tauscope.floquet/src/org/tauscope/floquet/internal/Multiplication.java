package org.tauscope.floquet.internal;

import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.linear.Vectors;
import org.tauscope.numerics.polynomial.ChebyshevPiece;
import org.tauscope.numerics.polynomial.GaussRule;

/**
 * One entry of the equations on one element: multiplies a signal's polynomial by it, and projects
 * the product. For an integrated signal the element's width is a further factor.
 */
final class Multiplication {
  private static final double ROUNDING = Math.ulp(1.0);

  private final int row;
  private final int column;
  private final int terms;
  private double constant;

  /** The symmetric matrix of the integrals ∫ φᵢ a φⱼ; null for a constant entry. */
  private double @Nullable [] matrix;

  private double size;
  private double error;

  Multiplication(PeriodicEquations equations, int entry, PeriodicMesh mesh, int element) {
    row = equations.entries().get(entry).row();
    column = equations.entries().get(entry).column();
    terms = mesh.terms(element);
    double from = mesh.start(element);
    double width = mesh.width(element);
    double factor = equations.isIntegrated(row) ? width : 1;
    double margin = Math.min(width / 4, Times.resolution(mesh.period()));
    int first = equations.spanAt(from + margin);
    int last = equations.spanAt(from + width - margin);
    double value = equations.spans().get(first).entry(entry).centre();
    boolean varies = false;
    for (int j = first; j <= last; j++) {
      ChebyshevPiece piece = equations.spans().get(j).entry(entry);
      varies |= piece.degree() > 0 || piece.centre() != value;
    }
    constant = varies ? 0 : factor * value;
    double[] sums = varies ? new double[terms * terms] : null;
    for (int j = first; j <= last; j++) {
      CoefficientSpan span = equations.spans().get(j);
      double left = j == first ? 0 : (span.from() - from) / width;
      double right = j == last ? 1 : (span.to() - from) / width;
      size += factor * (right - left) * span.size(entry);
      error += factor * (right - left) * span.error(entry);
      if (sums != null) {
        double start = (from - span.from()) / span.width();
        integrate(span.entry(entry), start, width / span.width(), left, right, factor, sums);
      }
    }
    // The element's ends, and the times that a delay reads, are rounded too.
    // The rounding of the element's ends changes its width, which only an integral is scaled by.
    double widthError = equations.isIntegrated(row) ? 2 * Math.ulp(mesh.period()) / width : 0;
    error += size * (4 * ROUNDING + widthError);
    for (int i = 0; sums != null && i < terms; i++) {
      for (int j = 0; j < i; j++) {
        sums[j * terms + i] = sums[i * terms + j];
      }
    }
    matrix = sums;
  }

  /**
   * Adds the lower triangle over a part of the element, whose share u is start + stretch · u of the
   * span.
   */
  private void integrate(
      ChebyshevPiece piece,
      double start,
      double stretch,
      double left,
      double right,
      double factor,
      double[] sums) {
    GaussRule rule = GaussRule.of(terms + piece.degree() / 2);
    boolean whole = left == 0 && right == 1;
    double[][] basis = whole ? BasisTables.of(rule) : BasisTables.on(rule, left, right, terms);
    double[] weights = new double[rule.size()];
    double[] weighted = new double[rule.size()];
    for (int q = 0; q < weights.length; q++) {
      double share = left + (right - left) * rule.node(q);
      weights[q] = factor * (right - left) * rule.weight(q) * piece.value(start + stretch * share);
    }
    for (int i = 0; i < terms; i++) {
      for (int q = 0; q < weights.length; q++) {
        weighted[q] = weights[q] * basis[i][q];
      }
      for (int j = 0; j <= i; j++) {
        sums[i * terms + j] += Vectors.dot(weighted, basis[j]);
      }
    }
  }

  /** Returns the signal on which it acts. */
  int row() {
    return row;
  }

  /** Returns the signal that it reads. */
  int column() {
    return column;
  }

  /** Returns the mean of a bound on its size; 0 if the entry is zero all over the element. */
  double size() {
    return size;
  }

  /** Returns the mean of its uncertainty. */
  double error() {
    return error;
  }

  boolean varies() {
    return matrix != null;
  }

  double work() {
    return matrix == null ? terms : matrix.length;
  }

  boolean isSameConstant(Multiplication other, double tolerance) {
    return matrix == null
        && other.matrix == null
        && row == other.row
        && column == other.column
        && Math.abs(constant - other.constant) <= tolerance * Math.abs(constant);
  }

  /** Subtracts it from its block in the rows of an element's equations. */
  void subtractFrom(double[][] equations) {
    for (int i = 0; i < terms; i++) {
      double[] target = equations[row * terms + i];
      target[column * terms + i] -= constant;
      for (int j = 0; matrix != null && j < terms; j++) {
        target[column * terms + j] -= matrix[i * terms + j];
      }
    }
  }

  /** Adds the product with a part of one array to a part of another. */
  void add(double[] vector, int from, double[] sum, int to) {
    if (matrix != null) {
      BlockProducts.add(matrix, terms, terms, vector, from, sum, to);
      return;
    }
    for (int i = 0; i < terms; i++) {
      sum[to + i] += constant * vector[from + i];
    }
  }
}
