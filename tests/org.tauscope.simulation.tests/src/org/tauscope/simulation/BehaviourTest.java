package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.simulation.Specs.assertSays;
import static org.tauscope.simulation.Specs.column;
import static org.tauscope.simulation.Specs.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;

/** What a run is said to do, alone and in sweeps. */
class BehaviourTest {
  private static final String ROESSLER =
      "param c = 5.7 system { x' = -y - z; y' = x + 0.2 * y; z' = 0.2 + z * (x - c) }\n";

  private static void assertBehaviour(String behaviour, String words, String spec) {
    Result result = result(spec);
    assertEquals(behaviour, Specs.behaviour(result), result.summary()::toString);
    assertSays(words, result);
  }

  @Test
  void chaosIsToldFromQuasiPeriodicMotion() {
    assertBehaviour(
        "irregular", "as in chaos", ROESSLER + "simulate s { until = 800 history = 1 }");
    assertBehaviour(
        "irregular",
        "as in chaos",
        "system { x' = -x + 4 * sin(x(t - 20)) } simulate s { until = 1500 history = 0.3 }");
    assertBehaviour(
        "irregular",
        "quasi-periodic",
        "system { x' = -x + sin(t) + sin(sqrt(2) * t) } simulate s { until = 1000 history = 0 }");
  }

  /**
   * Each run of weak chaos differs, and about one in fifty shadows a cycle too closely to be told.
   */
  @Test
  void chaosIsRecognisedWhateverTheRounding() {
    Result result =
        Specs.run(
            "param tau = 1 system { x' = 2 * x(t - tau) / (1 + x(t - tau)^10) - x } simulate s { sweep tau from 1.7 to 1.70000001 points 100 until = 600 history = 0.5 }");
    assertTrue(
        Collections.frequency(column(result, "behaviour"), "irregular") >= 94,
        result.summary()::toString);
  }

  /** The forcing sets the periods: 2π, and 3π for the pendulum, which turns once in each. */
  @Test
  void aCycleBesideADriftIsNotIrregular() {
    assertBehaviour(
        "transient",
        "c keeps moving one way, as a phase or a running total does. The states that do not drift repeat with the period 6.283",
        "system { x' = -x(t - 0.5) + sin(c); c' = 1 } simulate s { until = 400 history = 0 }");
    assertBehaviour(
        "transient",
        "repeat with the period 6.283",
        "system { x' = -x + 2 + sin(t); total' = x } simulate s { until = 400 history = 0 }");
    assertBehaviour(
        "transient",
        "repeat with the period 9.42",
        "system { x'' = -0.5 * x' - sin(x) + 1.35 * cos(2 / 3 * t) } simulate s { until = 2000 history = [0.2, 0] }");
    for (double slope : new double[] {1e-4, 5e-4, 2e-3, 1e-2}) {
      assertBehaviour(
          "transient",
          "",
          "system { x' = -x + sin(t) + %s * t } simulate s { until = 400 history = 0 }"
              .formatted(slope));
    }
  }

  /** These near N = 1 at the rates 0.11 and 0.0095, while the equilibrium found is N = 0. */
  @Test
  void noRateIsMeasuredFromAnotherEquilibrium() {
    String spec =
        "system { N' = %s * N * (1 - N(t - 1)) %s } simulate s { until = %s history = 0.5 }";
    for (String other : List.of(spec.formatted(0.1, "", 40), spec.formatted(1.55, "", 300))) {
      Result result = result(other);
      assertFalse(result.summary().toString().contains("rate"), result.summary()::toString);
    }
    assertBehaviour(
        "transient",
        "decay at a rate of about 0.11",
        spec.formatted(0.1, "equilibrium near N = 1", 60));
  }

  @Test
  void restNeedsMoreThanAPause() {
    assertBehaviour(
        "rest",
        "the equilibrium x = 0",
        "system { x' = -x(t - 1) } simulate s { until = 100 history = 1 }");
    assertBehaviour(
        "transient",
        "which is unstable",
        "system { x' = 5 * x * (1 - x(t - 1)) } simulate s { until = 20 history = 0.5 }");
    assertBehaviour(
        "transient",
        "which is unstable",
        "system { x' = (x - 1) - (x - 1)^3 } simulate s { until = 5 history = 1 + 1e-13 }");
    assertBehaviour(
        "transient", "", "system { x' = mod(t, 60) < 1 } simulate s { until = 100 history = 0 }");
    assertBehaviour(
        "transient",
        "",
        "system { x' = -x + 2 * x(t - 80) } simulate s { until = 70 history = 0 initial = 1 }");
    assertBehaviour(
        "rest", "That is unstable", "system { x' = x - x^3 } simulate s { until = 5 history = 0 }");
  }

  /** The cycle of period 5.8810884556 is the shortest one in Rössler's attractor. */
  @Test
  void pyragasControlIsNoninvasiveOnlyWhenTuned() {
    String spec =
        ROESSLER
            + "line l { gain = 0.2 coupling = diagonal(0, 1, 0) delay = %s } simulate s { until = 1000 history = 1 }";
    assertBehaviour("periodic", "the control is noninvasive", spec.formatted("5.8810884556"));
    assertBehaviour("periodic", "the control is invasive", spec.formatted("5.88"));
  }

  /** The periods double as in Strogatz, Nonlinear Dynamics and Chaos, section 10.6. */
  @Test
  void oneSweepFollowsThePeriodDoublings() {
    Result result =
        Specs.run(
            ROESSLER + "simulate s { sweep c from 2.5 to 5 points 6 until = 1500 history = 1 }");
    assertEquals(
        List.of("periodic", "periodic", "periodic", "periodic", "irregular", "irregular"),
        column(result, "behaviour"));
    assertEquals(
        List.of(1L, 2L, 2L, 4L),
        column(result, "period").stream()
            .limit(4)
            .map(period -> Math.round((Double) period / 5.77))
            .toList());
    assertSays("periodic from 2.5 to 4, irregular from 4.5 to 5", result);
    assertEquals("maxima of x", result.figure().panels().get(0).y().label().plain());
  }

  @Test
  void twoSweepsMapBasinsAndInvalidPoints() {
    List<Double> shares = new ArrayList<>();
    RunContext context =
        new RunContext(Specs.CONTEXT.contributions(), 2, shares::add, Cancellation.NEVER);
    Result result =
        context.run(
            Specs.study(
                    "param d = 1 param a = 1 system { x' = x(t - d) - x^3 } simulate s { sweep d from -1 to 1 points 2 sweep a from -2 to 2 points 2 until = 50 history = a }")
                .analyses()
                .get(0));
    assertEquals(
        List.of("d", "a", "behaviour", "period", "min_x", "max_x"),
        result.tables().get(0).columns());
    assertEquals(List.of("invalid", "invalid", "rest", "rest"), column(result, "behaviour"));
    assertEquals(-1, (Double) column(result, "max_x").get(2), 1e-7);
    assertEquals(1, (Double) column(result, "max_x").get(3), 1e-7);
    assertEquals(List.of(0.25, 0.5, 0.75, 1.0), shares);
    assertSays("The first invalid point is d = -1, a = -2", result);
    assertFalse(result.hasFailures());
  }
}
