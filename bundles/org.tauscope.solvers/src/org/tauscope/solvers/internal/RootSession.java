package org.tauscope.solvers.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.solvers.internal.factor.Budget;
import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.search.Tracker;
import org.tauscope.solvers.internal.structure.Factoring;
import org.tauscope.solvers.internal.structure.Pencil;

/**
 * Keeps the factors while the matrices stay the same, and each factor's roots as the next guesses.
 */
public final class RootSession implements SolverSession {
  private final Budget budget;
  private @Nullable Pencil factored;
  private Tracker[] trackers = {};

  /** Opens a session. */
  public RootSession(Cancellation cancellation) {
    budget = new Budget(cancellation);
  }

  /** Returns how often any factor has been evaluated so far. */
  public long evaluations() {
    return budget.evaluations();
  }

  @Override
  public Spectrum rightmost(LinearSystem system, int count) {
    Pencil pencil = new Pencil(system);
    if (factored == null || !pencil.hasMatricesOf(factored)) {
      if (!pencil.isFinite()) {
        return Spectrum.invalid("a matrix holds a number that is not finite");
      }
      track(Factoring.of(pencil, budget));
      factored = pencil;
    }
    budget.renew();
    try {
      for (Tracker tracker : trackers) {
        tracker.factor().load(pencil.channels());
        if (!tracker.factor().isInRange()) {
          return Spectrum.failed("a rate or a delay lies outside the range from 1e-100 to 1e100");
        }
        if (!tracker.solve(tracker.factor().isReal() ? count : (count + 1) / 2)) {
          return Spectrum.failed("the roots that were found do not match their count");
        }
      }
    } catch (Budget.ExhaustedException e) {
      Arrays.stream(trackers).forEach(Tracker::forget);
      return Spectrum.failed(
          "the roots lie too densely to be counted; ask for fewer, or use a shorter delay or a smaller gain");
    }
    return Spectra.join(trackers, count);
  }

  private void track(List<Factor> factors) {
    Tracker[] old = trackers;
    trackers = new Tracker[factors.size()];
    for (int i = 0; i < trackers.length; i++) {
      if (old.length == trackers.length) {
        trackers[i] = old[i];
        trackers[i].switchTo(factors.get(i));
      } else {
        trackers[i] = new Tracker(factors.get(i));
      }
    }
  }
}
