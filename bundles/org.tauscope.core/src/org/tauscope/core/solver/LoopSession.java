package org.tauscope.core.solver;

import java.util.concurrent.CancellationException;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.system.LinearSystem;

/** Solves loops one after another on one thread, under the contract of {@link SolverSession}. */
@FunctionalInterface
public interface LoopSession extends SolverSession {
  /**
   * Returns at least {@code count} rightmost roots, conjugates and multiplicity counted; fewer only
   * with a reason. What cannot be confirmed is {@link Spectrum#failed}, never a guess.
   *
   * @throws CancellationException once the run is cancelled
   */
  Spectrum rightmost(LinearLoop loop, int count);

  @Override
  default Spectrum rightmost(LinearSystem system, int count) {
    return rightmost(LinearLoop.of(system), count);
  }

  /**
   * Returns at least {@code count} rightmost roots, and as many more as it takes to have an {@link
   * Spectrum#unstableCount()}. If those cannot be confirmed, it returns the most that could.
   */
  default Spectrum allUnstable(LinearLoop loop, int count) {
    Spectrum spectrum = rightmost(loop, count);
    while (spectrum.status().hasValue()
        && spectrum.unstableCount().isEmpty()
        && spectrum.strongBound() < 0) {
      Spectrum more = rightmost(loop, 2 * spectrum.size() + 2);
      if (more.size() <= spectrum.size()) {
        break;
      }
      spectrum = more;
    }
    return spectrum;
  }
}
