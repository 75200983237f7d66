package org.tauscope.floquet.internal;

import java.util.List;

/** The largest multipliers of a sweep on one mesh. */
interface Search {
  /** Returns those that have converged, the largest first and with none missing between them. */
  List<Multiplier> multipliers();

  /** Returns a growth that no multiplier exceeds; infinity if the search could not tell. */
  double ceiling();

  /**
   * Returns rough multipliers of a single period, among which are the roots of those asked for. A
   * sweep of several periods alone leaves open which of its roots is meant.
   */
  List<Multiplier> ofOnePeriod();
}
