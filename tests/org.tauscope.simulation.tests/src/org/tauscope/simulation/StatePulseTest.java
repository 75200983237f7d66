package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;

/** Smooth pulses whose place or width depends on a state, against their areas in closed form. */
class StatePulseTest {
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  private static void assertArea(double area, String pulse) {
    SimulationResult result =
        Specs.result(
            "system { x' = %s; y' = 0; c' = 1 } simulate s { until = 100 history = [0, 1, 0] }"
                .formatted(pulse));
    Trajectory found = result.panels().get(0);
    assertEquals(Trajectory.Ending.COMPLETE, found.ending(), pulse + found.note());
    assertEquals(area, found.state(found.size() - 1, 0), 1e-6 * area, pulse);
    assertFalse(String.join(" ", result.summary()).contains("only sampled"), pulse);
  }

  @Test
  void gaussianIsFound() {
    assertArea(ROOT_PI, "1e4 * exp(-(t - 73.3)^2 / (1e-8 * y))");
    assertArea(ROOT_PI, "1e4 * exp(-((c - 73.3) / 1e-4)^2)");
    assertArea(ROOT_PI, "1e4 * exp(-((c(t - 7) - 73.3) / 1e-4)^2)");
    assertArea(ROOT_PI, "if(c > 50, 1e4 * exp(-(abs(c - 20) - 53.3)^2 / 1e-8), 0)");
  }

  @Test
  void otherShapesAreFound() {
    assertArea(2, "1e4 / cosh((c - 73.3) / 1e-4)^2");
    assertArea(2, "1e3 * (tanh((c - 73.3) / 1e-4) - tanh((c - 73.301) / 1e-4))");
    assertArea(Math.PI / 4 / Math.sin(Math.PI / 8), "1e4 / (1 + ((c - 73.3) / 1e-4)^8)");
  }

  @Test
  void boundsThatStayWideAreOwnedUpTo() {
    Specs.assertSays(
        "only sampled",
        Specs.result(
            "system { x' = exp(1e6 * (sin(c)^2 + cos(c)^2 - 1)); c' = 1 }"
                + " simulate s { until = 100 history = 0 }"));
  }

  @Test
  void aSweepOwnsUpToThemToo() {
    Specs.assertSays(
        "only sampled",
        Specs.run(
            "param a = 1 system { x' = a * exp(1e6 * (sin(c)^2 + cos(c)^2 - 1)); c' = 1 }"
                + " simulate s { sweep a from 1 to 2 points 2; until = 100; history = 0 }"));
  }
}
