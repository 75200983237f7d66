package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.Runs.CONTEXT;
import static org.tauscope.analyses.Runs.assertSays;
import static org.tauscope.analyses.Runs.range;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.Interval.Cause;
import org.tauscope.core.result.IntervalsPanel;
import org.tauscope.core.result.IntervalsResult;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

class IntervalsTest {
  /**
   * With a fixed delay the focus has imaginary roots at Ω = π ∓ r, r² = K² - (K - λ)². It is stable
   * from (2πn + ψ) / (π - r) to (2π(n + 1) - ψ) / (π + r), where cos ψ = 1 - λ / K.
   */
  @Property(tries = 10, seed = "21")
  void everyDelayIslandOfTheFocusIsFoundHoweverNarrow(@ForAll long seed) {
    Random random = new Random(seed);
    double lambda = 0.03 + 0.2 * random.nextDouble();
    double gain = lambda / 2 * (1 + 10 * Math.pow(10, -8 * random.nextDouble()));
    double end = 5 + 25 * random.nextDouble();
    double r = Math.sqrt(lambda * (2 * gain - lambda));
    double psi = Math.atan2(r, gain - lambda);
    List<Interval> found =
        search(CONTEXT, p -> Formula.focus(lambda, gain, 0, Delay.fixed(p)), 0, end).intervals();
    int n = 0;
    for (; ; n++) {
      double from = (2 * Math.PI * n + psi) / (Math.PI - r);
      double to = (2 * Math.PI * (n + 1) - psi) / (Math.PI + r);
      if (from >= Math.min(to, end)) {
        break;
      }
      assertEquals(from, found.get(n).from().value(), 1e-9);
      assertEquals(Math.PI - r, found.get(n).from().omega(), 1e-8);
      assertEquals(Math.min(to, end), found.get(n).to().value(), 1e-9);
    }
    assertEquals(n, found.size());
  }

  @Property(tries = 20, seed = "22")
  void aSliverBetweenTwoCrossingsIsFoundAndSoIsAnUnstableOne(@ForAll long seed) {
    Random random = new Random(seed);
    double at = 10 * random.nextDouble();
    double width = Math.pow(10, -2 - 8 * random.nextDouble());
    List<Interval> sliver =
        search(CONTEXT, p -> Formula.modes(at - p, p - at - width), -1, 11).intervals();
    assertEquals(1, sliver.size());
    assertEquals(at, sliver.get(0).from().value(), 1e-13);
    assertEquals(at + width, sliver.get(0).to().value(), 1e-13);
    assertEquals(2, sliver.get(0).to().omega(), 1e-12);
    // The root that spoils stability leads only near its peak.
    List<Interval> around =
        search(CONTEXT, p -> Formula.modes(-1e-3, width - 50 * (p - at) * (p - at)), -1, 11)
            .intervals();
    assertEquals(2, around.size());
    assertEquals(at - Math.sqrt(width / 50), around.get(0).to().value(), 1e-9);
    assertEquals(at + Math.sqrt(width / 50), around.get(1).from().value(), 1e-9);
  }

  /** x' = -k x(t - τ) is stable for 0 < k τ < π / 2. */
  @ParameterizedTest
  @CsvSource({"1, -2000, 3000", "1e-9, -1e9, 1e10", "1000, 1, -0.001"})
  void theRangeMayBeHugeReversedOrInAnyUnit(double delay, double from, double to) {
    List<Interval> found = search(CONTEXT, k -> Formula.scalar(0, -k, delay), from, to).intervals();
    assertEquals(1, found.size());
    assertEquals(0, found.get(0).from().value() * delay, 1e-11);
    assertEquals(Math.PI / 2, found.get(0).to().value() * delay, 1e-11);
  }

  @Test
  void aMarginalEndOfTheRangeHasNoFrequency() {
    Result result =
        Runs.run(CONTEXT, "intervals", model(k -> Formula.scalar(0, -k, 1)), range(0, 0, 1.5, 0));
    assertEquals(
        List.of(
            List.of("from", "to", "omega_from", "omega_to"),
            List.of(0.0, 1.5, Double.NaN, Double.NaN)),
        Runs.rows(result.tables().get(0)));
    assertSays(
        "From the spec's value 1, p₀ may fall by at least 1 or rise by at least 0.5.", result);
  }

  @Test
  void aRootThatStaysAtZeroIsNeverStable() {
    assertEquals(List.of(), search(CONTEXT, k -> Formula.scalar(-k, k, 1), -3, 3).intervals());
  }

  @Test
  void anIntervalEndsWhereARootComesToRestOnTheAxis() {
    RunContext biased =
        Runs.tampered(
            (system, exact) ->
                Spectrum.of(List.of(new Root(exact.re() - 1e-13, 0, 1, 1e-12)), -9, ""));
    List<Interval> found =
        search(biased, p -> Formula.modes(Math.min(0, p - 0.3)), 0, 1).intervals();
    assertEquals(0.3, found.get(0).to().value(), 1e-9);
  }

  /**
   * The interval lies between a complex pair's crossing and the real root that its collision sends
   * back.
   */
  @Test
  void anIntervalAtADoubleRootIsKept() {
    double shift = -1 + 1e-6;
    List<Interval> found =
        search(CONTEXT, k -> Formula.scalar(-shift, -k * Math.exp(-shift), 1), 0, 2).intervals();
    assertEquals(1, found.size());
    assertTrue(found.get(0).contains(Math.exp(-1) + 1e-7));
  }

  @Test
  void aRootThatTouchesTheAxisSplitsTheInterval() {
    List<Interval> found =
        search(CONTEXT, p -> Formula.modes(-(p - 0.3) * (p - 0.3)), -1, 1).intervals();
    assertEquals(2, found.size());
    assertEquals(0.3, found.get(0).to().value(), 1e-6);
    assertTrue(found.get(0).to().value() <= found.get(1).from().value());
  }

  /** Without damping the root iπ stays, and touches the axis, wherever the delay is a period. */
  @Test
  void anUndampedFocusIsStableBetweenTheMultiplesOfItsPeriod() {
    List<Interval> found =
        search(CONTEXT, p -> Formula.focus(0, 0.5, 0, Delay.fixed(p)), 0, 7).intervals();
    assertEquals(4, found.size());
    for (int n = 0; n < found.size(); n++) {
      assertEquals(2 * n, found.get(n).from().value(), 1e-5);
    }
  }

  @Test
  void aWaveringErrorGivesNoSpuriousIntervals() {
    RunContext wavering =
        Runs.tampered(
            (system, exact) -> {
              double error = Math.pow(10, -9 - 4 * new Random(system.hashCode()).nextDouble());
              return Spectrum.of(List.of(new Root(exact.re(), 0, 1, error)), -9, "");
            });
    assertEquals(2, search(wavering, p -> Formula.modes(-p * p), -1, 2).intervals().size());
  }

  @Test
  void anIntervalEndsWhereThereIsNoSystem() {
    IntervalsPanel panel = search(CONTEXT, p -> Formula.scalar(0, -1, p - 0.25), -1, 3);
    assertEquals(Cause.INVALID, panel.intervals().get(0).from().cause());
    assertEquals(0.25, panel.intervals().get(0).from().value(), 1e-12);
    assertEquals(0.25 + Math.PI / 2, panel.intervals().get(0).to().value(), 1e-12);
    assertEquals(
        List.of(Status.INVALID), panel.gaps().stream().map(IntervalsPanel.Gap::status).toList());
  }

  @Test
  void aJumpEndsAnIntervalWithoutAFrequency() {
    Interval.End end =
        search(CONTEXT, p -> Formula.modes(p < 0.3 ? -1 : 1), 0, 1).intervals().get(0).to();
    assertEquals(new Interval.End(end.value(), Cause.JUMP, Double.NaN), end);
    assertEquals(0.3, end.value(), 1e-12);
  }

  @Test
  void noIntervalSpansAStretchThatFailed() {
    RunContext patchy =
        Runs.tampered(
            (system, exact) ->
                Math.abs(exact.re() + 0.5) < 0.1 ? Spectrum.failed("no luck") : exact);
    IntervalsResult result =
        (IntervalsResult) Runs.run(patchy, "intervals", model(Formula::modes), range(0, -1, 1, 0));
    List<Interval> found = result.panels().get(0).intervals();
    assertEquals(2, found.size());
    assertEquals(Cause.FAILED, found.get(0).to().cause());
    assertEquals(-0.6, found.get(0).to().value(), 1e-6);
    assertEquals(-0.4, found.get(1).from().value(), 1e-6);
    assertTrue(result.hasFailures());
    assertSays("no luck", result);
  }

  @Test
  void aSearchThatRunsOutOfStepsSaysSo() {
    Formula restless = model(p -> Formula.modes(p < 0.01 ? -1.01 + Math.sin(1e9 * p) : -1));
    IntervalsResult result =
        (IntervalsResult) Runs.run(CONTEXT, "intervals", restless, range(0, 0, 1, 0));
    assertTrue(result.hasFailures());
    assertTrue(result.panels().get(0).intervals().stream().noneMatch(s -> s.contains(0.005)));
    assertSays("ran out of steps", result);
  }

  @Test
  void aNoisySolverGivesNoSpuriousIntervals() {
    RunContext noisy = Runs.tampered((system, exact) -> Runs.blurred(system, exact, 1e-5));
    List<Interval> found =
        search(noisy, p -> Formula.modes(Math.sin(p) + 0.999), 0, 13).intervals();
    assertEquals(2, found.size());
    assertEquals(Math.PI + Math.asin(0.999), found.get(0).from().value(), 1e-3);
  }

  @Test
  void anIntervalOfTheMemoryEndsWhereTheLineCeasesToExist() {
    Matrix focus = Matrix.of(2, 2, 0.1, Math.PI, -Math.PI, 0.1);
    DoubleFunction<DelayLine> line =
        r ->
            new DelayLine(
                "f", 0.5, Matrix.identity(2), Delay.fixed(1), 0, r, Double.POSITIVE_INFINITY);
    List<Interval> found =
        search(CONTEXT, r -> LinearSystem.of(focus, List.of(), List.of(line.apply(r))), 0.9, 1.5)
            .intervals();
    assertEquals(1, found.size());
    assertEquals(Cause.INVALID, found.get(0).to().cause());
    assertEquals(1, found.get(0).to().value(), 1e-9);
  }

  private static Formula model(DoubleFunction<LinearSystem> systems) {
    return Formula.of(1, p -> systems.apply(p[0]));
  }

  private static IntervalsPanel search(
      RunContext context, DoubleFunction<LinearSystem> systems, double from, double to) {
    IntervalsResult result =
        (IntervalsResult) Runs.run(context, "intervals", model(systems), range(0, from, to, 0));
    assertFalse(result.hasFailures(), () -> result.summary().toString());
    return result.panels().get(0);
  }
}
