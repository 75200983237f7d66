package org.tauscope.analyses.internal.map.closedform;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.continuation.ContinuationProblem;
import org.tauscope.numerics.continuation.Prediction;

/** A parametric curve as a curve to follow in its own parameter, in steps that suit a picture. */
final class FormulaProblem implements ContinuationProblem<FormulaProblem.Answer> {
  /** The longest step, as a share of the range. */
  static final double STEP = 0.005;

  /** The formula's answer at a value of its parameter. */
  record Answer(double parameter, ImaginaryRoot root) {}

  private final Coordinate first;
  private final Coordinate second;
  private final DoubleFunction<@Nullable ImaginaryRoot> formula;
  private final double shortest;
  private final Budget budget;

  FormulaProblem(FocusPlane plane, ParametricCurve curve, double shortest, Budget budget) {
    first = plane.first();
    second = plane.second();
    formula = curve.formula();
    this.shortest = shortest;
    this.budget = budget;
  }

  /** Returns the answer at a value of the parameter, or null if there is none. */
  @Nullable Answer at(double parameter) {
    budget.spend(1);
    ImaginaryRoot root = formula.apply(parameter);
    return root != null && root.frequency() != 0 && Double.isFinite(root.first() + root.second())
        ? new Answer(parameter, root)
        : null;
  }

  @Override
  public double[] coordinates(Answer point) {
    return new double[] {point.parameter};
  }

  @Override
  public @Nullable Answer correct(Answer from, Prediction prediction) {
    return at(prediction.place()[0]);
  }

  @Override
  public double[] tangent(Answer point, double[] near) {
    return near;
  }

  @Override
  public boolean accepts(Answer from, Answer to, Prediction prediction) {
    return Math.max(across(from.root, to.root), up(from.root, to.root)) <= STEP
        || isOutOfSight(from.root, to.root);
  }

  @Override
  public double shortestStep(Answer from) {
    return Math.max(shortest, Math.ulp(from.parameter));
  }

  /** Returns whether no copy of either end could reach the range in a step of this size. */
  boolean isOutOfSight(ImaginaryRoot from, ImaginaryRoot to) {
    double across = across(from, to);
    double up = up(from, to);
    return isFar(from, across, up) && isFar(to, across, up);
  }

  private double across(ImaginaryRoot from, ImaginaryRoot to) {
    return first.step(from.first(), from.frequency(), to.first(), to.frequency());
  }

  private double up(ImaginaryRoot from, ImaginaryRoot to) {
    return second.step(from.second(), from.frequency(), to.second(), to.frequency());
  }

  private boolean isFar(ImaginaryRoot point, double across, double up) {
    return isFar(first, point.first(), point.frequency(), across)
        || isFar(second, point.second(), point.frequency(), up);
  }

  private static boolean isFar(
      Coordinate coordinate, double answer, double frequency, double step) {
    return coordinate.firstCopy(answer, frequency, step + STEP)
        > coordinate.lastCopy(answer, frequency, step + STEP);
  }
}
