package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Model;
import org.tauscope.dsl.SpecReader;
import org.tauscope.numerics.polynomial.Monotone;

/** Orbits and their exponents against closed forms, published values and simulation. */
class OrbitTest {
  private static final String ROESSLER = "x' = -y - z; y' = x + 0.2 * y; z' = 0.2 + z * (x - 5.7)";
  private static final String MACKEY_GLASS = "x' = 2 * x(t - tau) / (1 + x(t - tau)^10) - x";

  /** Its orbits are the circles with r² = 1 ± √(1 + c); the inner one repels. */
  private static final String TWO_CIRCLES = "z' = (c + i + 2 * abs(z)^2 - abs(z)^4) * z";

  private static Model model(String spec) {
    return Specs.study(spec + "\nroots unused { }").model();
  }

  private static PeriodicOrbit orbit(Model model) {
    return model.operatingPoint(Cancellation.NEVER).periodicOrbit().orElseThrow();
  }

  private static String refusal(Model model) {
    return assertThrows(InvalidSystemException.class, () -> orbit(model)).reason();
  }

  private static Spectrum exponents(Model model, int count) {
    AnalysisRequest any = Runs.request("roots", model, Map.of());
    return Runs.CONTEXT
        .solvers(any)
        .session()
        .rightmost(model.loops(List.of(), Cancellation.NEVER).at(), count);
  }

  private static Trajectory simulated(String spec) {
    return ((SimulationResult) Specs.run(spec)).panels().get(0);
  }

  @Test
  void lorenzsShortestOrbitIsAsPublished() {
    Model model =
        model(
            "system { x' = 10 * (y - x); y' = x * (28 - z) - y; z' = x * y - 8 / 3 * z; orbit near x = -13, y = -19, z = 27, period = 1.6 }");
    // Viswanath, Symbolic dynamics and periodic orbits of the Lorenz attractor (2003).
    assertEquals(1.558652210716, orbit(model).period(), 1e-11);
    Spectrum spectrum = exponents(model, 2);
    assertEquals(0.99465, spectrum.re(), 1e-5);
    assertEquals(-41.0 / 3, spectrum.re() + spectrum.roots().get(1).re(), 1e-6);
    assertTrue(spectrum.isCounted());
  }

  @Test
  void aPeriodAlonePicksTheDoubledOrbitAndNotTheSimpleOneTwice() {
    PeriodicOrbit orbit = orbit(model("system { " + ROESSLER + "; orbit near period = 11.8 }"));
    assertTrue(MathArrays.distance(orbit.state(0), orbit.state(orbit.period() / 2)) > 1);
    assertEquals(11.76, orbit.period(), 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "z' = (1 + i - abs(z)^2) * z; orbit near z = 1, period = 12.6 | no orbit was found",
        "z' = (1 + i - abs(z)^2) * z; orbit near z = 0.01, period = 6.3 | the nearest one is 'orbit near z = 1",
        "x' = -x(t - 1); orbit near x = 1, period = 4.7 | an equilibrium does not count",
        "x' = -x; orbit near x = 1 | does not oscillate",
        "x' = -sign(x(t - 1)); orbit near x = 1, period = 4 | a rate jumps",
        "x' = sin(t) - x; orbit near x = 1 | must state its period"
      })
  void whatIsNotTheGuessedOrbitIsRefused(String system, String words) {
    String reason =
        new SpecReader(Runs.INSTALLED)
            .read("system { " + system + " }\norbit o { }")
            .diagnostics()
            .get(0)
            .message();
    assertTrue(reason.contains(words), reason);
  }

  @ParameterizedTest
  @CsvSource({"0.5, -1", "1.3, 1"})
  void theGuessPicksAmongOrbitsAndTheyAreLostWhereTheyEnd(double radius, int sign) {
    Model model =
        model("param c = -0.5\nsystem { " + TWO_CIRCLES + "; orbit near z = " + radius + " }");
    for (double c : new double[] {-0.5, -0.999, -0.01}) {
      double square = 1 + sign * Math.sqrt(1 + c);
      PeriodicOrbit orbit = orbit(model.with("c", c));
      assertEquals(Math.sqrt(square), orbit.maximum(0), Math.max(1e-13, 2 * orbit.error()));
      assertEquals(4 * square * (1 - square), exponents(model.with("c", c), 1).re(), 1e-7);
    }
    assertEquals(
        "the orbit is lost at c = -1, where its branch folds or ends",
        refusal(model.with("c", -1.001)));
    if (sign < 0) {
      assertTrue(refusal(model.with("c", 0.1)).endsWith("it shrinks to an equilibrium"));
    }
  }

  @Test
  void aSquareWaveForcesTheResponseOfTheClosedForm() {
    Model model =
        model(
            "param w = 1\nsystem { x' = -x + sign(sin(w * t)); period = 2 * pi / w; orbit near }");
    assertEquals(Math.tanh(Math.PI / 2), orbit(model).maximum(0), 1e-10);
    assertEquals(Math.tanh(Math.PI / 4), orbit(model.with("w", 2)).maximum(0), 1e-10);
    assertEquals(-1, exponents(model, 1).re(), 1e-12);
  }

  @Test
  void aNarrowPulseInTheEquationsIsNotMissed() {
    // The pulse slows the turning, and adds its own integral to the period.
    PeriodicOrbit orbit =
        orbit(
            model(
                "system { z' = (1 - abs(z)^2 + i / (1 + (real(z) > 0) * exp(-(imag(z) / 1e-3)^2))) * z; orbit near z = 1, period = 6.3 }"));
    assertEquals(2 * Math.PI + 1e-3 * Math.sqrt(Math.PI), orbit.period(), 1e-8);
  }

  @Test
  void aDerivativeThatCancelsAlongTheOrbitIsNoObstacle() {
    Model model =
        model(
            "system { z' = (1 + i - abs(z)^2) * z; w' = (1 - abs(z)^2) * u - w; u' = -3 * u; orbit near z = 1, period = 6.3 }");
    assertEquals(-1, exponents(model, 1).re(), 1e-7);
  }

  @Test
  void kinksLeaveTheExponentsTheirSum() {
    // In the plane, the one exponent is the mean of the divergence: 1 where |x| < 1, and else -1.
    Model model =
        model("system { x' = y - x + abs(x + 1) - abs(x - 1); y' = -x; orbit near x = 2.5 }");
    PeriodicOrbit orbit = orbit(model);
    double inside =
        Monotone.solve(t -> orbit.state(t)[0], -1, 0, orbit.period() / 2)
            - Monotone.solve(t -> orbit.state(t)[0], 1, 0, orbit.period() / 2);
    assertEquals(4 * inside / orbit.period() - 1, exponents(model, 1).re(), 1e-6);
  }

  /** On z = r exp(iΩt) a line acts as the number H(iΩ), so 1 - r² + i (1 - Ω) + H = 0. */
  @Property(tries = 4, seed = "14", shrinking = ShrinkingMode.OFF)
  void everyKindOfLineShiftsACircleAsItsTransferFunctionSays(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double gain = random.nextDouble(-0.08, 0.08);
    double delay = random.nextDouble(1, 15);
    double width = random.nextBoolean() ? 0 : random.nextDouble(0.1, 1);
    double memory = random.nextBoolean() ? 0 : random.nextDouble(-0.5, 0.5);
    double latency = random.nextDouble(0, 0.5);
    double lowpass = random.nextDouble(1, 300);
    PeriodicOrbit orbit =
        orbit(
            model(
                "system { z' = (1 + i - abs(z)^2) * z; orbit near z = 1, period = 6.3 }\n"
                    + "line a { gain = %s; delay = sawtooth(%s, %s); memory = %s; latency = %s; lowpass = %s }\n"
                        .formatted(gain, delay, width, memory, latency, lowpass)
                    + "line b { gain = 0.2; delay = 2 * period }"));
    double omega = 2 * Math.PI / orbit.period();
    Complex g =
        new Complex(0, -omega * delay)
            .exp()
            .multiply(width == 0 ? 1 : Math.sin(omega * width) / (omega * width));
    Complex h =
        g.subtract(1)
            .divide(g.multiply(-memory).add(1))
            .multiply(new Complex(0, -omega * latency).exp())
            .multiply(gain * lowpass)
            .divide(new Complex(lowpass, omega));
    assertEquals(1 + h.getImaginary(), omega, 1e-9);
    assertEquals(Math.sqrt(1 + h.getReal()), orbit.maximum(0), 1e-9);
    assertEquals(h.abs() * orbit.maximum(0), orbit.largestForce(), 1e-8);
  }

  /** In the turning frame the circle is at rest, and the root solver gives its exponents. */
  @ParameterizedTest
  @ValueSource(strings = {"0.3 * z(t - 2)", "0.3 * z(t - 1 - abs(z)^2)"})
  void theExponentsOfACircleAreTheRootsInTheTurningFrame(String term) {
    String system = "system { z' = (0.5 + i - (1 + 0.3i) * abs(z)^2) * z + " + term + "; ";
    Model turning = model(system + "rotating near z = 0.7, frequency = 0.6 }");
    Model orbit = model(system + "orbit near z = 0.7, period = 10 }");
    assertEquals(turning.operatingPoint(Cancellation.NEVER).period(), orbit(orbit).period(), 1e-8);
    assertEquals(exponents(turning, 1).re(), exponents(orbit, 1).re(), 1e-6);
  }

  @Test
  void aStateDependentDelayPutsTheTorusPointWhereDdeBiftoolDoes() {
    Model model =
        model(
            "system { x' = -4.75 * x - 5.37711749 * x(t - 1.3 - x) - 2.3 * x(t - 6 - x); orbit near x = 0.5, period = 2.7 }");
    assertEquals(0, exponents(model, 1).re(), 2e-6);
  }

  @Property(tries = 3, seed = "14", shrinking = ShrinkingMode.OFF)
  void aSimulationSettlesOnTheOrbitAtTheRateOfItsExponent(@ForAll long seed) {
    double tau = new SplittableRandom(seed).nextDouble(1.17, 1.25);
    String system =
        "param tau = " + tau + "\nsystem { " + MACKEY_GLASS + "; orbit near x = 0.8 }\n";
    PeriodicOrbit orbit = orbit(model(system));
    Trajectory run =
        simulated(
            system
                + "simulate run { history = 0.8; until = %s; step = %s; tolerance = 1e-12 }"
                    .formatted(150 * orbit.period(), orbit.period()));
    // Seen once a period, the distance to the orbit shrinks by the leading multiplier.
    IntToDoubleFunction change = row -> run.state(row, 0) - run.state(row - 1, 0);
    int late =
        IntStream.range(15, 149)
            .filter(row -> Math.abs(change.applyAsDouble(row)) < 1e-5)
            .findFirst()
            .orElseThrow();
    double multiplier = change.applyAsDouble(late + 1) / change.applyAsDouble(late);
    assertEquals(
        Math.log(Math.abs(multiplier)) / orbit.period(), exponents(model(system), 1).re(), 2e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system { x' = x * (1 - x(t - gamma(2, 40))); orbit near x = 2, period = 8.5 }",
        "system { w = x^2; x' = x * (1 - w(t - sawtooth(1, 0.3))); orbit near x = 1.3 }",
        "system { x' = cos(t) - x^3 - x; period = 2 * pi; orbit near }\nline l { gain = 0.3; delay = square(2, 1, 2) }"
      })
  void aSimulationEndsOnTheOrbit(String system) {
    PeriodicOrbit orbit = orbit(model(system));
    Trajectory run =
        simulated(
            system
                + "\nsimulate run { history = 0.8; until = %s; step = %s }"
                    .formatted(30 * orbit.period(), orbit.period() / 1000));
    double highest =
        IntStream.range(run.size() - 1001, run.size())
            .mapToDouble(row -> run.state(row, 0))
            .max()
            .orElseThrow();
    assertEquals(orbit.maximum(0), highest, 1e-4);
    assertEquals(run.state(run.size() - 1001, 0), run.state(run.size() - 1, 0), 1e-6);
    assertEquals(Status.STABLE, exponents(model(system), 1).status());
  }

  @Test
  void aNoninvasiveSweepSolvesTheOrbitOnceForAllThreads() {
    Model model =
        model(
            "param K = 0.2\nparam n = 1\nsystem { "
                + TWO_CIRCLES.replace("c +", "1 +")
                + "; orbit near z = 1.5 }\nline l { gain = K; delay = n * period }");
    LinearLoop first = model.loops(List.of("K", "n"), Cancellation.NEVER).at(0.7, 3);
    LinearLoop second = model.loops(List.of("K"), Cancellation.NEVER).at(0.1);
    assertSame(first.uncontrolled(), second.uncontrolled());
    assertEquals(6 * Math.PI, first.lines().get(0).delay().shortest(), 1e-10);
  }

  @Test
  void aStableIntervalEndsWhereTheOrbitShrinksToItsHopfPoint() {
    Result result =
        Specs.run(
            "param tau = 1\nsystem { "
                + MACKEY_GLASS
                + "; orbit near x = 0.8 }\nintervals i { sweep tau from 0.3 to 0.5 }");
    double hopf = Math.acos(-0.25) / Math.sqrt(15);
    assertEquals(hopf, (Double) Objects.requireNonNull(result.tables().get(0).cell(0, 0)), 2e-5);
    Runs.assertSays("it shrinks to an equilibrium", result);
    Runs.assertSays("The orbit moves", result);
  }

  @Test
  void anOrbitDoesNotDependOnWhatWasAskedBefore() {
    String spec = "param tau = 1\nsystem { " + MACKEY_GLASS + "; orbit near x = 0.8 }";
    LoopFamily used = model(spec).loops(List.of("tau"), Cancellation.NEVER);
    used.at(1.4);
    assertEquals(orbit(model(spec).with("tau", 1.1)).period(), used.at(1.1).period());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "roots r { }",
        "map m { sweep K from 0.1 to 0.2 points 2 }",
        "locus l { sweep K from 0.1 to 0.2 points 2; count = 1 }",
        "intervals i { sweep K from 0.1 to 0.2 }",
        "optimize o { vary K from 0.1 to 0.2 }",
        "orbit o { }"
      })
  void eachAnalysisSaysWhetherTheControlIsInvasive(String block) {
    String spec =
        "param K = 0.1\nsystem { x' = cos(t) - x; period = 2 * pi; orbit near }\nline l { gain = K; delay = %s }\n"
            + block;
    Runs.assertSays("The control is noninvasive", Specs.run(spec.formatted("period")));
    Runs.assertSays("The control is invasive", Specs.run(spec.formatted("1")));
  }
}
