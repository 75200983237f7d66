package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.solver.Spectrum;

/** Blocks and loops of named terms, against closed forms and against state equations. */
class TransferTest {
  private static void assertRoots(Spectrum expected, Spectrum found, int count) {
    for (int k = 0; k < count; k++) {
      assertEquals(expected.roots().get(k).re(), found.roots().get(k).re(), 1e-9, found::toString);
      assertEquals(expected.roots().get(k).im(), found.roots().get(k).im(), 1e-9, found::toString);
    }
  }

  @Test
  void anIdealPidIsItsNeutralEquation() {
    Spectrum blocks =
        Studies.roots(
            "system { input r  u = transfer(1.2 + 0.4 / s + 0.5 * s, r - y)  y = transfer(exp(-s) / (2 * s + 1), u) }",
            4);
    Spectrum equation =
        Studies.roots(
            "system { y'' = (-y' - 0.5 * y''(t - 1) - 1.2 * y'(t - 1) - 0.4 * y(t - 1)) / 2 }", 4);
    assertRoots(equation, blocks, 2);
    assertEquals(Math.log(0.25), blocks.strongBound(), 1e-14);
  }

  @Test
  void aSmithPredictorTakesTheDelayOutOfTheLoop() {
    // Without the delay, 1 + (2 + 1 / s) / (s + 1) = 0 is s² + 3s + 1 = 0.
    String plant =
        "function C(s) = 2 + 1 / s  function P(s) = 1 / (s + 1) system { y = transfer(P(s) * exp(-3 * s), u) ";
    for (String controller :
        List.of(
            "u = transfer(C(s), -y - m + m(t - 3))  m = transfer(P(s), u) }",
            "u = transfer(C(s) / (1 + C(s) * P(s) * (1 - exp(-3 * s))), -y) }")) {
      assertEquals((Math.sqrt(5) - 3) / 2, Studies.roots(plant + controller, 1).re(), 1e-9);
    }
  }

  @Test
  void aLoopWithoutDelayIsSolvedWhateverItsPivots() {
    assertEquals(1, Studies.roots("system { a = b + x  b = 2 * a  x' = -a }", 1).re(), 1e-14);
    assertEquals(
        -0.5, Studies.roots("system { a = a + b - x  b = 2 * a  x' = -a }", 1).re(), 1e-14);
    assertEquals(
        -0.75,
        Studies.roots("system { u = transfer(2 + 3 * s, -y)  y = transfer(1 / (s + 1), u) }", 1)
            .re(),
        1e-14);
  }

  @Test
  void aCoefficientThatIsZeroLeavesNoState() {
    Spectrum found =
        Studies.roots(
            "param Ki = 0 param T = 0 system { u = transfer((1 + Ki / s) / (T * s + 1), -y)  y' = u }",
            3);
    assertEquals(1, found.size());
    assertEquals(-1, found.re(), 1e-14);
  }

  @Test
  void thirtyLagsInNanosecondsKeepTheirDigits() {
    // (1 + T s)³⁰ = -1
    Spectrum found = Studies.roots("system { y = transfer(1 / (1e-9 * s + 1)^30, -y) }", 2);
    assertEquals(Math.cos(Math.PI / 30) - 1, found.re() * 1e-9, 1e-12);
    assertEquals(Math.sin(Math.PI / 30), found.im() * 1e-9, 1e-12);
  }

  @Test
  void aSumOfFifteenModesKeepsItsPoles() {
    String modes =
        IntStream.rangeClosed(1, 15)
            .mapToObj(k -> "1 / (s^2 + %s * s + %s)".formatted(20.0 * k, 1e6 * k * k))
            .collect(Collectors.joining(" + "));
    Spectrum found = Studies.roots("system { input r  y = transfer(" + modes + ", r) }", 30);
    for (int k = 1; k <= 15; k++) {
      assertEquals(-10.0 * k, found.roots().get(2 * k - 2).re(), 1e-8);
    }
  }

  @Test
  void blocksMixWithNonlinearEquationsLinesAndKernels() {
    String line =
        " equilibrium near x = 1 } line c { gain = 0.3 delay = uniform(0.5, 1) coupling = ";
    assertRoots(
        Studies.roots(
            "system { x' = 2 - x^3 - f(t - 0.5)  f' = (x(t - gamma(1, 3))^2 - f) / 2"
                + line
                + "diag(1, 0) }",
            2),
        Studies.roots(
            "system { x' = 2 - x^3 - transfer(exp(-s / 2) / (2 * s + 1), x(t - gamma(1, 3))^2)"
                + line
                + "1 }",
            2),
        2);
  }

  @Test
  void theVariableOfATransferFunctionHidesAStateOfItsName() {
    assertEquals(-1, Studies.roots("system { s' = -transfer(2 / (s + 2), s) }", 2).re(), 1e-12);
  }

  @Test
  void theBestGainOfADelayedIntegratorIsRounded() {
    // The best gain is 1 / e with the rate 1. The gain 0.36 has the rate 0.806, and 0.37 has 0.996.
    Result result =
        Studies.run(
            "param k = 0.2 system { y = transfer(k * exp(-s) / s, -y) } optimize o { vary k from 0.1 to 1 }");
    assertTrue(
        result.summary().stream().anyMatch(words -> words.startsWith("Rounded to k = 0.37, ")),
        result.summary()::toString);
  }

  @Test
  void aSimulationFollowsTheMethodOfSteps() {
    // y' = 0.1 (1 - y(t - 5)), from t = 5 on
    Result run =
        Studies.run(
            "system { u = transfer(0.1 + 0.01 / s, 1 - y)  y = transfer(10 * exp(-5 * s) / (10 * s + 1), u) }"
                + " simulate run { history = 0  until = 20  step = 5 }");
    assertArrayEquals(
        new double[] {0, 0, 0.5, 0.875, 49.0 / 48}, Studies.column(run, "", "y"), 1e-8);
  }
}
