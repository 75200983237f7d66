package org.tauscope.floquet.internal;

import java.util.Set;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.LoopSolver;

/** The solver {@code floquet}. */
public final class FloquetSolver implements LoopSolver {
  private static final Set<Feature> HANDLED =
      Set.of(
          Feature.DISTRIBUTED_DELAY,
          Feature.MOVING_DELAY,
          Feature.PERIODIC_COEFFICIENT,
          Feature.MEMORY,
          Feature.ALGEBRAIC_SIGNAL);

  /** Called by the registry. */
  public FloquetSolver() {}

  @Override
  public Set<Feature> handles() {
    return HANDLED;
  }

  @Override
  public boolean accepts(LinearLoop loop) {
    return loop.isTimeVarying();
  }

  @Override
  public LoopSession open(Cancellation cancellation) {
    return new FloquetSession(cancellation);
  }
}
