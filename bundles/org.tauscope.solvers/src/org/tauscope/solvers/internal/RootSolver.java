package org.tauscope.solvers.internal;

import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.Solver;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.system.LinearSystem;

/**
 * The rightmost roots of det(sI - A - Σ h_k(s) M_k) for any time-invariant system. Simple roots are
 * accurate to about 1e-12 of their size, less only as far as their reported error says.
 */
public final class RootSolver implements Solver {
  @Override
  public boolean supports(LinearSystem system) {
    return !system.isTimeVarying();
  }

  @Override
  public SolverSession open(Cancellation cancellation) {
    return new RootSession(cancellation);
  }
}
