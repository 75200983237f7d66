package org.tauscope.core.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.LoopSolver;
import org.tauscope.core.solver.Reason;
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
  private final @Nullable String name;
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
    this.name = name;
  }

  /** Opens a session for one thread. It is the same as {@link #session()}. */
  public SolverSession open() {
    return session();
  }

  /**
   * Opens a session for one thread. It checks the trivial roots of a loop's operating point, and
   * leaves them out.
   */
  public LoopSession session() {
    Dispatch dispatch = new Dispatch();
    return (loop, count) -> {
      PeriodicOrbit orbit = loop.point().periodicOrbit().orElse(null);
      if (orbit != null) {
        return TrivialExponent.solve(dispatch, loop, orbit, count);
      }
      return loop.point().trivialModes() + loop.point().nullity() == 0
          ? dispatch.rightmost(loop, count)
          : ZeroRoots.solve(dispatch, loop, count);
    };
  }

  /**
   * Returns the names of the solvers that have been given a system so far, in alphabetical order.
   */
  public List<String> used() {
    return List.copyOf(used);
  }

  private final class Dispatch implements LoopSession {
    private final Candidate[] solvers =
        candidates.stream().map(Candidate::new).toArray(Candidate[]::new);

    @Override
    public Spectrum rightmost(LinearLoop loop, int count) {
      for (Candidate solver : solvers) {
        Spectrum spectrum = solver.solve(loop, count);
        if (spectrum != null) {
          return spectrum;
        }
      }
      return Spectrum.failed(Reason.UNSUPPORTED, refusal(loop));
    }

    /** Names the features that keep the most capable solvers from the loop. */
    private String refusal(LinearLoop loop) {
      List<List<String>> lacking =
          Arrays.stream(solvers)
              .filter(solver -> solver.solver() instanceof LoopSolver)
              .map(solver -> solver.unhandled(loop))
              .filter(features -> !features.isEmpty())
              .toList();
      int fewest = lacking.stream().mapToInt(List::size).min().orElse(0);
      List<String> unhandled =
          lacking.stream()
              .filter(features -> features.size() == fewest)
              .flatMap(List::stream)
              .distinct()
              .toList();
      return (name == null
              ? "no installed solver handles"
              : "the solver '" + name + "' does not handle")
          + " this kind of system"
          + (unhandled.isEmpty() ? "" : ", which has " + String.join(" and ", unhandled));
    }
  }

  /** One solver within a session, loaded and opened when it is first needed. */
  private final class Candidate {
    private final SolverEntry entry;
    private @Nullable Solver solver;
    private @Nullable SolverSession session;
    private Set<Feature> lastFeatures = Set.of();
    private boolean handlesLast = true;

    Candidate(SolverEntry entry) {
      this.entry = entry;
    }

    /** Returns null if the solver does not take the loop. */
    @Nullable Spectrum solve(LinearLoop loop, int count) {
      if (solver() instanceof LoopSolver reader) {
        if (loop.features() != lastFeatures) {
          lastFeatures = loop.features();
          handlesLast = unhandled(loop).isEmpty();
        }
        return handlesLast && reader.accepts(loop)
            ? ((LoopSession) session()).rightmost(loop, count)
            : null;
      }
      LinearSystem system = loop.asLinearSystem().orElse(null);
      return system != null && solver().supports(system)
          ? session().rightmost(system, count)
          : null;
    }

    List<String> unhandled(LinearLoop loop) {
      Set<Feature> handled = ((LoopSolver) solver()).handles();
      return loop.features().stream()
          .filter(feature -> !handled.contains(feature))
          .map(Feature::description)
          .toList();
    }

    Solver solver() {
      if (solver == null) {
        solver = entry.contribution().get();
      }
      return solver;
    }

    private SolverSession session() {
      if (session == null) {
        session = solver().open(cancellation);
        used.add(entry.contribution().name());
      }
      return session;
    }
  }
}
