package org.tauscope.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Waveforms;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Settings;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.Dynamics;
import org.tauscope.core.system.Matrix;
import org.tauscope.core.system.VectorField;

/** Loops that plain Java builds, solved by the installed solvers, against closed forms. */
class LoopSolvingTest {
  private static final Matrix ONE = Matrix.identity(1);

  private static Spectrum solve(LinearLoop loop, int count) {
    Panel unused = new Panel(List.of(), null, List.of(), List.of(), Settings.NONE);
    AnalysisRequest request = new AnalysisRequest("roots", "r", null, List.of(unused));
    return RunContext.of(Registry.installed()).solvers(request).session().rightmost(loop, count);
  }

  /** The Stuart-Landau oscillator z' = (0.3 + 2i - |z|²) z, which turns on the radius √0.3. */
  private static ClosedLoop oscillator(DelayLine... lines) {
    VectorField field =
        (time, x, delayed, rate) -> {
          double growth = 0.3 - x[0] * x[0] - x[1] * x[1];
          rate[0] = growth * x[0] - 2 * x[1];
          rate[1] = growth * x[1] + 2 * x[0];
        };
    return ClosedLoop.of(
        new Dynamics(List.of("x", "y"), field, List.of(), List.of(lines), List.of()),
        Double.POSITIVE_INFINITY);
  }

  @Test
  void aKindOfTermThatNoSolverHandlesIsNamed() {
    LinearLoop.Builder neutral = LinearLoop.builder(1);
    int rate = neutral.group(SignalGroup.Kind.ALGEBRAIC, 1);
    neutral.link(Link.of(0, rate, ONE)).link(Link.of(rate, 0, ONE.times(-1)));
    Delay moving = Delay.modulated(Waveforms.of(Math::sin), 1, 0.5, 1);
    LinearLoop loop = neutral.link(Link.of(rate, rate, ONE.times(2)).through(moving)).build();
    Spectrum spectrum = solve(loop, 1);
    assertEquals(Reason.UNSUPPORTED, spectrum.reason());
    assertTrue(
        spectrum.note().contains("a neutral term or a difference equation"), spectrum.note());
    assertTrue(loop.asLinearSystem().isEmpty());
  }

  @Test
  void inputsAndOutputsMoveNoRoot() {
    LinearLoop loop =
        LinearLoop.builder(1)
            .ports(List.of("r"), List.of("y"))
            .link(Link.of(0, 0, ONE.times(-2)))
            .link(Link.of(0, Link.PORT, ONE))
            .link(Link.of(Link.PORT, 0, ONE).through(Delay.fixed(3)))
            .build();
    assertEquals(2, loop.ports().size());
    assertEquals(-2, solve(loop, 1).re(), 1e-14);
  }

  @Test
  void anOrbitLosesItsTrivialExponent() {
    double radius = Math.sqrt(0.3);
    OperatingPoint orbit =
        OperatingPoint.orbit(
            Math.PI, t -> new double[] {radius * Math.cos(2 * t), radius * Math.sin(2 * t)});
    Spectrum spectrum = solve(oscillator().linearisedAt(orbit.withTrivialModes(1)), 1);
    assertEquals(Status.STABLE, spectrum.status(), spectrum.toString());
    assertEquals(-0.6, spectrum.re(), 1e-6);
  }

  @Test
  void aRotatingSolutionUnderALineHasTheExponentsOfItsOrbit() {
    DelayLine line = DelayLine.of(0.2, Matrix.rotation(0.4), Delay.fixed(Math.PI));
    OperatingPoint turning = OperatingPoint.rotating(List.of(Math.sqrt(0.3), 0.0), 2, List.of(0));
    Root root = solve(oscillator(line).linearisedAt(turning), 1).roots().get(0);
    // det [s + 0.6 - h cos, h sin; -h sin, s - h cos] with h = 0.2 (exp(-π s) - 1)
    Complex s = new Complex(root.re(), root.im());
    Complex h = s.multiply(-Math.PI).exp().subtract(1).multiply(0.2);
    Complex diagonal = s.subtract(h.multiply(Math.cos(0.4)));
    assertEquals(
        0,
        diagonal
            .multiply(diagonal.add(0.6))
            .add(h.multiply(h).multiply(Math.pow(Math.sin(0.4), 2)))
            .abs(),
        1e-8);
    assertTrue(s.abs() > 0.1);
  }

  @Test
  void aTrivialRootThatIsNotThereFails() {
    Matrix a = Matrix.diagonal(3, 2, 1, 0, -1);
    LinearLoop.Builder plant = LinearLoop.builder(5).link(Link.of(0, 0, a));
    assertEquals(
        3, solve(plant.at(OperatingPoint.origin().withTrivialModes(1)).build(), 1).re(), 1e-14);
    assertEquals(
        Reason.NO_TRIVIAL_ROOT,
        solve(plant.at(OperatingPoint.origin().withTrivialModes(2)).build(), 1).reason());
  }

  @Test
  void onABifurcationRoundingGivesNoVerdict() {
    for (double root : new double[] {-1e-8, 1e-8}) {
      LinearLoop.Builder plant =
          LinearLoop.builder(2)
              .link(Link.of(0, 0, Matrix.diagonal(root, -1)))
              .at(OperatingPoint.equilibrium(List.of(1.0, 1.0)).withNullity(1));
      assertEquals(Status.MARGINAL, solve(plant.build(), 1).status());
      assertEquals(
          Status.UNSTABLE,
          solve(plant.link(Link.of(0, 0, Matrix.diagonal(0, 1.5))).build(), 1).status());
    }
  }
}
