package org.tauscope.core.internal.registry;

import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.solver.Solver;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.LinearSystem;

/** A foreign solver, whose faults make points {@code failed}. */
record GuardedSolver(Solver solver, Guard guard) implements Solver {
  @Override
  public boolean supports(LinearSystem system) {
    try {
      return guard.call(() -> solver.supports(system));
    } catch (AnalysisException e) {
      // The guard has recorded the fault, and the other solvers still get their turn.
      return false;
    }
  }

  @Override
  public SolverSession open(Cancellation cancellation) {
    SolverSession session = guard.call(() -> solver.open(cancellation));
    return (system, count) -> {
      try {
        return guard.call(() -> session.rightmost(system, count));
      } catch (AnalysisException e) {
        return Spectrum.failed(String.valueOf(e.getMessage()));
      }
    };
  }
}
