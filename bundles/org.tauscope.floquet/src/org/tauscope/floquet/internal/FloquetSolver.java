package org.tauscope.floquet.internal;

import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.Solver;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.system.LinearSystem;

/** The solver {@code floquet}. */
public final class FloquetSolver implements Solver {
  /** Called by the registry. */
  public FloquetSolver() {}

  @Override
  public boolean supports(LinearSystem system) {
    return system.isTimeVarying();
  }

  @Override
  public SolverSession open(Cancellation cancellation) {
    return new FloquetSession(cancellation);
  }
}
