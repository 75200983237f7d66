package org.tauscope.solvers.benchmark;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Contribution;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.LoopSolver;
import org.tauscope.core.solver.Solver;
import org.tauscope.solvers.internal.RootSession;
import org.tauscope.solvers.internal.RootSolver;

/** The installed kernels and analyses, with a root solver whose evaluations are added up. */
final class CountingSolvers implements Contributions, LoopSolver {
  private record Named(String name, String description, String origin, Solver get)
      implements Contribution<Solver> {}

  private final List<RootSession> sessions = new CopyOnWriteArrayList<>();

  long evaluations() {
    return sessions.stream().mapToLong(RootSession::evaluations).sum();
  }

  @Override
  public Set<Feature> handles() {
    return new RootSolver().handles();
  }

  @Override
  public LoopSession open(Cancellation cancellation) {
    RootSession session = new RootSession(cancellation);
    sessions.add(session);
    return session;
  }

  @Override
  public List<SolverEntry> solvers() {
    return List.of(new SolverEntry(new Named("roots", "The root solver.", "benchmark", this), 1));
  }

  @Override
  public List<KernelEntry> kernels() {
    return Registry.installed().kernels();
  }

  @Override
  public List<AnalysisEntry> analyses() {
    return Registry.installed().analyses();
  }

  @Override
  public List<String> problems() {
    return Registry.installed().problems();
  }
}
