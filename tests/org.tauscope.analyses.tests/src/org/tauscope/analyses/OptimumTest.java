package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.Runs.CONTEXT;
import static org.tauscope.analyses.Runs.assertSays;
import static org.tauscope.analyses.Runs.range;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.OptimumPanel;
import org.tauscope.core.result.OptimumPanel.Optimum;
import org.tauscope.core.result.OptimumResult;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

class OptimumTest {
  /** x' = a x - k x(t - τ) decays fastest at the double root a - 1/τ, for k = exp(aτ - 1) / τ. */
  @Property(tries = 8, seed = "41")
  void theBestGainIsTheDoubleRootInAnyUnit(@ForAll long seed) {
    Random random = new Random(seed);
    double delay = Math.pow(10, 12 * random.nextDouble() - 9);
    double a = 0.8 * random.nextDouble() / delay;
    OptimumPanel panel =
        optimise(Formula.of(1, p -> Formula.scalar(a, -p[0], delay)), range(0, 0, 5 / delay, 0));
    Optimum best = panel.optima().get(0);
    assertEquals(a * delay - 1, best.spectrum().re() * delay, 1e-5);
    assertEquals(Math.exp(a * delay - 1), best.values().get(0) * delay, 1e-5);
    Interval drift = panel.drifts().get(0);
    assertEquals(a * delay, drift.from().value() * delay, 1e-10);
    // At a Hopf point, k² = a² + Ω² and a = k cos Ωτ.
    double k = drift.to().value();
    assertEquals(a / k, Math.cos(Math.sqrt(k * k - a * a) * delay), 1e-10);
  }

  /** Delayed PD control of a double integrator has the triple root (√2 - 2) / τ at its best. */
  @ParameterizedTest
  @CsvSource({"1, 1, 2", "0.5, 10, 3"})
  void theBestPdGainsAreTheTripleRoot(double delay, double mostP, double mostD) {
    Formula pd =
        Formula.of(
            2,
            p ->
                LinearSystem.of(
                    Matrix.of(2, 2, 0, 1, 0, 0),
                    List.of(
                        new DelayedTerm(Matrix.of(2, 2, 0, 0, -p[0], -p[1]), Delay.fixed(delay))),
                    List.of()));
    Spectrum best =
        optimise(pd, range(0, 0, mostP, 0), range(1, 0, mostD, 0)).optima().get(0).spectrum();
    double exact = (Math.sqrt(2) - 2) / delay;
    assertEquals(exact, best.re(), 1e-3 / delay);
    assertTrue(best.re() + best.roots().get(0).error() >= exact, "claims to beat the optimum");
  }

  /**
   * For n integrators the root has the multiplicity n + 1, at the least zero of Laguerre's Lₙ(-s).
   */
  @Test
  void threeIntegratorsReachTheirFourfoldRoot() {
    Matrix chain = Matrix.of(3, 3, 0, 1, 0, 0, 0, 1, 0, 0, 0);
    Formula model =
        Formula.of(
            3,
            p ->
                LinearSystem.of(
                    chain,
                    List.of(
                        new DelayedTerm(
                            Matrix.of(3, 3, 0, 0, 0, 0, 0, 0, -p[0], -p[1], -p[2]),
                            Delay.fixed(1))),
                    List.of()));
    OptimumPanel panel = optimise(model, range(0, 0, 1, 0), range(1, 0, 1, 0), range(2, 0, 2, 0));
    assertEquals(-0.4157745567834791, panel.optima().get(0).spectrum().re(), 1e-3);
  }

  @Property(tries = 3, seed = "42")
  void theDeepestOfManyBasinsIsFound(@ForAll long seed) {
    double[] centre = new Random(seed).doubles(2, -4, 4).toArray();
    Formula bumpy =
        Formula.of(
            2,
            p ->
                Formula.modes(
                    IntStream.range(0, 2)
                        .mapToDouble(
                            i ->
                                0.05 * Math.abs(p[i] - centre[i])
                                    - Math.cos(6 * (p[i] - centre[i])))
                        .sum()));
    List<Optimum> optima = optimise(bumpy, range(0, -5, 5, 0), range(1, 5, -5, 0)).optima();
    assertEquals(-2, optima.get(0).spectrum().re(), 1e-9);
    assertTrue(optima.get(1).spectrum().re() > -1.99, "the next row is another basin");
  }

  @Test
  void eightParametersReachAKinkWithSomeOnTheirBounds() {
    Formula cone =
        Formula.of(
            8,
            p ->
                Formula.scalar(
                    IntStream.range(0, 8).mapToDouble(i -> Math.abs(p[i] - 0.17 * i - 0.1)).sum()
                        - 1,
                    0,
                    0));
    Sweep[] ranges = IntStream.range(0, 8).mapToObj(i -> range(i, 0, 1, 0)).toArray(Sweep[]::new);
    OptimumPanel panel = optimise(cone, ranges);
    assertEquals(0.12 + 0.29 - 1, panel.optima().get(0).spectrum().re(), 1e-6);
    assertEquals(1, panel.optima().get(0).values().get(7));
    assertEquals(0.1 - 0.59, panel.drifts().get(0).from().value(), 1e-5);
    assertEquals(Interval.Cause.RANGE, panel.drifts().get(7).to().cause());
  }

  @Test
  void theOptimumMayLieAgainstAnInvalidRegion() {
    Formula edge = Formula.of(1, p -> Formula.scalar(p[0] - 1, 0, p[0] - 0.3));
    OptimumPanel panel = optimise(edge, range(0, 0, 2, 0));
    assertEquals(0.3, panel.optima().get(0).values().get(0), 1e-9);
    assertEquals(Interval.Cause.INVALID, panel.drifts().get(0).from().cause());
    assertEquals(1, panel.drifts().get(0).to().value(), 1e-12);
  }

  @Test
  void aPlantThatCannotBeStabilisedHasNoDriftAndSaysWhy() {
    Formula odd =
        Formula.of(
            1,
            p ->
                LinearSystem.of(
                    Matrix.diagonal(0.2),
                    List.of(),
                    List.of(DelayLine.of(p[0], Matrix.identity(1), Delay.fixed(1)))));
    Result result = Runs.run(CONTEXT, "optimize", odd, range(0, 0, 3, 0));
    assertEquals(0, result.tables().get(1).rowCount());
    assertSays("No stable point was found", result);
    assertSays("Odd-number limitation", result);
  }

  private static OptimumPanel optimise(Model model, Sweep... ranges) {
    OptimumResult result = (OptimumResult) Runs.run(CONTEXT, "optimize", model, ranges);
    assertFalse(result.hasFailures(), () -> result.summary().toString());
    return result.panels().get(0);
  }
}
