package org.tauscope.floquet;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.floquet.Systems.delay;
import static org.tauscope.floquet.Systems.focus;
import static org.tauscope.floquet.Systems.line;
import static org.tauscope.floquet.Systems.periodic;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Waveforms;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/** Exponents against closed forms, published values and other methods. */
class KnownExponentsTest {
  private final SolverSession floquet = Systems.solver("floquet");

  private static void assertExponent(double re, double im, Root root, double accuracy) {
    assertEquals(0, Math.hypot(root.re() - re, root.im() - im), root.error() + 1e-11, "" + root);
    assertTrue(root.error() <= accuracy, "" + root);
  }

  /** The values are zeros of Hill's determinant with 401 harmonics, from Bessel functions. */
  @Test
  void sineMatchesHillWithinTheStatedError() {
    double[][] cases = {
      {3, -0.20472112734893, 3.14811315335881 - 3},
      {10, -0.20549916164229, 3.10415631429220},
      {40, -0.19480824429658, 3.10815883769443}
    };
    for (double[] known : cases) {
      Spectrum found = floquet.rightmost(focus(line(1, delay("sine", 2, 0.5, known[0]))), 1);
      assertExponent(known[1], known[2], found.roots().get(0), 1e-7);
    }
  }

  /** Bueler's value for this delayed Mathieu equation, from the NEP-PACK gallery. */
  @Test
  void delayedMathieuEquation() {
    LinearSystem system =
        periodic(
            2,
            t -> Matrix.of(2, 2, 0, 1, -1 - 0.1 * Math.cos(PI * t), -1),
            t -> Matrix.of(2, 2, 0, 0, 0.5, 0),
            Delay.fixed(2));
    assertExponent(-0.24470143591, 0, floquet.rightmost(system, 1).roots().get(0), 1e-7);
  }

  /** With the delay equal to the period, s = mean a + mean b · exp(-s), whatever their shapes. */
  @Test
  void scalarEquationWithJumpingCoefficients() {
    LinearSystem system =
        periodic(
            1,
            t -> Matrix.of(1, 1, -1 + 3 * Math.sin(2 * PI * t)),
            t -> Matrix.of(1, 1, t > 0.21 && t < 0.31 ? 20 * Math.E : 0),
            Delay.fixed(1));
    assertExponent(1, 0, floquet.rightmost(system, 1).roots().get(0), 1e-5);
  }

  /** Meissner's equation is two harmonic oscillators in turn, so its monodromy is known. */
  @Test
  void meissnerEquation() {
    double p = Math.sqrt(1.5) * PI;
    double q = Math.sqrt(0.5) * PI;
    double half = Math.cos(p) * Math.cos(q) - (p / q + q / p) * Math.sin(p) * Math.sin(q) / 2;
    double rate = Math.log(half + Math.sqrt(half * half - 1)) / (2 * PI);
    Spectrum found =
        floquet.rightmost(
            periodic(
                2 * PI, t -> Matrix.of(2, 2, 0, 1, -1 - Math.signum(Math.sin(t - 0.3)) / 2, 0)),
            4);
    assertEquals(2, found.roots().size());
    assertExponent(rate, 0, found.roots().get(0), 1e-5);
    assertExponent(-rate, 0, found.roots().get(1), 1e-5);
    assertEquals("Without a delay there are no more Floquet exponents than states.", found.note());
  }

  /** Markus and Yamabe: every frozen matrix is stable, yet exp(t / 2) (-cos t, sin t) solves it. */
  @Test
  void frozenMatricesDoNotDecide() {
    LinearSystem system =
        periodic(
            PI,
            t -> {
              double c = Math.cos(t);
              double s = Math.sin(t);
              return Matrix.of(
                  2, 2, 1.5 * c * c - 1, 1 - 1.5 * c * s, -1 - 1.5 * c * s, 1.5 * s * s - 1);
            });
    List<Root> roots = floquet.rightmost(system, 2).roots();
    assertExponent(0.5, 1, roots.get(0), 1e-7);
    assertExponent(-1, 1, roots.get(1), 1e-7);
  }

  @Test
  void undampedMathieuEquationOutsideItsTonguesIsMarginal() {
    LinearSystem system = periodic(PI, t -> Matrix.of(2, 2, 0, 1, Math.cos(2 * t) - 2, 0));
    assertEquals(Status.MARGINAL, floquet.rightmost(system, 1).status());
  }

  /** The trace is 0.02, so a conjugate pair has the real part 0.01; a coarse mesh would damp it. */
  @Test
  void fastUnstableOscillationIsNotDampedAway() {
    LinearSystem system = periodic(2 * PI, t -> Matrix.of(2, 2, 0, 1, -9e3 - Math.sin(t), 0.02));
    assertEquals(0.01, floquet.rightmost(system, 1).re(), 1e-7);
  }

  /** Over this period the two multipliers differ by 1300 orders of magnitude. */
  @Test
  void multipliersFarApartAreBothFound() {
    LinearSystem system =
        periodic(1000, t -> Matrix.of(2, 2, 1 + Math.sin(PI * t / 500), 0, 1, -2));
    List<Root> roots = floquet.rightmost(system, 2).roots();
    assertExponent(1, 0, roots.get(0), 1e-7);
    assertExponent(-2, 0, roots.get(1), 1e-6);
  }

  /** The value is the square wave's, from an extrapolated monodromy operator good to 1e-6. */
  @Test
  void declaredWaveformGivesTheSameAsTheKernelShiftedInTime() {
    Delay shifted = Delay.modulated(Waveforms.of(u -> Math.signum(Math.cos(u + 0.4))), 2, -0.5, 3);
    assertEquals(-0.330308553034, floquet.rightmost(focus(line(1, shifted)), 1).re(), 1e-6);
  }
}
