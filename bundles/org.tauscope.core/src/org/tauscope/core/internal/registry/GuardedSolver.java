package org.tauscope.core.internal.registry;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.LoopSolver;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Solver;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.LinearSystem;

/** A foreign solver, whose faults make points {@code failed}. */
record GuardedSolver(Solver solver, Guard guard) implements Solver {
  /** Returns a guarded solver that reads loops if the foreign one does. */
  static Solver of(Solver solver, Guard guard) {
    if (solver instanceof LoopSolver reader) {
      Optional<Set<Feature>> handled =
          orElse(guard, () -> Optional.of(Set.copyOf(reader.handles())), Optional.empty());
      return new OfLoops(reader, handled, guard);
    }
    return new GuardedSolver(solver, guard);
  }

  @Override
  public boolean supports(LinearSystem system) {
    return orElse(guard, () -> solver.supports(system), false);
  }

  @Override
  public SolverSession open(Cancellation cancellation) {
    SolverSession session = guard.call(() -> solver.open(cancellation));
    return (system, count) -> solved(guard, () -> session.rightmost(system, count));
  }

  /** One that cannot say what it handles gets no loop, not even one without features. */
  private record OfLoops(LoopSolver solver, Optional<Set<Feature>> handled, Guard guard)
      implements LoopSolver {
    @Override
    public Set<Feature> handles() {
      return handled.orElse(Set.of());
    }

    @Override
    public boolean accepts(LinearLoop loop) {
      return handled.isPresent() && orElse(guard, () -> solver.accepts(loop), false);
    }

    @Override
    public LoopSession open(Cancellation cancellation) {
      LoopSession session = guard.call(() -> solver.open(cancellation));
      return (loop, count) -> solved(guard, () -> session.rightmost(loop, count));
    }
  }

  private static <T> T orElse(Guard guard, Supplier<T> question, T fallback) {
    try {
      return guard.call(question);
    } catch (AnalysisException e) {
      // The guard has recorded the fault, and the other solvers still get their turn.
      return fallback;
    }
  }

  private static Spectrum solved(Guard guard, Supplier<Spectrum> work) {
    try {
      return guard.call(work);
    } catch (AnalysisException e) {
      return Spectrum.failed(Reason.PLUG_IN_FAULT, String.valueOf(e.getMessage()));
    }
  }
}
