package org.tauscope.simulation.internal.integration;

import java.util.List;
import org.tauscope.core.loop.ClosedLoop;

/**
 * What is to be integrated, from t = 0 on.
 *
 * @param history the states before time 0
 * @param initial the states at time 0
 * @param units a typical, positive size of each state
 * @param start when the control comes on
 * @param tolerance the relative error allowed in one step
 * @param mostSteps the work allowed, in attempted steps; reading the past counts as well
 */
public record InitialValueProblem(
    ClosedLoop loop,
    InitialFunction history,
    List<Double> initial,
    List<Double> units,
    double start,
    double until,
    double tolerance,
    double mostSteps) {
  /** Returns the same problem with another tolerance and limit on work. */
  public InitialValueProblem within(double error, double steps) {
    return new InitialValueProblem(loop, history, initial, units, start, until, error, steps);
  }

  InitialValueProblem endingAt(double end) {
    return new InitialValueProblem(loop, history, initial, units, start, end, tolerance, mostSteps);
  }
}
