package org.tauscope.floquet.internal;

import java.util.List;

/**
 * Finds the multipliers of one discrete operator from the largest down, and counts the rest out.
 */
interface MultiplierSearch {
  /**
   * Returns the subspaces of some further exponents right of a line. If it returns none, the {@link
   * #ceiling()} tells whether there are none.
   *
   * @param wanted how many are sought; it returns fewer or more as they come
   */
  List<InvariantSubspace> next(int wanted, double line);

  /** Returns a real part right of which a count leaves no exponent but those returned. */
  double ceiling();

  /** Returns a real part right of which no other exponent has shown itself, at most the ceiling. */
  double furthestSeen();
}
