package org.tauscope.core.solver;

import org.tauscope.core.Cancellation;
import org.tauscope.core.system.LinearSystem;

/**
 * Finds rightmost roots; contributed to {@code org.tauscope.core.solvers}. One instance serves all
 * threads, and each thread opens a session of its own.
 */
public interface Solver {
  /** Returns whether this solver handles the system. Called at each point, so keep it cheap. */
  boolean supports(LinearSystem system);

  /** Opens a session that polls {@code cancellation} while it works. */
  SolverSession open(Cancellation cancellation);
}
