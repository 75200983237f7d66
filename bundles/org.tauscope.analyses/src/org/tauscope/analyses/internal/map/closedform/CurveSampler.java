package org.tauscope.analyses.internal.map.closedform;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Samples branches in short steps where they pass through a plane's range, by bisection. */
final class CurveSampler {
  /** The longest step, as a share of the range. */
  static final double STEP = 0.005;

  private static final int DEEPEST = 40;
  private static final int MOST_EVALUATIONS = 300_000;

  private final Coordinate first;
  private final Coordinate second;
  private final List<List<ImaginaryRoot>> runs = new ArrayList<>();
  private int evaluations;

  /** The answer, before it was unwrapped, at which the last run ends. */
  private @Nullable ImaginaryRoot end;

  CurveSampler(FocusPlane plane) {
    first = plane.first();
    second = plane.second();
  }

  /** Unbroken runs of one stroke, along which angles are continuous. */
  List<List<ImaginaryRoot>> runs() {
    return runs;
  }

  /** Whether the budget ran out, so that runs are missing. */
  boolean isExhausted() {
    return evaluations > MOST_EVALUATIONS;
  }

  void trace(ParametricCurve branch) {
    List<Double> seeds = branch.seeds();
    ImaginaryRoot before = evaluate(branch, seeds.get(0));
    for (int i = 1; i < seeds.size() && !isExhausted(); i++) {
      ImaginaryRoot after = evaluate(branch, seeds.get(i));
      refine(branch, seeds.get(i - 1), before, seeds.get(i), after, 0);
      before = after;
    }
    end = null;
  }

  private void refine(
      ParametricCurve branch,
      double low,
      @Nullable ImaginaryRoot from,
      double high,
      @Nullable ImaginaryRoot to,
      int depth) {
    if ((from == null && to == null) || isExhausted()) {
      return;
    }
    if (from != null && to != null) {
      double across = first.step(from.first(), from.frequency(), to.first(), to.frequency());
      double up = second.step(from.second(), from.frequency(), to.second(), to.frequency());
      if (isFar(from, across, up) && isFar(to, across, up)) {
        return;
      }
      if (Math.max(across, up) <= STEP) {
        join(from, to);
        return;
      }
    }
    double middle = (low + high) / 2;
    if (depth < DEEPEST && low < middle && middle < high) {
      ImaginaryRoot between = evaluate(branch, middle);
      refine(branch, low, from, middle, between, depth + 1);
      refine(branch, middle, between, high, to, depth + 1);
    }
  }

  /** Whether no copy of a point could reach the range in a step of this size. */
  private boolean isFar(ImaginaryRoot point, double across, double up) {
    return isFar(first, point.first(), point.frequency(), across)
        || isFar(second, point.second(), point.frequency(), up);
  }

  private static boolean isFar(
      Coordinate coordinate, double answer, double frequency, double step) {
    return coordinate.firstCopy(answer, frequency, step + STEP)
        > coordinate.lastCopy(answer, frequency, step + STEP);
  }

  private void join(ImaginaryRoot from, ImaginaryRoot to) {
    if (!from.equals(end) || from.dashed() != to.dashed()) {
      runs.add(
          new ArrayList<>(
              List.of(
                  new ImaginaryRoot(from.frequency(), from.first(), from.second(), to.dashed()))));
    }
    List<ImaginaryRoot> run = runs.get(runs.size() - 1);
    ImaginaryRoot last = run.get(run.size() - 1);
    run.add(
        new ImaginaryRoot(
            to.frequency(),
            first.unwrapped(to.first(), last.first()),
            second.unwrapped(to.second(), last.second()),
            to.dashed()));
    end = to;
  }

  private @Nullable ImaginaryRoot evaluate(ParametricCurve branch, double parameter) {
    evaluations++;
    ImaginaryRoot answer = branch.formula().apply(parameter);
    boolean usable =
        answer != null
            && answer.frequency() != 0
            && Double.isFinite(answer.first() + answer.second());
    return usable ? answer : null;
  }
}
