package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Result;

/** Lyapunov exponents against closed forms, the solvers and published values. */
class LyapunovTest {
  private static final String LORENZ =
      "system { x' = 10*(y - x); y' = x*(28 - z) - y; z' = x*y - 8/3*z }";
  private static final String HOPF = "x' = x*(m - x^2 - y^2) - y; y' = y*(m - x^2 - y^2) + x";

  /** Each expected value must lie within the stated error, and that must be small. */
  private static Result check(
      String system, String settings, String motion, double accuracy, double... expected) {
    Result result =
        Specs.run(system + "\nlyapunov l { count = " + expected.length + "\n" + settings + " }");
    String message = system + result.summary();
    assertEquals(motion, Specs.outcome(result, "motion"), message);
    for (int k = 0; k < expected.length; k++) {
      double error = (Double) Specs.column(result, "error").get(k);
      assertEquals(expected[k], (Double) Specs.column(result, "exponent").get(k), error, message);
      assertTrue(error < accuracy, message);
    }
    return result;
  }

  /** Sprott, Chaos and Time-Series Analysis (2003), appendix A. */
  @Test
  void lorenzIsAsPublished() {
    check(LORENZ, "history = [1, 1, 20]; until = 500", "chaos", 0.06, 0.9056, 0, -14.5723);
  }

  /** Each pulse has the area 1/2, so the exponent is -1 + 1/2. */
  @Test
  void aNarrowPulseThatDependsOnAStateCounts() {
    String system =
        "system { x' = x * (5e4 / sqrt(pi) * exp(-((mod(t, 1) - 0.37) * y / 1e-5)^2) - 1); y' = 3 - 3 * y }";
    Result result = Specs.run(system + "lyapunov l { count = 1; history = [1, 1]; until = 100 }");
    assertEquals(-0.5, (Double) Specs.column(result, "exponent").get(0), 0.02);
  }

  @Test
  void anUnstableEquilibriumIsNotChaos() {
    double root = Math.sqrt(1201);
    check(LORENZ, "history = 0", "unstable", 0.01, (root - 11) / 2, -8.0 / 3, -(root + 11) / 2);
  }

  @Test
  void cyclesAndToriHaveTheirClosedForms() {
    check("param m = 0.5\nsystem { " + HOPF + " }", "history = 0.3", "cycle", 1e-3, 0, -1);
    check(
        "param m = 0.5\nsystem { "
            + HOPF
            + "; u' = u*(1 - u^2 - v^2) - pi*v; v' = v*(1 - u^2 - v^2) + pi*u }",
        "history = 0.3",
        "torus",
        1e-3,
        0,
        0,
        -1,
        -2);
  }

  @Test
  void linearLoopsHaveTheRealPartsOfTheirRootsAndFloquetExponents() {
    for (String line :
        List.of(
            "gain = 0.3; delay = 1",
            "gain = 0.3; delay = 1; memory = 0.4; latency = 0.05; lowpass = 5; coupling = [1, 0.2; 0, 0.5]",
            "gain = 0.4; delay = sawtooth(1, 0.5)",
            "gain = 0.4; delay = sine(1, 0.5, frequency = 3)")) {
      String system = Specs.FOCUS + "line f { " + line + " }\n";
      check(system, "until = 400", "rest", 0.01, Specs.spectrum(system, 1).re());
    }
  }

  /** The delayed term of x' = a x + b x(t - 1) with a = -1, b = 2 e puts a root at 1. */
  @Test
  void aLinearSystemMayGrowWithoutBound() {
    check("system { x' = -x + 2*exp(1)*x(t - 1) }", "", "unstable", 1e-3, 1);
  }

  @Test
  void incommensurateModulationLeavesTheMeanRate() {
    check("system { x' = (-0.2 + sin(t) + cos(sqrt(2)*t))*x }", "", "rest", 2e-3, -0.2);
    // Two lines whose forces are too weak to move the root of the plant by more than 1e-5.
    check(
        "system { A = [-0.2] }\nline a { gain = 1e-6; delay = sine(1, 0.5, frequency = 2) }\nline b { gain = 1e-6; delay = sine(1, 0.5, frequency = pi) }",
        "until = 300",
        "rest",
        1e-3,
        -0.2);
  }

  /** The motion x = sin t spends equal times on both sides of the kink. */
  @Test
  void kinksAreCrossed() {
    check(
        "system { x' = -2*(x - sin(t)) + abs(x) - abs(sin(t)) + cos(t); period = 2*pi }",
        "history = 0.3",
        "locked",
        0.02,
        -2);
  }

  @Test
  void exponentsThatDoNotExistAreNotInvented() {
    Result result = Specs.run("param b = 0\nsystem { x' = -x + b*x(t - 1) } lyapunov l {}");
    assertEquals(-1, (Double) Specs.column(result, "exponent").get(0), 1e-4);
    assertEquals(List.of(Double.NaN, Double.NaN), Specs.column(result, "exponent").subList(1, 3));
  }

  @Test
  void aSweepGivesEachPointItsRows() {
    Result result =
        Specs.run(
            "param a = 1\nparam b = 1\nsystem { x' = -(a + b)*x - x^3 } lyapunov l { sweep a from 1 to 2 points 2; sweep b from 0 to 0.5 points 3; history = 1 }");
    assertEquals(6, Specs.column(result, "a").size());
    for (int row = 0; row < 6; row++) {
      assertEquals(
          -1 - Math.floorDiv(row, 3) - row % 3 * 0.25,
          (Double) Specs.column(result, "exponent").get(row),
          1e-4);
    }
  }

  @Test
  void aShortRunGivesNoVerdict() {
    assertTrue(Specs.run("system { x' = -x(t - 1) } lyapunov l { until = 10 }").hasFailures());
  }

  @Test
  void whatNeedsFurtherTermsIsRefused() {
    for (String equation :
        List.of("x' = -x(t - 1 - x^2)", "x' = -sign(x(t - 1))", "x' = -x + 0.5*x'(t - 1)")) {
      AnalysisException refusal =
          assertThrows(
              AnalysisException.class,
              () -> Specs.run("system { " + equation + " } lyapunov l { history = 1 }"),
              equation);
      assertTrue(String.valueOf(refusal.getMessage()).contains("lyapunov cannot treat"), equation);
    }
  }
}
