package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.OperatingPoint;

/** Equations that depend on t: their equilibrium and their period hold between the samples too. */
class PeriodicRestTest {
  private static LinearLoop loop(String system, double home, double p) {
    return Specs.model("param p = %s system { %s }".formatted(home, system))
        .loops(List.of("p"), Cancellation.NEVER)
        .at(p);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + sign(0.01 - mod(t - 0.35, 1))",
        "(abs(mod(t, 1) - 0.37) < 1e-9)",
        "exp(-((mod(t, 1) - 0.37) / 1e-6)^2)",
      })
  void aPulsedForcingLeavesNoEquilibrium(String pulse) {
    String system = "x' = x^2 - x + p * (%s) period = 1".formatted(pulse);
    assertEquals(List.of(0.0), loop(system, 0, 0).point().state());
    InvalidSystemException refusal =
        assertThrows(InvalidSystemException.class, () -> loop(system, 0, 1));
    assertTrue(refusal.reason().contains("drives it"), refusal.reason());
  }

  @ParameterizedTest
  @ValueSource(strings = {"mod(t, 1) > 0.5", "abs(mod(t, 1) - 0.8) < 1e-6"})
  void theEquilibriumIsSoughtWhileTheEquationsAct(String gate) {
    String system = "x' = (%s) * (p - x^2) period = 1 equilibrium near x = 1".formatted(gate);
    assertEquals(3, loop(system, 4, 9).point().state().get(0), 1e-12);
  }

  @Test
  void aFoldOfPeriodicEquationsHasARootAtZero() {
    String system =
        "x' = (1 + 0.5 * cos(t)) * (p - (x - 1)^2) period = 2 * pi equilibrium near x = 2";
    OperatingPoint fold = loop(system, 1, 0).point();
    assertEquals(1, fold.state().get(0), 1e-6);
    assertEquals(1, fold.nullity());
    assertEquals(1, loop(system, 0, 0).point().nullity());
    assertEquals(0, loop(system, 1, 1e-6).point().nullity());
  }

  /** The Jacobian is singular at every time, but both exponents have the real part -1/2. */
  @Test
  void aSingularDirectionThatTurnsIsNoRootAtZero() {
    String system =
        """
        miss = cos(t) * (x - 1) + sin(t) * (y - p)
        x' = -cos(t) * miss  y' = -sin(t) * miss  period = 2 * pi  equilibrium near x = 1, y = 2""";
    assertEquals(0, loop(system, 2, 2).point().nullity());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mod(t, 7) > 6",
        "abs(mod(t, 2) - 1.37) < 1e-5",
        "exp(-((mod(t, 2) - 1.37) / 1e-4)^2)",
        "cos(2 * pi * t / 30 - 2) > 0.999",
        "exp(-((t - 50.5) / 1e-3)^2)",
      })
  void aPulseOfALaterCycleBreaksThePeriod(String pulse) {
    String system = "x' = (p * (%s) - 1) * x period = 1".formatted(pulse);
    InvalidSystemException refusal =
        assertThrows(
            InvalidSystemException.class,
            () -> loop(system, 1, 1).links().get(0).coefficient().bounds());
    assertTrue(refusal.reason().contains("do not repeat"), refusal.reason());
  }

  @Test
  void soDoesOneOfADelay() {
    String system = "x' = -x(t - (1 + p * (abs(mod(t, 2) - 1.6) < 0.1))) period = 1";
    InvalidSystemException refusal =
        assertThrows(InvalidSystemException.class, () -> loop(system, 0, 1));
    assertTrue(refusal.reason().contains("does not repeat"), refusal.reason());
  }

  @Test
  void termsWithALongerPeriodMayRepeatTogether() {
    String system = "x' = (p * (abs(sin(t)) > 0.5) * sin(t) * cos(t) - 1) * x period = pi";
    List<Double> switches =
        loop(system, 1, 1).links().get(0).coefficient().bounds().orElseThrow().switches();
    assertEquals(Math.PI / 6, switches.get(1), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^3 - 3 * x^2 + 3 * x - 1", "x^3 - 0.9 * x^2 + 0.27 * x - 0.027"})
  void roundingNoiseDoesNotBreakThePeriod(String cube) {
    String system = "x' = -(1 + 0.5 * cos(t)) * (%s) period = 2 * pi".formatted(cube);
    LinearLoop loop = loop(system, 1, 1);
    assertEquals(cube.endsWith("- 1") ? 1 : 0.3, loop.point().state().get(0), 1e-4);
    loop.links().forEach(link -> link.coefficient().bounds());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mod(t, 1) < 1e-15",
        "mod(t, 1) > 1 - 1e-15",
        "mod(t - 0.3, 1) < 1e-15",
        "abs(mod(t, 1) - 0.37) < 5e-16",
        "(mod(t, 1) > 0.5) * (mod(t, 1) < 0.5 + 1e-15)",
      })
  void aPulseWithinRoundingIsRefusedIfItCouldWeigh(String pulse) {
    String system = "x' = (p * (%s) - 1) * x period = 1".formatted(pulse);
    assertTrue(loop(system, 1, 1).links().get(0).coefficient().bounds().isPresent());
    InvalidSystemException refusal =
        assertThrows(
            InvalidSystemException.class,
            () -> loop(system, 1, 2e15).links().get(0).coefficient().bounds());
    assertTrue(refusal.reason().contains("too narrow"), refusal.reason());
  }
}
