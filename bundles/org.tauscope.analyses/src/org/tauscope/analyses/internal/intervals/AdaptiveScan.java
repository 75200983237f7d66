package org.tauscope.analyses.internal.intervals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.analyses.internal.stability.Sample;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.LoopChange;

/** Splits a piece of a range until its samples show every change of verdict. For one thread. */
final class AdaptiveScan {
  /** Where a step is split: no simple fraction, so that no period or special value lines up. */
  private static final double SPLIT = 0.4871;

  /** Where it is split if the solver fails at the first place. */
  private static final double OTHER_SPLIT = 0.5573;

  /** The shortest step, relative to the parameter. */
  private static final double SHORTEST = 1e-13;

  /** The same next to a failed point, where solves are slow and their verdicts erratic. */
  private static final double SHORTEST_AT_FAILURE = 1e-7;

  /** Near zero, the shortest step is taken as at this share of the range. */
  private static final double NEAR_ZERO = 1e-4;

  /** How finely an invalid stretch is searched for valid points, as a share of the range. */
  private static final double INVALID_STEP = 1.0 / 8192;

  /** The same for a stretch in which the solver fails. */
  private static final double FAILED_STEP = 1.0 / 100;

  private static final int BUDGET = 20_000;
  private static final int COST_OF_FAILURE = 200;

  /** So many shortest steps in a row without a bound are no switch, but a stretch without one. */
  private static final int MOST_UNRESOLVED = 500;

  /** How often a step whose watched roots are settled is split for the sake of others. */
  private static final int MOST_FOR_UNWATCHED = 5;

  /** After so many small-gain tests without a finding, a piece makes no more. */
  private static final int MOST_FRUITLESS = 4;

  private final PointSolver solver;
  private final double range;
  private final int count;
  private int budget = BUDGET;
  private int spent;
  private int fruitless;
  private double scanned;
  private double excluded;
  private boolean bounded = true;

  /**
   * Prepares a scan.
   *
   * @param range the length of the whole range
   * @param count how many roots to watch
   */
  AdaptiveScan(PointSolver solver, double range, int count) {
    this.solver = solver;
    this.range = range;
    this.count = count;
  }

  /** Sets how many solves one scan may take. */
  AdaptiveScan withBudget(int solves) {
    budget = solves;
    return this;
  }

  /** Solves at one value or, should that fail, at another that serves as well. */
  RootSample take(double value, double instead) {
    RootSample rootSample = RootSample.take(solver, value, count, 1);
    spent++;
    if (rootSample.status() == Status.FAILED && instead != value) {
      rootSample = RootSample.take(solver, instead, count, 1);
      spent += rootSample.status() == Status.FAILED ? COST_OF_FAILURE : 1;
    }
    return rootSample;
  }

  /** Returns what is known between the samples of all scans so far. */
  Coverage coverage() {
    return new Coverage(bounded, scanned, excluded, count);
  }

  /** Returns the samples after one sample, up to and with a later one. */
  List<Sample> scan(RootSample start, RootSample end) {
    spent = 0;
    fruitless = 0;
    List<Sample> samples = new ArrayList<>();
    Deque<Step> ahead = new ArrayDeque<>(List.of(new Step(end, 0)));
    RootSample from = start;

    int lastResolved = 0;
    while (!ahead.isEmpty() && spent < budget && samples.size() - lastResolved < MOST_UNRESOLVED) {
      Step step = ahead.pop();
      RootSample to = step.to;
      double width = to.value() - from.value();
      boolean resolved = isResolved(from, to);
      if (!isShort(from, to, resolved)) {
        RootSample middle = take(from.value() + SPLIT * width, from.value() + OTHER_SPLIT * width);
        boolean settled = resolved && StepCriterion.isSettled(from, middle, to);
        if (!settled || !isFinal(List.of(from, middle, to), step.settledAround)) {
          int settledAround = settled ? step.settledAround + 1 : 0;
          ahead.push(new Step(to, settledAround));
          ahead.push(new Step(middle, settledAround));
          continue;
        }
        samples.add(leadingOnly(middle));
      }

      scanned += from.status().hasValue() && to.status().hasValue() ? width : 0;
      samples.add(leadingOnly(to));
      from = to;
      lastResolved = resolved ? samples.size() : lastResolved;
    }
    boolean unbounded = samples.size() - lastResolved >= MOST_UNRESOLVED;
    if (unbounded) {
      samples.subList(lastResolved, samples.size()).clear();
    }
    if (unbounded || !ahead.isEmpty()) {
      Spectrum unknown =
          Spectrum.failed(
              Reason.WORK_LIMIT,
              !unbounded
                  ? "the search ran out of steps here; try this stretch as a range of its own"
                  : "no bound was found on how fast the system changes with the parameter, however"
                      + " short the step; a map gives the verdict at single values");
      double known = samples.isEmpty() ? start.value() : samples.get(samples.size() - 1).value();
      samples.add(new Sample(known, unknown));
      samples.add(new Sample(end.value(), unknown));
      samples.add(leadingOnly(end));
    }
    return samples;
  }

  /** Returns whether the expressions, if there are any, hide nothing between a step's samples. */
  private boolean isResolved(RootSample from, RootSample to) {
    Optional<LoopChange> change =
        solver.change(new double[] {from.value()}, new double[] {to.value()});
    bounded &= change.isPresent();
    return change.map(own -> own.turn() <= RootSample.RESOLVED && !own.isNearLimit()).orElse(true);
  }

  /**
   * Returns whether a step whose watched roots are settled needs no further sample.
   *
   * @param settledAround how many of the steps that it is part of were settled too
   */
  private boolean isFinal(List<RootSample> step, int settledAround) {
    boolean unwatchedMatter =
        settledAround > 0
            && step.stream().anyMatch(sample -> sample.status() == Status.STABLE)
            && step.stream().anyMatch(sample -> Double.isFinite(sample.spectrum().bound()));
    boolean mayExclude =
        bounded
            && step.get(1).status() != Status.MARGINAL
            && step.stream().allMatch(sample -> sample.status() == step.get(1).status());
    SmallGain.Finding finding = SmallGain.Finding.NONE;
    if ((mayExclude || unwatchedMatter) && fruitless < MOST_FRUITLESS) {
      finding = SmallGain.of(step, unwatchedMatter);
      fruitless += finding == SmallGain.Finding.NONE ? 1 : 0;
    }
    if (finding == SmallGain.Finding.EXCLUDED && mayExclude) {
      excluded += step.get(2).value() - step.get(0).value();
      return true;
    }
    if (!unwatchedMatter || settledAround > MOST_FOR_UNWATCHED) {
      // Three samples can agree by chance, so each half of a settled step must be settled too.
      return settledAround > 0;
    }
    return finding == SmallGain.Finding.NONE
        ? step.get(0).isSteadyBehind(step.get(1)) && step.get(1).isSteadyBehind(step.get(2))
        : finding != SmallGain.Finding.ELSEWHERE;
  }

  private boolean isShort(RootSample from, RootSample to, boolean resolved) {
    double width = to.value() - from.value();
    if (from.status() == to.status() && !from.status().hasValue()) {
      boolean invalid = from.status() == Status.INVALID;
      if (resolved || !invalid) {
        return width <= range * (invalid ? INVALID_STEP : FAILED_STEP)
            || width <= SHORTEST * Math.abs(from.value());
      }
    }
    boolean failed = from.status() == Status.FAILED || to.status() == Status.FAILED;
    double size = Math.max(NEAR_ZERO * range, Math.abs(from.value()));
    return width <= size * (failed ? SHORTEST_AT_FAILURE : SHORTEST);
  }

  /** Drops the roots behind the leading one, since a scan may keep a million samples. */
  static Sample leadingOnly(RootSample rootSample) {
    Spectrum all = rootSample.spectrum();
    if (all.roots().size() < 2 || Double.isFinite(all.strongBound())) {
      return rootSample.sample();
    }
    Spectrum leading = Spectrum.of(all.roots().subList(0, 1), all.re(), "");
    return leading.status() == all.status()
        ? new Sample(rootSample.value(), leading)
        : rootSample.sample();
  }

  /** The step from the last finished sample, and how many that it is part of were settled. */
  private record Step(RootSample to, int settledAround) {}
}
