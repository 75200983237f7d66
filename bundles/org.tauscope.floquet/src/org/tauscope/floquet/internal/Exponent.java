package org.tauscope.floquet.internal;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A Floquet exponent, with its imaginary part in [-ν/2, ν/2]. Conjugates and the copies of a
 * multiple one each stand for themselves.
 *
 * @param error a bound on the distance to the true exponent; infinity if it is not known to a digit
 * @param ceiling a real part that the true exponent does not exceed, also where the error is
 *     infinite
 * @param subspace where it was found, and as which eigenvalue; null for a closed form
 */
record Exponent(
    double re,
    double im,
    double error,
    double ceiling,
    @Nullable InvariantSubspace subspace,
    int rank) {
  static final Comparator<Exponent> RIGHTMOST_FIRST = (p, q) -> Double.compare(q.re, p.re);

  Exponent withError(double other) {
    return new Exponent(re, im, other, re + other, subspace, rank);
  }
}
