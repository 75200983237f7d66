package org.tauscope.floquet.internal;

import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.numerics.polynomial.PeriodicFit;

/** Solves systems in turn. Each skips the meshes that were too coarse for the one before it. */
final class FloquetSession implements SolverSession {
  private final Cancellation cancellation;
  private final DelayOperators lookbacks = new DelayOperators();
  private final Projections projections = new Projections();
  private int firstLevel;

  FloquetSession(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  @Override
  public Spectrum rightmost(LinearSystem system, int count) {
    if (!system.isTimeVarying()) {
      return Spectrum.failed("the system does not change in time, so it has no period");
    }
    try {
      Problem problem = new Problem(system, lookbacks);
      Spectrum spectrum = solve(problem, count);
      return spectrum.status().hasValue() || count == 1 ? spectrum : leaderOnly(problem);
    } catch (Unconfirmed limit) {
      return Spectrum.failed(limit.reason());
    } catch (PeriodicFit.UnresolvedException rough) {
      return Spectrum.failed("a delay or coefficient cannot be resolved: " + rough.getMessage());
    } catch (InvalidSystemException unresolved) {
      return Spectrum.failed("a delay or coefficient cannot be resolved: " + unresolved.reason());
    }
  }

  private Spectrum solve(Problem problem, int count) {
    // Only cheap meshes are worth skipping to; a costly system finds its own level.
    int first = firstLevel;
    while (first > 0 && !problem.isSmall(Mesh.density(problem, first))) {
      first--;
    }
    Refinement refinement =
        new Refinement(problem, projections, new Budget(cancellation, problem.excuse()), count);
    Spectrum spectrum = refinement.solve(first);
    firstLevel = refinement.advisedLevel();
    return spectrum.status().hasValue() || first == 0 ? spectrum : solve(problem, count);
  }

  /** The leading exponent is far cheaper than several, and is all that the verdict needs. */
  private Spectrum leaderOnly(Problem problem) {
    Spectrum leader = solve(problem, 1);
    String note = "Only the leading Floquet exponent could be confirmed. " + leader.note();
    return leader.roots().isEmpty()
        ? leader
        : Spectrum.of(leader.roots(), leader.bound(), note.strip());
  }
}
