package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.simulation.Specs.assertSays;
import static org.tauscope.simulation.Specs.assertSolution;
import static org.tauscope.simulation.Specs.result;
import static org.tauscope.simulation.Specs.trajectory;

import org.junit.jupiter.api.Test;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;

/** Delays that depend on the time and the state, and signals that have a past of their own. */
class VariableDelayTest {
  /** Neves's y' = y y(ln y) / t, shifted by 1, has breaking points at e and e². */
  @Test
  void stateDependentDelayCrossesItsBreakingPoints() {
    assertSolution(
        shifted -> {
          double t = shifted + 1;
          return t <= Math.E
              ? t
              : t <= Math.E * Math.E
                  ? Math.exp(t / Math.E)
                  : Math.pow(Math.E / (3 - Math.log(t)), Math.E);
        },
        "system { y' = y * y(t - (t + 1 - log(y))) / (t + 1) } simulate s { until = 9 step = 0.5 history = 1 }");
  }

  @Test
  void pantographDelayVanishesAtTheStart() {
    assertSolution(
        t -> {
          double sum = 0;
          double term = 1;
          for (int k = 0; k < 30; k++) {
            sum += term;
            term *= -t / (k + 1) / Math.pow(2, k);
          }
          return sum;
        },
        "system { x' = -x(t - t / 2) } simulate s { until = 10 step = 0.5 history = 1 }");
  }

  @Test
  void sampleAndHoldIsADelayThatJumps() {
    assertSolution(
        t -> Math.pow(-0.5, Math.floor(t)) * (1 - 1.5 * (t % 1)),
        "system { x' = -1.5 * x(t - mod(t, 1)) } simulate s { until = 6 step = 0.25 history = 1 }");
  }

  @Test
  void readTimeMayTouchABreakingPointOrStandOnIt() {
    assertSolution(
        t -> Math.sin(t) + 1,
        "system { y' = cos(t) * y(t - (t - y + 2)) } simulate s { until = 50 step = 1 history = 1 }");
    assertSolution(
        t -> 0,
        "system { y' = x(t - (1 + x(t - 1))); x' = 1 } simulate s { until = 4 step = 1 history = [0, t] }");
  }

  @Test
  void delayThatTurnsNegativeGetsItsTimeAndTheRowsAreKept() {
    SimulationResult result =
        result(
            "system { x' = -x(t - 2 * cos(t)) } simulate s { until = 5 step = 0.5 history = 1 }");
    assertSays("stopped at t = 1.571: the delay in x(t - 2 * cos(t)) turns negative", result);
    assertEquals(4, result.panels().get(0).size());
    assertTrue(result.hasFailures());
  }

  /** The mean of sin² under the exponential distribution is 1/2 - (cos 2t + 2 sin 2t) / 10. */
  @Test
  void pastOfANamedTermFollowsFromTheHistory() {
    assertSolution(
        t -> t / 2 - (Math.sin(2 * t) / 2 + 1 - Math.cos(2 * t)) / 10,
        "system { w = x^2; y' = w(t - gamma(1, 1)); x' = cos(t) } simulate s { until = 3 step = 0.5 history = [0, sin(t)] }");
  }

  /** The mean of the relay over the delays ramps from 1 to -1, which rounds the corners off. */
  @Test
  void namedTermMayJumpBehindADistributedDelay() {
    Trajectory found =
        trajectory(
            "system { w = sign(x); x' = -w(t - uniform(0.5, 1.5)) } simulate s { until = 10 step = 2 history = 1 }");
    assertEquals(-0.75, found.state(5, 0), 1e-9);
  }
}
