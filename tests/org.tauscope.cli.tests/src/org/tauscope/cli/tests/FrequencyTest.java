package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Result;

/** Step responses, frequency responses and margins, against closed forms and state equations. */
class FrequencyTest {
  private static Result response(String g, String more) {
    return Studies.run(
        "system { input r  y = transfer(" + g + ", r) } response f { " + more + " }");
  }

  private static double peak(Result result, String column) {
    return Studies.column(result, "peak", column)[0];
  }

  private static double[] margins(String system, String at) {
    Result result = Studies.run(system + " margins m { at = " + at + " }");
    return Stream.of("gain_low", "gain_high", "phase", "delay")
        .mapToDouble(name -> Studies.column(result, "", name)[0])
        .toArray();
  }

  private static double[] marginsOf(String loop) {
    return margins("system { y = transfer(" + loop + ", -y) }", "y");
  }

  @Property(tries = 8, seed = "15")
  void aTransferFunctionAgreesWithItsStateEquations(@ForAll long seed) {
    Random random = new Random(seed);
    double unit = Math.pow(10, random.nextInt(13) - 6);
    String numbers =
        "param T = %s param w = %s / T param z = %s param b = %s * T param L = %s * T param k = %s "
            .formatted(
                unit,
                0.5 + random.nextDouble(),
                Math.pow(10, -2 * random.nextDouble()),
                random.nextDouble() - 0.5,
                3 * random.nextDouble(),
                random.nextDouble());
    String blocks =
        "system { input r  u = transfer(k * z * (1 + 0.1 / (T * s)), r - y)"
            + " y = transfer(w^2 * (b * s + 1) * exp(-L * s) / (s^2 + 2 * z * w * s + w^2), u) }";
    String states =
        "system { input r  q' = r - y  u = k * z * (r - y + 0.1 * q / T)  x'' = w^2 * (u(t - L) - x) - 2 * z * w * x'  y = x + b * x' }";
    assertEquals(
        Studies.roots(numbers + states, 1).re() * unit,
        Studies.roots(numbers + blocks, 1).re() * unit,
        1e-10);
    String step = " step s { output = y  until = 12 * T  step = T }";
    assertArrayEquals(
        Studies.column(Studies.run(numbers + states + step), "", "y"),
        Studies.column(Studies.run(numbers + blocks + step), "", "y"),
        1e-8);
    String response = " response f { output = y }";
    Result expected = Studies.run(numbers + states + response);
    Result found = Studies.run(numbers + blocks + response);
    assertEquals(peak(expected, "gain"), peak(found, "gain"), 1e-6);
    assertEquals(
        peak(expected, "rms") * Math.sqrt(unit), peak(found, "rms") * Math.sqrt(unit), 1e-6);
  }

  @Test
  void aNarrowResonanceFarAboveTheRestIsThePeak() {
    Result found = response("1 / (s + 1) + 1e-6 * 1e8 / (s^2 + 2e-7 * 1e4 * s + 1e8)", "high = 10");
    assertEquals(5.0001, peak(found, "gain"), 1e-6);
    assertEquals(1e4, peak(found, "omega"), 1e-3);
  }

  @Test
  void theRippleOfALongDelayIsNotMissed() {
    // The band pass is 1 at ω = 1, where the ripple has one of its crests.
    Result found = response("(1 + 0.5 * exp(-200 * pi * s)) * s / (s^2 + s + 1)", "");
    assertEquals(1.5, peak(found, "gain"), 1e-9);
    assertEquals(Math.sqrt(1.25 / 2), peak(found, "rms"), 1e-6);
  }

  @Test
  void aGainThatIsOnlyApproachedIsThePeak() {
    Result found = response("exp(-s) * (3 * s + 1) / (s + 1)", "");
    assertEquals(3, peak(found, "gain"), 1e-12);
    assertEquals(Double.POSITIVE_INFINITY, peak(found, "omega"));
    assertEquals(Double.POSITIVE_INFINITY, peak(found, "rms"));
  }

  @Test
  void theNoiseOfDelayedFeedbackIsThatOfKuechlerAndMensch() {
    Result found = Studies.run("system { input w  x' = -1.2 * x(t - 1) + w } response f { }");
    assertEquals(Math.sqrt((1 + Math.sin(1.2)) / (2.4 * Math.cos(1.2))), peak(found, "rms"), 1e-7);
  }

  @Test
  void aFastFilterHardlyChangesTheNoiseOfASlowLoop() {
    Result found =
        Studies.run(
            "system { input w  x' = -1.2 * transfer(exp(-s) / (1e-8 * s + 1), x) + w } response f { }");
    assertEquals(Math.sqrt((1 + Math.sin(1.2)) / (2.4 * Math.cos(1.2))), peak(found, "rms"), 1e-6);
  }

  @Test
  void thePhaseIsUnwrappedBehindADeadTime() {
    Result found = response("exp(-7 * s) / (s^2 * (s + 1))", "low = 10  high = 1000");
    double[] omegas = Studies.column(found, "", "omega");
    double[] expected =
        Arrays.stream(omegas)
            .map(omega -> -180 - Math.toDegrees(7 * omega + Math.atan(omega)))
            .toArray();
    assertArrayEquals(expected, Studies.column(found, "", "phase"), 1e-6);
    assertTrue(Double.isNaN(peak(found, "gain")));
  }

  @Test
  void anIdealDerivativeOfTheSetpointPassesThroughTheLoop() {
    // The open loop is 0.5 exp(-s), so y is 0.5, 0.25, 0.375 in turn.
    String system =
        "system { input r  u = transfer(0.5 + s, r - y)  y = transfer(exp(-s) / (2 * s + 1), u) } ";
    assertArrayEquals(
        new double[] {0, 0, 0.5, 0.25, 0.25, 0.375},
        Studies.column(
            Studies.run(system + "step s { output = y  until = 3.5  step = 0.7 }"), "", "y"),
        1e-8);
    assertEquals(1, peak(Studies.run(system + "response f { output = y }"), "gain"), 1e-9);
    assertEquals(
        Double.POSITIVE_INFINITY, peak(Studies.run(system + "response f { output = u }"), "gain"));
    assertThrows(AnalysisException.class, () -> Studies.run(system + "step s { output = u }"));
    for (String at : List.of("u", "y")) {
      assertArrayEquals(
          new double[] {-2, 2, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY},
          margins(system, at),
          1e-9);
    }
  }

  @Test
  void overshootAndSettlingAreThoseOfTheFormulas() {
    String summary =
        Studies.run("system { input r  y = transfer(1 / (s^2 + s + 1), r) } step s { }")
            .summary()
            .get(0);
    assertTrue(summary.contains("overshoots by 16.3%, to 1.163 at t = 3.628"), summary);
    summary =
        Studies.run("system { input r  y = transfer(2 / (s + 1), r) } step s { }").summary().get(0);
    assertTrue(
        summary.contains("tends to 2, without overshoot") && summary.contains("From t = 3.912"),
        summary);
  }

  @Test
  void anUnstablePlantHasALowerGainMargin() {
    double[] found = marginsOf("2 * exp(-0.2 * s) / (s - 1)");
    double omega = new BrentSolver(1e-14).solve(100, w -> Math.atan(w) - 0.2 * w, 1, 10);
    double lag = Math.PI / 3 - 0.2 * Math.sqrt(3);
    assertArrayEquals(
        new double[] {0.5, Math.hypot(1, omega) / 2, Math.toDegrees(lag), lag / Math.sqrt(3)},
        found,
        1e-9);
  }

  @Test
  void aConditionallyStableLoopMustKeepItsGain() {
    // By Routh, s³ + k (s + 1)² is stable for k > 1/2.
    double[] found = marginsOf("4 * (s + 1)^2 / s^3");
    assertEquals(0.125, found[0], 1e-10);
    assertEquals(Double.POSITIVE_INFINITY, found[1]);
  }

  @Test
  void aLoopThatDoesNotRollOffToleratesNoDelay() {
    assertEquals(0, marginsOf("(2 * s + 1) / (s + 3)")[3]);
  }

  @Test
  void theMarginsOfALineAreTheEndsOfItsStableIntervals() {
    for (String coupling : List.of("identity(2)", "diag(0, 1)")) {
      String system =
          "param K = 0.6 param lag = 0 system { A = [0.1, pi; -pi, 0.1] }"
              + " line c { gain = K  delay = sine(1, 0.3)  latency = lag  memory = 0.2  coupling = "
              + coupling
              + " }";
      double[] found = margins(system, "c");
      Result gains = Studies.run(system + " intervals i { sweep K from 0 to 1 }");
      assertEquals(Studies.column(gains, "", "from")[0], 0.6 * found[0], 1e-8);
      Result lags = Studies.run(system + " intervals i { sweep lag from 0 to 0.6 }");
      assertEquals(Studies.column(lags, "", "to")[0], found[3], 1e-8);
    }
  }

  @Test
  void aMapOfThePeakGainIsEmptyWhereTheSystemIsUnstable() {
    Result found =
        Studies.run(
            "param z = 1 system { input r  x'' = r - x - 2 * z * x' } map m { sweep z from -0.4 to 1.1 points 4  measure = peak  output = x }");
    assertArrayEquals(
        new double[] {Double.NaN, 5 / Math.sqrt(0.99), 1 / 0.96, 1},
        Studies.column(found, "", "peak"),
        1e-9);
  }

  @Test
  void aSettingNamesWhatItCanHold() {
    String system = "system { input r  u = -x  x' = u + r } ";
    Map.of(
            "step s { input = q }", "unknown input 'q'",
            "step s { input = x }", "the bare name of an input",
            "step s { output = 2 * x }", "a real state or named term",
            "margins m { at = x }", "a named term or a line",
            "param k = 1 map m { sweep k from 0 to 1  measure = rsm }", "unknown measure 'rsm'")
        .forEach(
            (block, cause) -> {
              String message =
                  assertThrows(AssertionError.class, () -> Studies.run(system + block))
                      .getMessage();
              assertTrue(message.contains(cause), message);
            });
  }

  @Test
  void aLoopThatIsNotStableHasNoMargins() {
    assertTrue(Arrays.stream(marginsOf("2 * exp(-s) / s")).allMatch(Double::isNaN));
  }
}
