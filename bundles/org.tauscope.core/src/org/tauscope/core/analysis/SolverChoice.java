package org.tauscope.core.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.core.solver.Solver;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.LinearSystem;

/**
 * Gives each system to the solver that the spec names or, without a name, to the automatic solver
 * of highest priority that supports it. Thread-safe.
 */
public final class SolverChoice {
  private final List<SolverEntry> candidates;
  private final String refusal;
  private final Cancellation cancellation;
  private final Set<String> used = new ConcurrentSkipListSet<>();

  SolverChoice(Contributions contributions, @Nullable String name, Cancellation cancellation) {
    this.cancellation = cancellation;
    candidates =
        contributions.solvers().stream()
            .filter(s -> name == null ? s.priority() > 0 : s.contribution().name().equals(name))
            .sorted(Comparator.comparingInt(SolverEntry::priority).reversed())
            .toList();
    if (candidates.isEmpty()) {
      throw new AnalysisException(
          name == null ? "no solver is installed" : "no solver '" + name + "' is installed");
    }
    refusal =
        name == null
            ? "no installed solver handles this kind of system"
            : "the solver '" + name + "' does not handle this kind of system";
  }

  /** Opens a session for one thread. */
  public SolverSession open() {
    return new Dispatch();
  }

  /**
   * Returns the names of the solvers that have been given a system so far, in alphabetical order.
   */
  public List<String> used() {
    return List.copyOf(used);
  }

  private final class Dispatch implements SolverSession {
    private final @Nullable Solver[] solvers = new Solver[candidates.size()];
    private final @Nullable SolverSession[] sessions = new SolverSession[candidates.size()];

    @Override
    public Spectrum rightmost(LinearSystem system, int count) {
      for (int i = 0; i < solvers.length; i++) {
        Solver solver = solvers[i];
        if (solver == null) {
          solver = candidates.get(i).contribution().get();
          solvers[i] = solver;
        }
        if (solver.supports(system)) {
          SolverSession session = sessions[i];
          if (session == null) {
            session = solver.open(cancellation);
            sessions[i] = session;
            used.add(candidates.get(i).contribution().name());
          }
          return session.rightmost(system, count);
        }
      }
      return Spectrum.failed(refusal);
    }
  }
}
