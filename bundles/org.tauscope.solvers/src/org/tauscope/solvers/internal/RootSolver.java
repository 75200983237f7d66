package org.tauscope.solvers.internal;

import java.util.Set;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.LoopSolver;

/**
 * The rightmost roots of det(sI - A - Σ h_k(s) M_k) for a loop that does not change in time. Simple
 * roots are accurate to about 1e-12 of their size, less only as far as their reported error says.
 */
public final class RootSolver implements LoopSolver {
  static final Set<Feature> HANDLED =
      Set.of(Feature.DISTRIBUTED_DELAY, Feature.MEMORY, Feature.ALGEBRAIC_SIGNAL);

  @Override
  public Set<Feature> handles() {
    return HANDLED;
  }

  @Override
  public LoopSession open(Cancellation cancellation) {
    return new RootSession(cancellation);
  }
}
