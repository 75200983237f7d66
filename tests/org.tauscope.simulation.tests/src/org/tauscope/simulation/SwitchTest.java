package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tauscope.simulation.Specs.assertSays;
import static org.tauscope.simulation.Specs.assertSolution;
import static org.tauscope.simulation.Specs.result;
import static org.tauscope.simulation.Specs.trajectory;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.result.Trajectory.Ending;

/** Switches, pulses and sliding, against closed forms. */
class SwitchTest {
  private static double end(String spec, int state) {
    Trajectory found = trajectory(spec);
    assertEquals(Ending.COMPLETE, found.ending(), found.note());
    return found.state(found.size() - 1, state);
  }

  @Test
  void briefVisitOfAStateToTheOtherSideIsFound() {
    String spec = "system { x' = 1; y' = %s } simulate s { until = %s history = 0 }";
    assertEquals(2e-4, end(spec.formatted("(x - 5)^2 < 1e-8", 100), 1), 1e-12);
    assertEquals(
        100 * 2 * Math.acos(0.99) / 1000,
        end(spec.formatted("sin(1000 * x) > 0.99", "pi / 5"), 1),
        1e-11);
    assertEquals(45, end(spec.formatted("floor(x)", 10), 1), 1e-10);
  }

  @Test
  void spikeInThePastIsRead() {
    String spec =
        "system { x' = -100 * x + exp(-((t - 50) / 0.001)^2); y' = x(t - 300) } simulate s { until = 1e4 history = 0 }";
    assertEquals(1e-5 * Math.sqrt(Math.PI), end(spec, 1), 1e-13);
  }

  @Test
  void pulsesInTheHistoryAreRead() {
    String spec =
        "system { x' = y(t - %s); y' = 0 * y } simulate s { until = 3 history = [0, %s] }";
    assertEquals(1, end(spec.formatted(1, "if(t > -0.5 and t < -0.499999, 1e6, 0)"), 0), 1e-8);
    assertEquals(
        1, end(spec.formatted(1, "exp(-((t + 0.5) / 1e-5)^2) / 1e-5 / sqrt(pi)"), 0), 1e-8);
    assertEquals(
        0.75,
        end(spec.formatted("uniform(0, 2)", "exp(-((t + 0.5) / 1e-3)^2) / 1e-3 / sqrt(pi)"), 0),
        1e-8);
  }

  @Test
  void rowOnASwitchHasTheValueThatTheSpecSays() {
    Result result =
        result(
            "system { on = heaviside(t - 1); early = t <= 1; x' = on } simulate s { until = 2 step = 1 history = 0 }");
    assertEquals(List.of(0.0, 1.0, 1.0), Specs.column(result, "on"));
    assertEquals(List.of(1.0, 1.0, 0.0), Specs.column(result, "early"));
  }

  @Test
  void delayedRelayGivesATriangleWave() {
    assertSolution(
        t -> Math.abs(t % 4 - 2) - 1,
        "system { x' = -sign(x(t - 1)) } simulate s { until = 30 step = 0.25 history = 1 }");
  }

  @Test
  void slidingThermostatHeatsByTheMean() {
    SimulationResult result =
        result(
            "system { heat = if(T < 1, 0.5, 0); T' = heat - 0.1 * T } simulate s { until = 20 step = 10 history = 0 }");
    assertEquals(1, result.panels().get(0).state(2, 0), 1e-8);
    assertEquals(0.1, (Double) Specs.column(result, "heat").get(2), 1e-8);
    assertSays("At t = 2.231 the state begins to slide", result);
  }

  @Test
  void slidingEndsWhenOneSideLetsGo() {
    assertSolution(
        t -> t < 4 ? 0 : (t - 4) * (t - 4) / 8,
        "system { x' = t / 4 - sign(x) } simulate s { until = 8 step = 0.5 history = 0 }");
    assertSolution(
        t -> t < 3 ? Math.max(0, 1 - t) : t - 3,
        "system { x' = 2 * (t > 3) - sign(x) } simulate s { until = 8 step = 0.5 history = 1 }");
  }

  @Test
  void slidingFollowsACurvedSurfaceAndTwoAtOnce() {
    assertSolution(
        t -> Math.max(1, 2 * Math.exp(-t)) * Math.cos(t),
        "system { s = sign(x^2 + y^2 - 1); x' = -y - x * s; y' = x - y * s } simulate s { until = 20 step = 0.5 history = [2, 0] }");
    String both =
        "system { x' = 0.3 * sin(t) - sign(x); y' = 0.5 * cos(t) + x - sign(y) } simulate s { until = 20 history = [1, 3] }";
    assertEquals(0, Math.hypot(end(both, 0), end(both, 1)), 1e-10);
  }

  /** The twisting controller reaches the origin at t = 4.461, after infinitely many switches. */
  @Test
  void chatteringIsNamedAndTheRowsAreKept() {
    SimulationResult result =
        result(
            "system { x'' = -2 * sign(x) - sign(x') } simulate s { until = 20 step = 1 history = [1, 0] }");
    assertSays("stopped at t = 4.461: the equations switch too fast", result);
    assertEquals(5, result.panels().get(0).size());
  }
}
