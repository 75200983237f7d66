package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.simulation.Specs.FOCUS;
import static org.tauscope.simulation.Specs.assertSolution;
import static org.tauscope.simulation.Specs.trajectory;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.result.Trajectory;

/** Trajectories against closed forms, and against the same system written in another way. */
class AccuracyTest {
  private static final String RUN = " simulate s { until = 8 step = 0.25 history = [1, 0] }";

  private static void assertSame(String spec, String other, double tolerance) {
    Trajectory expected = trajectory(spec);
    Trajectory found = trajectory(other);
    assertEquals(33, found.size(), found.note());
    for (int row = 0; row < found.size(); row++) {
      assertEquals(expected.state(row, 0), found.state(row, 0), tolerance, "row " + row);
    }
  }

  @Test
  void jumpAtTheStartIsPassedOnExactly() {
    assertSolution(
        t -> {
          double sum = 0;
          for (int k = 0; k <= t; k++) {
            sum += Math.pow(k - t, k) / Gamma.gamma(k + 1);
          }
          return sum;
        },
        "system { x' = -x(t - 1) } simulate s { until = 7 step = 0.1 history = 0 initial = 1 }");
  }

  /** While only the constant history and the first ramp are read, x is a moment of the delay. */
  @Test
  void singularDensitiesAreIntegratedAcrossAJump() {
    // x' = P(delay > t) = 1 - acos(3 - 2 t) / pi for the arcsine law on [1, 2], if x stays unread.
    assertSolution(
        t -> {
          double c = Math.min(1, 3 - 2 * t);
          return t - (Math.sqrt(1 - c * c) - c * Math.acos(c)) / (2 * Math.PI);
        },
        "system { x' = y(t - sine(1.5, 0.5)) y' = -y + y(t - 0) }"
            + " simulate s { until = 2 step = 0.1 history = [0, 1] initial = [0, 0] }");
    assertSolution(
        t -> t * Gamma.regularizedGammaQ(0.4, 0.4 * t) + Gamma.regularizedGammaP(1.4, 0.4 * t),
        "system { A = [0, 0; 0, 0] delayed [0, 1; 0, 0] by gamma(1, 0.4) }"
            + " simulate s { until = 3 step = 0.25 history = [0, 1] initial = [0, 0] }");
  }

  /** The values invert the Laplace transform, by Talbot's method in mpmath. */
  @Test
  void gammaDelayOfTinyShapeHasWeightNearerToZeroThanDoublesGo() {
    Trajectory found =
        trajectory(
            "system { x' = -x(t - gamma(2, 0.02)) } simulate s { until = 10 step = 5 history = 1 }");
    assertEquals(-0.053241532373602272, found.state(1, 0), 1e-9);
    assertEquals(-0.04169865110966063, found.state(2, 0), 1e-9);
  }

  @Test
  void smallStateThatCannotBeRoundingKeepsItsRelativeAccuracy() {
    assertSolution(
        t -> Math.exp(t * t / 2 - 20 * t),
        "system { y' = (s - 20) * y; s' = 1e9 * (t - s) + 1 } simulate s { until = 40 step = 40 history = [1, 0] }");
  }

  @Test
  void roundingInTheEquationsIsNotChased() {
    Result result =
        Specs.result("system { x' = 1 - exp(x(t - 1)) } simulate s { until = 1000 history = 0.5 }");
    assertTrue(Specs.steps(result) < 2000, Specs.steps(result) + " steps");
  }

  @Test
  void zeroIsReachedInAFiniteTime() {
    assertSolution(
        t -> Math.pow(Math.max(0, 1 - t / 2), 2),
        "system { x' = -sqrt(x); y' = 1 } simulate s { until = 4 step = 0.25 history = 1 }");
  }

  @Test
  void gammaDelayOfWholeShapeIsAChainOfFilters() {
    assertSame(
        "system { x' = x * (1 - b) a' = 2 * (x - a) b' = 2 * (a - b) }"
            + " simulate s { until = 8 step = 0.25 history = [0.2, 0.2, 0.2] }",
        "system { x' = x * (1 - x(t - gamma(1, 2))) }"
            + " simulate s { until = 8 step = 0.25 history = 0.2 }",
        5e-8);
  }

  @Test
  void lowpassIsAFilterState() {
    assertSame(
        "system { x' = 0.1 * x + pi * y + f y' = -pi * x + 0.1 * y"
            + " f' = 8 * (0.9 * (x(t - 1.1) - x(t - 0.1)) - f) }"
            + " simulate s { until = 8 step = 0.25 history = [1, 0, 0] }",
        FOCUS
            + "line l { gain = 0.9 coupling = diagonal(1, 0) delay = 1 latency = 0.1 lowpass = 8 }"
            + RUN,
        5e-8);
  }

  @Test
  void memoryIsASeriesOfLines() {
    StringBuilder series = new StringBuilder(FOCUS);
    for (int k = 0; k < 7; k++) {
      series.append(
          "line l%d { gain = 0.5 * 0.6^%d delay = 1.3 latency = 0.1 + 1.3 * %d }"
              .formatted(k, k, k));
    }
    String jump = RUN.replace("}", "initial = [0, 1] }");
    assertSame(
        series + jump,
        FOCUS + "line l { gain = 0.5 delay = 1.3 latency = 0.1 memory = 0.6 }" + jump,
        5e-8);
  }

  @Test
  void declaredKernelsMatchTheBuiltInOnes() {
    String line = FOCUS + "line l { delay = %s }" + RUN;
    assertSame(
        line.formatted("uniform(0, 2)"),
        "density flat(s) = 3 from 0 to 2 " + line.formatted("flat"),
        1e-8);
    for (String frequency : List.of("5", "inf")) {
      assertSame(
          line.formatted("sawtooth(1, 1, " + frequency + ")"),
          "waveform fall(u) = 1 - u / pi " + line.formatted("fall(1, -1, " + frequency + ")"),
          1e-8);
    }
  }

  /** To first order in the delay, the line adds -gain · delay · x'. */
  @Test
  void delayFarShorterThanAStepDoesNotShortenIt() {
    String spec =
        "system { A = [-1] } line l { gain = 2 delay = 1e-6 } simulate s { until = 5 history = 1 }";
    assertSolution(t -> Math.exp(-t / (1 + 2e-6)), spec);
    assertTrue(Specs.steps(Specs.result(spec)) < 1000);
  }

  /** A delay of t itself reads x(0) for ever, although it starts at zero. */
  @Test
  void delayThatReachesZero() {
    assertSolution(
        t -> 2 - 2 * t,
        "system { x' = -x(t - sawtooth(1, 1, frequency = pi)) } simulate s { until = 2 step = 0.1 history = 2 }");
    String line = FOCUS + "line l { delay = sine(1, 1, frequency = 3) }";
    assertSame(line + RUN.replace("}", "tolerance = 1e-12 }"), line + RUN, 5e-8);
  }

  @Test
  void controlComesOnAtItsStartAndForceIsReported() {
    Trajectory found =
        trajectory(
            "system { A = [1] } line l { gain = 3 delay = 5 } simulate s { until = 2 step = 0.5 start = 1 history = 1 }");
    assertEquals(0, found.force(1, 0));
    assertEquals(3 * (1 - Math.E), found.force(2, 0), 1e-8);
    assertEquals(1.5 + (Math.E - 1.5) * Math.exp(-2), found.state(4, 0), 1e-8);
  }

  @Test
  void unitsDoNotMatterAndDecayKeepsItsRelativeAccuracy() {
    Trajectory found =
        trajectory(
            "system { A = [-1e9, 0; 0, -5e8] } simulate s { until = 2e-7 step = 1e-7 history = [1e-30, 1e24] }");
    assertEquals(1, found.state(2, 1) / (1e24 * Math.exp(-100)), 1e-6);
  }

  @Test
  void periodicForcingFromRest() {
    assertSolution(
        t -> Math.PI - Math.abs(Math.PI - t % (2 * Math.PI)),
        "system { x' = sign(sin(t)) period = 2 * pi } simulate s { until = 10 step = 0.5 history = 0 }");
  }
}
