package org.tauscope.solvers.internal;

import java.util.Set;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.LoopSolver;

/**
 * The rightmost roots of a loop with neutral terms or difference equations, at its exact delays,
 * and the strong bound up to which the least change of a delay can move its chains of roots.
 */
public final class NeutralSolver implements LoopSolver {
  @Override
  public Set<Feature> handles() {
    return Set.of(
        Feature.DISTRIBUTED_DELAY,
        Feature.MEMORY,
        Feature.ALGEBRAIC_SIGNAL,
        Feature.DIFFERENCE_EQUATION);
  }

  @Override
  public LoopSession open(Cancellation cancellation) {
    return new NeutralSession(cancellation);
  }
}
