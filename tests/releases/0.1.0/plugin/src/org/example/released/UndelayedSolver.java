package org.example.released;

import java.util.List;
import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Solver;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.LinearSystem;

/** Solves x' = a x. */
public final class UndelayedSolver implements Solver {
  @Override
  public boolean supports(LinearSystem system) {
    return system.size() == 1 && system.delays().isEmpty() && !system.isTimeVarying();
  }

  @Override
  public SolverSession open(Cancellation cancellation) {
    return (system, count) ->
        Spectrum.of(List.of(new Root(system.a().get(0, 0), 0, 1, 0)), Double.NEGATIVE_INFINITY, "");
  }
}
