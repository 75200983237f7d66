package org.tauscope.core.solver;

import org.tauscope.core.system.LinearSystem;

/**
 * Solves systems one after another on one thread. It may start from what it learnt about the last
 * system, so neighbouring systems are cheap, but the order changes no answer beyond its error.
 */
@FunctionalInterface
public interface SolverSession {
  /**
   * Returns at least {@code count} rightmost roots, conjugates and multiplicity counted; fewer only
   * with a note. What cannot be confirmed is {@link Spectrum#failed}, never a guess.
   *
   * @throws java.util.concurrent.CancellationException once the run is cancelled
   */
  Spectrum rightmost(LinearSystem system, int count);
}
