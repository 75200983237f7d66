package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.loop.Switching;
import org.tauscope.core.study.Model;
import org.tauscope.core.system.Matrix;

/** The nonlinear model that a spec gives, against derivatives and switches worked out on paper. */
class ClosedLoopTest {
  private static Equations equations(String spec) {
    return Specs.model(spec).closedLoop().equations();
  }

  private static double along(Equations f, double[] at, double[]... directions) {
    double[] value = new double[f.states().size()];
    f.derivative(0, at, List.of(directions), value);
    return value[0];
  }

  @Test
  void derivativesReachTheThirdOrder() {
    Equations f = equations("system { x' = x * x * x + x^2 * sin(x(t - 1)) }");
    double[] at = {2, 0.5};
    double[] now = {1, 0};
    double[] past = {0, 1};
    assertEquals(12 + 4 * Math.sin(0.5), along(f, at, now), 1e-14);
    assertEquals(12 + 2 * Math.sin(0.5), along(f, at, now, now), 1e-14);
    assertEquals(4 * Math.cos(0.5), along(f, at, now, past), 1e-14);
    assertEquals(6, along(f, at, now, now, now), 1e-14);
    assertEquals(-4 * Math.sin(0.5), along(f, at, past, now, past), 1e-14);
  }

  @Test
  void aParameterMovesThoseDefinedThroughItUnlessTheyAreSet() {
    Model model = Specs.model("param a = 2 param b = a^2 system { x' = a * x - b * x^2 }");
    double[] value = new double[1];
    model.closedLoop().equations().parameterDerivative("a", 0, new double[] {3}, value);
    assertEquals(3 - 4 * 9, value[0], 1e-14);
    model
        .with("b", 7)
        .closedLoop()
        .equations()
        .parameterDerivative("a", 0, new double[] {3}, value);
    assertEquals(3, value[0], 1e-14);
  }

  @Test
  void matricesAreDifferentiatedThroughProductsAndBlocks() {
    Equations f =
        equations(
            "param p = 0.3 system { A = [rotation(p) * diagonal(p, 2), ones(2, 1); zeros(1, 2), p^2]' }");
    double[] value = new double[3];
    f.parameterDerivative("p", 0, new double[] {1, 0, 1}, value);
    assertArrayEquals(
        new double[] {Math.cos(0.3) - 0.3 * Math.sin(0.3), -2 * Math.cos(0.3), 0.6}, value, 1e-15);
  }

  @Test
  void jacobiansAreThoseOfEachDelay() {
    List<Matrix> jacobians =
        equations("system { x' = x * y(t - 1)  y' = x(t - 2)^2 }")
            .jacobians(0, new double[] {2, 3, 5, 7});
    assertEquals(
        List.of(
            Matrix.of(2, 2, 5, 0, 0, 0), Matrix.of(2, 2, 0, 2, 0, 0), Matrix.of(2, 2, 0, 0, 14, 0)),
        jacobians);
  }

  @Test
  void aHeldBranchGoesOnBeyondItsSurface() {
    Equations f = equations("system { x' = abs(x - 1) - max(x, 3) + atan2(x + 1, -4) }");
    Switching switching = f.switching().orElseThrow();
    double[] branches = new double[switching.surfaces()];
    switching.branches(0, new double[] {2}, branches);
    switching.hold(branches);
    double[] value = new double[1];
    f.evaluate(0, new double[] {-2}, value);
    assertEquals(-3 - 3 + Math.PI + Math.atan(0.25), value[0], 1e-14);
    switching.hold(null);
    f.evaluate(0, new double[] {-2}, value);
    assertEquals(3 - 3 - Math.PI + Math.atan(0.25), value[0], 1e-14);
  }

  @Test
  void aPulseInAMatrixIsFoundAndBounded() {
    Coefficient.Bounds bounds =
        Specs.model(
                "system { A = 50 * (1 + sign(1e-7 - abs(mod(t, 2) - 0.3))) * rotation(0.2)  period = 2 }")
            .loops(List.of(), Cancellation.NEVER)
            .at()
            .links()
            .get(0)
            .coefficient()
            .bounds()
            .orElseThrow();
    assertArrayEquals(
        new double[] {0, 0.3 - 1e-7, 0.3, 0.3 + 1e-7},
        bounds.switches().stream().mapToDouble(Double::doubleValue).toArray(),
        1e-15);
    double[] low = new double[4];
    double[] high = new double[4];
    bounds.enclose(0, 2, 0, low, high);
    assertEquals(0, low[0]);
    assertEquals(100 * Math.cos(0.2), high[0], 1e-12);
  }

  @Test
  void aChangeThatHappensOnceHasNoPeriod() {
    assertTrue(
        Specs.onlyError("system { x' = sign(t - 100) * x  period = 1 }")
            .message()
            .contains("do not repeat"));
  }

  @Property(tries = 12, seed = "8")
  void noPulseOfAWaveformOrADensityIsTooNarrow(
      @ForAll @IntRange(min = 3, max = 7) int decades,
      @ForAll @DoubleRange(min = 0.2, max = 0.9) double place,
      @ForAll boolean smooth) {
    double width = Math.pow(10, -decades);
    // Either pulse has the area 1.
    String pulse =
        (smooth
                ? "exp(-((s - %1$s) / %2$s)^2) / (%2$s * sqrt(pi))"
                : "(1 + sign(%2$s - abs(s - %1$s))) / (4 * %2$s)")
            .formatted(place, width);
    Delay spread =
        delay("density d(s) = 1 + %s from 0 to 1 system { x' = -x(t - d) }".formatted(pulse));
    assertEquals((0.5 + place) / 2, spread.mean(), 1e-8);
    Delay wave =
        delay("waveform w(s) = %s * %s system { x' = -x(t - w(1, 1)) }".formatted(width, pulse));
    assertEquals(width / (2 * Math.PI), wave.mean() - 1, 1e-6 * width);
  }

  private static Delay delay(String spec) {
    return equations(spec).delays().get(0);
  }

  @Test
  void anyAnalysisCanLineariseAtAnEquilibriumAsTheFamilyDoes() {
    Model model =
        Specs.model(
            "system { x' = y - x^3  y' = 1 - x(t - 1) * y equilibrium near x = 2, y = 2 } line a { delay = 2 memory = 0.3 lowpass = 4 }");
    LinearLoop expected = model.loops(List.of(), Cancellation.NEVER).at();
    LinearLoop loop = model.closedLoop().linearisedAt(model.operatingPoint(Cancellation.NEVER));
    assertEquals(Matrix.of(2, 2, -3, 1, 0, -1), loop.links().get(0).matrix());
    assertEquals(expected.links().toString(), loop.links().toString());
  }

  @Test
  void aLinearisationOfOnesOwnKnowsItsPulses() {
    ClosedLoop loop =
        Specs.model(
                "system { x' = x * (2e5 * (abs(mod(t, 1) - 0.3) < 5e-6) - 1) + x^2  period = 1 }")
            .closedLoop();
    Link link = loop.linearisedAt(OperatingPoint.equilibrium(List.of(0.0))).links().get(0);
    assertEquals(2e5 - 1, link.matrix(0.3).get(0, 0));
    assertTrue(
        link.coefficient().bounds().orElseThrow().switches().stream()
            .anyMatch(t -> Math.abs(t - 0.300005) < 1e-15));
  }

  @Test
  void aJumpOrAKinkOnTheSolutionIsRefused() {
    OperatingPoint zero = OperatingPoint.equilibrium(List.of(0.0));
    OperatingPoint wave =
        OperatingPoint.orbit(3, t -> new double[] {Math.sin(2 * Math.PI * t / 3)});
    assertThrows(
        InvalidSystemException.class, () -> simulated("-x + 3 * sign(x)").linearisedAt(zero));
    assertThrows(
        InvalidSystemException.class, () -> simulated("-x + 3 * abs(x)").linearisedAt(zero));
    assertThrows(
        InvalidSystemException.class, () -> simulated("-x - sign(x(t - 1))").linearisedAt(wave));
    assertEquals(
        -1, simulated("-x + x * abs(x)").linearisedAt(zero).links().get(0).matrix().get(0, 0));
  }

  private static ClosedLoop simulated(String rate) {
    return Specs.model("system { x' = " + rate + " } simulate s {}").closedLoop();
  }
}
