package org.tauscope.floquet.internal;

import org.tauscope.numerics.polynomial.ChebyshevPiece;

/** A part of the period on which each entry of the equations is one polynomial. Immutable. */
final class CoefficientSpan {
  static final ChebyshevPiece ZERO = ChebyshevPiece.constant(0);

  private final double from;
  private final double to;
  private final ChebyshevPiece[] entries;
  private final double[] errors;
  private final double[] deviations;

  /**
   * Creates a span, which keeps the arrays.
   *
   * @param entries polynomials in the share of the span, from 0 to 1
   * @param errors how far each may be from the true entry
   */
  CoefficientSpan(double from, double to, ChebyshevPiece[] entries, double[] errors) {
    this.from = from;
    this.to = to;
    this.entries = entries;
    this.errors = errors;
    deviations = new double[entries.length];
    for (int k = 0; k < entries.length; k++) {
      deviations[k] = entries[k].deviation() + errors[k];
    }
  }

  CoefficientSpan shifted(double time) {
    return new CoefficientSpan(from + time, to + time, entries, errors);
  }

  /** Returns the span with only some entries, each multiplied by a factor. */
  CoefficientSpan select(int[] kept, double[] factors) {
    ChebyshevPiece[] chosen = new ChebyshevPiece[kept.length];
    double[] theirErrors = new double[kept.length];
    for (int k = 0; k < kept.length; k++) {
      chosen[k] = factors[k] == 1 ? entries[kept[k]] : ZERO.plus(factors[k], entries[kept[k]]);
      theirErrors[k] = factors[k] * errors[kept[k]];
    }
    return new CoefficientSpan(from, to, chosen, theirErrors);
  }

  double from() {
    return from;
  }

  double to() {
    return to;
  }

  double width() {
    return to - from;
  }

  ChebyshevPiece entry(int entry) {
    return entries[entry];
  }

  double error(int entry) {
    return errors[entry];
  }

  /** Returns a lower bound of an entry. */
  double least(int entry) {
    return entries[entry].centre() - deviations[entry];
  }

  /** Returns an upper bound of an entry. */
  double greatest(int entry) {
    return entries[entry].centre() + deviations[entry];
  }

  /** Returns an upper bound of an entry's size. */
  double size(int entry) {
    return Math.abs(entries[entry].centre()) + deviations[entry];
  }

  /** Returns the highest degree among the entries. */
  int degree() {
    int degree = 0;
    for (ChebyshevPiece entry : entries) {
      degree = Math.max(degree, entry.degree());
    }
    return degree;
  }
}
