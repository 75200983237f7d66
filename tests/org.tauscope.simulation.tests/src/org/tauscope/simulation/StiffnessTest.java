package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.simulation.Specs.assertSays;
import static org.tauscope.simulation.Specs.result;
import static org.tauscope.simulation.Specs.trajectory;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;

/** Stiff systems take few steps, and lose no accuracy. */
class StiffnessTest {
  private static SimulationResult stiff(String spec, int mostSteps) {
    SimulationResult result = result(spec);
    assertEquals(List.of("dormand-prince", "radau"), result.solvers());
    assertTrue(Specs.steps(result) < mostSteps, Specs.steps(result) + " steps");
    return result;
  }

  /** To first order in the delay d, x = sin(t + d - 1 / rate). */
  @Test
  void stiffnessMayActThroughADelayShorterThanTheStep() {
    Trajectory found =
        stiff(
                "system { x' = 1e6 * (sin(t) - x(t - 1e-7)) } simulate s { until = 20 step = 20 history = 0 }",
                2000)
            .panels()
            .get(0);
    assertEquals(Math.sin(20 + 1e-7 - 1e-6), found.state(1, 0), 1e-8);
  }

  /** Dorodnitsyn's expansion gives the period 1613.706 + 0.701 - 0.005 - 0.001. */
  @Test
  void relaxationOscillationChangesMethodBackAndForth() {
    SimulationResult result =
        stiff(
            "system { x'' = 1000 * (1 - x^2) * x' - x } simulate s { until = 20000 history = [2, 0] }",
            20_000);
    assertEquals(1614.401, (Double) Specs.outcome(result, "period"), 2e-3);
    assertSays("Radau", result);
  }

  @Test
  void layerThinnerThanTheTimeCanTellIsPassed() {
    Trajectory found =
        stiff(
                "system { x' = 1e12 * (sign(sin(t / 1e5)) - x) } simulate s { until = 1e6 step = 5e5 history = 0 }",
                1000)
            .panels()
            .get(0);
    assertEquals(-1, found.state(1, 0), 1e-9);
  }

  @Test
  void fastFilterBehindMemoryIsAsGoodAsNone() {
    String spec =
        Specs.FOCUS
            + "line l { gain = 0.3 delay = 1 memory = 0.5 %s } simulate s { until = 8 step = 8 }";
    assertEquals(
        trajectory(spec.formatted("")).state(1, 0),
        stiff(spec.formatted("lowpass = 1e10"), 3000).panels().get(0).state(1, 0),
        1e-8);
  }

  /**
   * The first mode of the heat equation on 200 points keeps its shape, and the matrix is sparse.
   */
  @Test
  void largeSparseSystemIsFactoredAsSuch() {
    int n = 200;
    double factor = (n + 1) * (n + 1) / 10.0;
    String equations =
        IntStream.rangeClosed(1, n)
            .mapToObj(
                k ->
                    "u%d' = %s * (%s - 2 * u%d + %s)"
                        .formatted(
                            k,
                            factor,
                            k == 1 ? "0" : "u" + (k - 1),
                            k,
                            k == n ? "0" : "u" + (k + 1)))
            .collect(Collectors.joining("\n"));
    String history =
        IntStream.rangeClosed(1, n)
            .mapToObj(k -> "sin(pi * " + k + " / " + (n + 1) + ")")
            .collect(Collectors.joining(", "));
    Trajectory found =
        stiff(
                "system {\n"
                    + equations
                    + "\n} simulate s { until = 5 step = 5 history = ["
                    + history
                    + "] }",
                500)
            .panels()
            .get(0);
    double rate = 4 * factor * Math.pow(Math.sin(Math.PI / 2 / (n + 1)), 2);
    assertEquals(Math.exp(-5 * rate), found.state(1, 99) / found.state(0, 99), 1e-9);
  }
}
