package org.tauscope.floquet.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Chooses the elements to refine: all but those whose errors together are well within the goal. */
final class ErrorMarking {
  /** The share of the goal that the elements which are left alone may take up. */
  private static final double LEFT_ALONE = 0.3;

  private ErrorMarking() {}

  /** Returns the elements that cause the errors of some exponents. */
  static BitSet of(PeriodicMesh mesh, List<Exponent> exponents, Tolerances tolerances) {
    double[] shares = new double[mesh.size()];
    for (Exponent exponent : exponents) {
      InvariantSubspace subspace = Objects.requireNonNull(exponent.subspace());
      double allowed =
          Math.max(subspace.rounding(), subspace.truncation() / tolerances.excess(exponent));
      for (int element = 0; element < shares.length; element++) {
        shares[element] = Math.max(shares[element], subspace.truncation(element) / allowed);
      }
    }
    double[] sorted = shares.clone();
    Arrays.sort(sorted);
    int first = 0;
    for (double sum = sorted[0]; sum <= LEFT_ALONE && first + 1 < sorted.length; ) {
      sum += sorted[++first];
    }
    BitSet marked = new BitSet();
    for (int element = 0; element < shares.length; element++) {
      marked.set(element, shares[element] >= sorted[first]);
    }
    return marked;
  }
}
