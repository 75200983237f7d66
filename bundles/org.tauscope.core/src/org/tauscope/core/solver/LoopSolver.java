package org.tauscope.core.solver;

import java.util.Set;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.system.LinearSystem;

/**
 * A solver that reads a {@link LinearLoop}, and declares which kinds of term it handles. A plain
 * {@link Solver} is offered only loops that a {@link LinearSystem} describes in full.
 */
public interface LoopSolver extends Solver {
  /** Returns the features that it takes into account. It is offered no loop with another. */
  Set<Feature> handles();

  /** Returns whether it wants a loop whose features it handles. Called at each point. */
  default boolean accepts(LinearLoop loop) {
    return true;
  }

  @Override
  LoopSession open(Cancellation cancellation);

  /** Follows from {@link #handles} and {@link #accepts}; analyses ask those two alone. */
  @Override
  default boolean supports(LinearSystem system) {
    LinearLoop loop = LinearLoop.of(system);
    return handles().containsAll(loop.features()) && accepts(loop);
  }
}
