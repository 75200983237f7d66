package org.tauscope.core.internal.equilibrium;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.expression.FunctionBounds;
import org.tauscope.numerics.expression.PiecewiseFunction;

/**
 * Checks a state that solves periodic equations at one time against the rest of the period, pulses
 * included. The parameters are those at the end of the path. One thread uses an instance.
 */
final class RestCheck {
  private static final int EVEN_PHASES = 7;

  /** A residual of so many roundings is none. */
  private static final double SLACK = 1e4;

  /** Along a direction in which a root is multiple, the slope changes by about its own size. */
  private static final double SLOPE_CHANGES = 8;

  /**
   * What the period shows.
   *
   * @param driven a time at which the state does not rest
   * @param singular whether one direction leaves the equations unchanged at all times
   */
  record Finding(OptionalDouble driven, boolean singular) {}

  private final SteadySlots equations;
  private final SteadyEquations steady;
  private @Nullable PiecewiseFunction inTime;

  RestCheck(SteadySlots equations, SteadyEquations steady) {
    this.equations = equations;
    this.steady = steady;
  }

  /**
   * Checks a state.
   *
   * @param doubt how far a singular state may lie from the true one; otherwise null
   */
  Finding of(double[] state, double @Nullable [] doubt, double[] numbers, double period) {
    if (doubt == null && steady.isZeroUntil(state, period)) {
      return new Finding(OptionalDouble.empty(), false);
    }
    double[] times = times(numbers, period);
    boolean singular = doubt != null && Arrays.stream(times).allMatch(t -> isFlat(state, doubt, t));
    double[] allowed = singular && doubt != null ? doubt : new double[state.length];
    return new Finding(
        Arrays.stream(times).filter(time -> !rests(state, allowed, time)).findFirst(), singular);
  }

  /** Returns some even phases, and a time in each span on which the terms of t hide nothing. */
  private double[] times(double[] numbers, double period) {
    try {
      if (inTime == null) {
        int[] parts = equations.tape.partsInTime(equations.steadyRates);
        inTime = new PiecewiseFunction(equations.tape, equations.time, parts);
      }
      FunctionBounds bounds = inTime.at(numbers);
      double[] ends = bounds.spans(0, period, bounds.switches(0, period));
      return DoubleStream.concat(
              IntStream.range(0, EVEN_PHASES).mapToDouble(k -> period * (k + 0.4873) / EVEN_PHASES),
              IntStream.range(1, ends.length)
                  .mapToDouble(k -> 0.5127 * ends[k - 1] + 0.4873 * ends[k]))
          .toArray();
    } catch (Budget.ExhaustedException tooMuch) {
      throw new InvalidSystemException(
          "an expression of t switches or varies too often to show that the state can rest");
    }
  }

  private boolean rests(double[] state, double[] doubt, double time) {
    if (!evaluate(state, time)) {
      return false;
    }
    double[] slope = slopeAlong(doubt);
    return IntStream.range(0, steady.n)
        .allMatch(i -> Math.abs(steady.residual[i]) <= noise(i) + Math.abs(slope[i]));
  }

  private boolean isFlat(double[] state, double[] doubt, double time) {
    double[] moved = state.clone();
    Arrays.setAll(moved, i -> state[i] + doubt[i]);
    evaluate(moved, time);
    double[] beside = slopeAlong(doubt);
    evaluate(state, time);
    double[] slope = slopeAlong(doubt);
    return IntStream.range(0, steady.n)
        .allMatch(
            i -> Math.abs(slope[i]) <= SLOPE_CHANGES * Math.abs(beside[i] - slope[i]) + noise(i));
  }

  private boolean evaluate(double[] state, double time) {
    steady.renewBudget();
    steady.setTime(time);
    return steady.evaluate(state, 1);
  }

  private double[] slopeAlong(double[] direction) {
    int n = steady.n;
    double[] slope = new double[n];
    for (int k = 0; k < n * n; k++) {
      slope[k / n] += direction[k % n] == 0 ? 0 : steady.jacobian[k] * direction[k % n];
    }
    return slope;
  }

  private double noise(int equation) {
    return SLACK * SteadyEquations.ROUNDING * steady.terms[equation];
  }
}
