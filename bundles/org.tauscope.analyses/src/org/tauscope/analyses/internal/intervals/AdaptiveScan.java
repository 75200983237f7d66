package org.tauscope.analyses.internal.intervals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.analyses.internal.stability.Sample;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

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

  private final PointSolver solver;
  private final double range;
  private final int count;
  private int spent;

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

  /** Returns the samples after one sample, up to and with a later one. */
  List<Sample> scan(RootSample start, RootSample end) {
    spent = 0;
    List<Sample> samples = new ArrayList<>();
    Deque<Step> ahead = new ArrayDeque<>(List.of(new Step(end, false)));
    RootSample from = start;
    while (!ahead.isEmpty() && spent < BUDGET) {
      Step step = ahead.pop();
      RootSample to = step.to;
      if (!isShort(from, to)) {
        double width = to.value() - from.value();
        RootSample middle = take(from.value() + SPLIT * width, from.value() + OTHER_SPLIT * width);
        boolean settled = StepCriterion.isSettled(from, middle, to);
        // Three samples can agree by chance, so each half of a settled step must be settled too.
        if (!settled || !step.withinSettled) {
          ahead.push(new Step(to, settled));
          ahead.push(new Step(middle, settled));
          continue;
        }
        samples.add(leadingOnly(middle));
      }
      samples.add(leadingOnly(to));
      from = to;
    }
    if (!ahead.isEmpty()) {
      Spectrum unknown =
          Spectrum.failed(
              Reason.WORK_LIMIT,
              "the search ran out of steps here; try this stretch as a range of its own");
      samples.add(new Sample(from.value(), unknown));
      samples.add(new Sample(end.value(), unknown));
      samples.add(leadingOnly(end));
    }
    return samples;
  }

  private boolean isShort(RootSample from, RootSample to) {
    double width = to.value() - from.value();
    if (from.status() == to.status() && !from.status().hasValue()) {
      return width <= range * (from.status() == Status.INVALID ? INVALID_STEP : FAILED_STEP)
          || width <= SHORTEST * Math.abs(from.value());
    }
    boolean failed = from.status() == Status.FAILED || to.status() == Status.FAILED;
    double size = Math.max(NEAR_ZERO * range, Math.abs(from.value()));
    return width <= size * (failed ? SHORTEST_AT_FAILURE : SHORTEST);
  }

  /** Drops the roots behind the leading one, since a scan may keep a million samples. */
  static Sample leadingOnly(RootSample rootSample) {
    Spectrum all = rootSample.spectrum();
    if (all.roots().size() < 2) {
      return rootSample.sample();
    }
    Spectrum leading = Spectrum.of(all.roots().subList(0, 1), all.re(), "");
    return leading.status() == all.status()
        ? new Sample(rootSample.value(), leading)
        : rootSample.sample();
  }

  /** The step from the last finished sample, and whether it is half of one that was settled. */
  private record Step(RootSample to, boolean withinSettled) {}
}
