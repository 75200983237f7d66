package org.tauscope.core.internal.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows a solution along the path of a {@link SteadyEquations}. A step counts only if the
 * Jacobian is regular all over it, so the steps shrink toward a fold and never land on another
 * branch.
 */
final class Continuation {
  private static final int NEWTON_STEPS = 8;
  private static final int SINGULAR_NEWTON_STEPS = 100;
  private static final int STEP_BUDGET = 4000;

  /** The branch is stuck when its step is this share of the way to the path's nearer end. */
  private static final double STUCK = 1e-8;

  /** The share of the path that is leapt where two branches cross. */
  private static final double LEAP = 1e-5;

  /** The miss allowed after a leap. A branch that ends like a square root misses by 0.2 or more. */
  private static final double STRAIGHT = 0.01;

  /** A solution, and its place on the path. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Point(double[] x, double s) {}

  private final SteadyEquations steady;
  private final Newton newton;
  private final List<Point> trail = new ArrayList<>();
  private int budget;

  Continuation(SteadyEquations steady, Newton newton) {
    this.steady = steady;
    this.newton = newton;
  }

  /** Returns the last point of the branch through a solution at s = 0; its s is 1 unless lost. */
  Point follow(double[] home) {
    steady.resetWork();
    if (stays(home, 1) && stays(home, 0.382) && stays(home, 0.786)) {
      return new Point(home, 1);
    }
    budget = STEP_BUDGET;
    Point start = new Point(home, 0);
    while (true) {
      trail.clear();
      Point end = advance(start, 1);
      Point beyond = end.s() == 1 ? null : leap(start, end.s());
      if (beyond == null) {
        return end;
      }
      start = beyond;
    }
  }

  /** Returns whether the last branch was given up for its cost, and not because it ends. */
  boolean ranOut() {
    return budget <= 0 || steady.isExhausted();
  }

  private boolean stays(double[] x, double s) {
    return steady.evaluate(x, s) && steady.vanishes(4);
  }

  private Point advance(Point start, double goal) {
    Point at = start;
    double step = goal - at.s();
    double growth = 2;
    while (at.s() < goal && step > shortestStep(at.s()) && budget-- > 0) {
      double s = Math.min(goal, at.s() + step);
      double[] x = newton.solve(at.x(), s, Newton.Damping.NONE, NEWTON_STEPS);
      if (x != null && steady.isRegularBetween(at.x(), at.s(), x, s)) {
        at = new Point(x, s);
        trail.add(at);
        step *= growth;
        growth = 2;
      } else {
        step = (s - at.s()) / 4;
        growth = 1;
      }
    }
    return at;
  }

  private static double shortestStep(double s) {
    return Math.max(STUCK * Math.min(s, 1 - s), 8 * Math.ulp(s) + 1e-30);
  }

  /** Passes a singular point if the branch runs straight through it, as at a laser's threshold. */
  private @Nullable Point leap(Point start, double singular) {
    double gap = Math.min(LEAP * singular, (singular - start.s()) / 4);
    if (gap <= 0) {
      return null;
    }
    Point before = start;
    for (Point passed : trail) {
      before = passed.s() <= singular - 2 * gap ? passed : before;
    }
    Point far = advance(before, singular - 2 * gap);
    Point near = advance(far, singular - gap);
    if (near.s() < singular - gap || near.s() <= far.s()) {
      return null;
    }
    double s = Math.min(1, singular + gap);
    double ahead = (s - near.s()) / (near.s() - far.s());
    double[] predicted = new double[steady.n];
    Arrays.setAll(predicted, i -> near.x()[i] + ahead * (near.x()[i] - far.x()[i]));
    double[] x = newton.solve(predicted, s, Newton.Damping.NONE, SINGULAR_NEWTON_STEPS);
    if (x == null) {
      return null;
    }
    double miss = 0;
    double stride = 0;
    for (int i = 0; i < x.length; i++) {
      double scale = Math.abs(start.x()[i]) + Math.abs(far.x()[i]) + Double.MIN_NORMAL;
      miss = Math.max(miss, Math.abs(x[i] - predicted[i]) / scale);
      stride = Math.max(stride, Math.abs(predicted[i] - near.x()[i]) / scale);
    }
    return miss <= STRAIGHT * stride ? new Point(x, s) : null;
  }
}
