package org.tauscope.analyses.internal.branch;

import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.numerics.continuation.ContinuationProblem;

/**
 * A curve of equilibria or of orbits. Its coordinate 0 is the parameter over the length of its
 * range.
 *
 * @param <P> a point of it
 */
interface SolutionCurve<P> {
  ContinuationProblem<P> problem();

  /**
   * Returns the loop that is linearised at a point, with the parameter there.
   *
   * @throws InvalidSystemException if there is none
   */
  Linearised linearised(P point);

  /** Returns whether a step is short enough, as far as the solutions themselves show. */
  boolean isShort(P from, P to);

  /** Returns why the curve is to end at a point that has just been reached, or null. */
  @Nullable String endsAt(P point);

  /** A loop, and the value of the parameter at which it holds. */
  record Linearised(double parameter, LinearLoop loop) {}
}
