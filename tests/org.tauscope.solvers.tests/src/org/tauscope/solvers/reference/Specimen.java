package org.tauscope.solvers.reference;

import java.util.List;
import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.solvers.internal.RootSolver;

/**
 * A system to be solved and judged.
 *
 * @param path the systems that one session solves in turn; the last is judged
 * @param factors well-conditioned systems from which the last was built, so that its determinant is
 *     the product of theirs; only the reference sees them
 */
public record Specimen(List<Problem> path, List<Problem> factors) {
  /** Returns a system that the reference reads as it stands. */
  public static Specimen of(Problem problem) {
    return built(problem, List.of(problem));
  }

  /** Returns a system with known factors. */
  public static Specimen built(Problem problem, List<Problem> factors) {
    return new Specimen(List.of(problem), factors);
  }

  /** Returns what the root solver finds. */
  public Spectrum solve(int count) {
    SolverSession session = new RootSolver().open(Cancellation.NEVER);
    path.subList(0, path.size() - 1).forEach(before -> session.rightmost(before.system(), count));
    return session.rightmost(path.get(path.size() - 1).system(), count);
  }
}
