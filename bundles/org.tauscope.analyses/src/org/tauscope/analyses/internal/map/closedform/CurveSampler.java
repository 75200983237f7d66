package org.tauscope.analyses.internal.map.closedform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.analyses.internal.map.closedform.FormulaProblem.Answer;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.continuation.Bounds;
import org.tauscope.numerics.continuation.CurveFollower;

/** Samples parametric curves, and gathers the parts that pass through a plane's range in runs. */
final class CurveSampler {
  /** The shortest step, as a share of the parameter's range; curves end like its square root. */
  private static final double SHORTEST = 5e-15;

  private static final int MOST_EVALUATIONS = 300_000;

  private final FocusPlane plane;
  private final List<List<ImaginaryRoot>> runs = new ArrayList<>();
  private final Budget budget = new Budget(MOST_EVALUATIONS, () -> {});

  /** The answer, before it was unwrapped, at which the last run ends. */
  private @Nullable ImaginaryRoot end;

  CurveSampler(FocusPlane plane) {
    this.plane = plane;
  }

  /** Unbroken runs of one stroke, along which angles are continuous. */
  List<List<ImaginaryRoot>> runs() {
    return runs;
  }

  /** Adds the runs of a curve, or throws {@link Budget.ExhaustedException}. */
  void trace(ParametricCurve curve) {
    List<Double> seeds = curve.seeds();
    double shortest = SHORTEST * (seeds.get(seeds.size() - 1) - seeds.get(0));
    FormulaProblem problem = new FormulaProblem(plane, curve, shortest, budget);
    Answer before = problem.at(seeds.get(0));
    for (int i = 1; i < seeds.size(); i++) {
      List<Answer> forward = follow(problem, before, seeds.get(i));
      add(problem, forward);
      before = forward.isEmpty() ? null : forward.get(forward.size() - 1);
      double reached = before == null ? seeds.get(i - 1) : before.parameter();
      if (reached < seeds.get(i)) {
        // The curve breaks off between these seeds, so the rest is reached from the other side.
        before = problem.at(seeds.get(i));
        List<Answer> backward = follow(problem, before, reached);
        Collections.reverse(backward);
        add(problem, backward);
      }
    }
    end = null;
  }

  /** Returns the points from a start as far towards a goal as the curve goes on. */
  private static List<Answer> follow(FormulaProblem problem, @Nullable Answer start, double goal) {
    List<Answer> points = new ArrayList<>();
    if (start != null) {
      points.add(start);
      double from = start.parameter();
      // A first step beyond the goal is cut short there, and so ends on it exactly.
      CurveFollower<Answer> follower =
          new CurveFollower<>(problem, start, new double[] {goal - from}, 2 * Math.abs(goal - from))
              .within(Bounds.NONE.and(0, Math.min(from, goal), Math.max(from, goal)));
      while (follower.next() != null) {
        points.add(follower.point());
      }
    }
    return points;
  }

  private void add(FormulaProblem problem, List<Answer> points) {
    for (int i = 1; i < points.size(); i++) {
      if (!problem.isOutOfSight(points.get(i - 1).root(), points.get(i).root())) {
        join(points.get(i - 1).root(), points.get(i).root());
      }
    }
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
            plane.first().unwrapped(to.first(), last.first()),
            plane.second().unwrapped(to.second(), last.second()),
            to.dashed()));
    end = to;
  }
}
