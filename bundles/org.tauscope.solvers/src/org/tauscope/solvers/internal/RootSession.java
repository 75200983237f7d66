package org.tauscope.solvers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.numerics.Budget;
import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.search.RootTracker;
import org.tauscope.solvers.internal.structure.CharacteristicMatrix;
import org.tauscope.solvers.internal.structure.Factoring;
import org.tauscope.solvers.internal.structure.LoopReduction;
import org.tauscope.solvers.internal.structure.RootVectors;

/**
 * Keeps the factors while the matrices stay the same, and each factor's roots as the next guesses.
 */
public final class RootSession implements LoopSession {
  /** A term of a scalar factor costs 4 for each evaluation, so this takes some tens of seconds. */
  private static final double WORK_LIMIT = 4e8;

  /** In a factor's unit, how far its search goes past the last root to be listed. */
  private static final double MARGIN = 0.01;

  private final Budget budget;
  private final List<RootTracker> postponed = new ArrayList<>();
  private final LoopReduction reduction = new LoopReduction();
  private final SpectrumAssembler assembler = new SpectrumAssembler();
  private @Nullable CharacteristicMatrix factored;
  private RootTracker[] trackers = {};
  private Set<Feature> handledFeatures = Set.of();

  /** Opens a session. */
  public RootSession(Cancellation cancellation) {
    budget = new Budget(WORK_LIMIT, cancellation::check);
  }

  /** Returns how often any factor has been evaluated so far. */
  public long evaluations() {
    return budget.charges();
  }

  @Override
  public Spectrum rightmost(LinearLoop loop, int count) {
    if (!handles(loop.features())) {
      return refusal(loop);
    }
    if (!reduction.load(loop)) {
      return Spectrum.failed(
          Reason.UNSUPPORTED,
          "the root solver does not handle a memory in series with another distributed delay");
    }
    if (factored == null || !reduction.hasMatricesOf(factored)) {
      CharacteristicMatrix delta = reduction.matrix();
      if (!delta.isFinite()) {
        return Spectrum.invalid("a matrix holds a number that is not finite");
      }
      track(Factoring.of(delta, budget));
      factored = delta;
    }
    budget.renew();
    for (RootTracker tracker : trackers) {
      tracker.factor().load(reduction.channels());
      if (!tracker.factor().isInRange()) {
        return Spectrum.failed(
            Reason.OUT_OF_RANGE, "a rate or a delay lies outside the range from 1e-100 to 1e100");
      }
    }
    try {
      if (!(trackers.length == 1
          ? solve(trackers[0], count, Double.NEGATIVE_INFINITY)
          : solveFactors(count))) {
        return Spectrum.failed(
            Reason.COUNT_MISMATCH, "the roots that were found do not match their count");
      }
    } catch (Budget.ExhaustedException e) {
      Arrays.stream(trackers).forEach(RootTracker::forget);
      return Spectrum.failed(
          Reason.WORK_LIMIT,
          "the roots lie too densely to be counted; ask for fewer, or use a shorter delay or a smaller gain");
    }
    return assembler.join(trackers, count, new RootVectors(loop));
  }

  /**
   * A fast factor comes last, and is searched only as far as the others leave roots wanted: its own
   * first roots may be a crowd of millions, far left of those that will be listed.
   */
  private boolean solveFactors(int count) {
    postponed.clear();
    for (RootTracker tracker : trackers) {
      if (tracker.factor().isFast()) {
        postponed.add(tracker);
      } else if (!solve(tracker, count, Double.NEGATIVE_INFINITY)) {
        return false;
      }
    }
    if (postponed.isEmpty()) {
      return true;
    }
    List<RootTracker> solved = new ArrayList<>(List.of(trackers));
    solved.removeAll(postponed);
    for (RootTracker tracker : postponed) {
      double margin = MARGIN * tracker.factor().unit();
      if (!solve(tracker, count, SpectrumAssembler.reach(solved, count) - margin)) {
        return false;
      }
      solved.add(tracker);
    }
    return true;
  }

  private static boolean solve(RootTracker tracker, int count, double enough) {
    return tracker.solve(tracker.factor().isReal() ? count : (count + 1) / 2, enough);
  }

  @SuppressWarnings("ReferenceEquality") // A miss only costs the comparison of two sets.
  private boolean handles(Set<Feature> features) {
    if (features != handledFeatures && RootSolver.HANDLED.containsAll(features)) {
      handledFeatures = features;
    }
    return features == handledFeatures;
  }

  private static Spectrum refusal(LinearLoop loop) {
    return Spectrum.failed(
        Reason.UNSUPPORTED,
        loop.features().stream()
            .filter(feature -> !RootSolver.HANDLED.contains(feature))
            .map(Feature::description)
            .collect(Collectors.joining(" or ", "the root solver does not handle ", "")));
  }

  private void track(List<Factor> factors) {
    RootTracker[] old = trackers;
    trackers = new RootTracker[factors.size()];
    for (int i = 0; i < trackers.length; i++) {
      if (old.length == trackers.length) {
        trackers[i] = old[i];
        trackers[i].switchTo(factors.get(i));
      } else {
        trackers[i] = new RootTracker(factors.get(i));
      }
    }
  }
}
