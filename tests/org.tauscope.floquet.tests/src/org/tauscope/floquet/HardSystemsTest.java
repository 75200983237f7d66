package org.tauscope.floquet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.solver.Eigenvector;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.system.Matrix;

/** Systems on which samples mislead or rounding grows. The exponents are closed forms. */
class HardSystemsTest {
  private final LoopSession floquet = Specs.floquet();

  private Spectrum solve(String equations, int count) {
    return floquet.rightmost(
        Specs.loop("system {\n" + equations.replace(';', '\n') + "\n}"), count);
  }

  private static void assertCounted(double re, double accuracy, Spectrum spectrum) {
    assertTrue(spectrum.isCounted(), "" + spectrum);
    Root leader = spectrum.roots().get(0);
    assertEquals(re, leader.re(), leader.error() + 1e-15, "" + spectrum);
    assertTrue(leader.error() <= accuracy, "" + spectrum);
  }

  @Test
  void aModeThatDipsByHundredsOfOrdersStillLeads() {
    String dips =
        "x' = (-0.1 + sin(t / 1000)) * x + y; y' = (0.05 - sin(t / 1000)) * y; period = 2000 * pi";
    assertCounted(0.05, 1e-12, solve(dips, 1));
  }

  /**
   * With the delay of one period, only the mean decay d / 2 counts: s + d / 2 = b exp(-s). The mode
   * spans e^(d / 4) within the delay, so rounding hides it, but not that it decays.
   */
  @Test
  void aStiffSwitchedDecayWithADelayIsStable() {
    for (double decay : new double[] {1e3, 1e4, 1e6}) {
      double exponent = 0;
      for (int step = 0; step < 20; step++) {
        exponent = Math.log(0.5 / (exponent + decay / 2));
      }
      Spectrum found =
          solve(
              "x' = -%s * (mod(t, 1) < 0.5) * x + 0.5 * x(t - 1); period = 1".formatted(decay), 1);
      assertEquals(Status.STABLE, found.status(), "" + found);
      assertTrue(found.isCounted() && found.re() >= exponent - 1e-6, "" + found);
    }
  }

  /** The mean rate is -0.4, which the delayed term outweighs. */
  @Test
  void aHiddenModeThatGrowsIsNotCalledStable() {
    Spectrum found =
        solve("x' = (1e3 * sign(mod(t, 1) - 0.5) - 0.4) * x + 0.5 * x(t - 1); period = 1", 1);
    assertTrue(found.status() == Status.UNSTABLE || found.status() == Status.FAILED, "" + found);
  }

  /** The sum and the difference of x and y have the rates -0.1 ± a sin t. */
  @Test
  void oppositeDipsInAnotherBasisAreParted() {
    for (double a : new double[] {3, 9, 9.5, 20, 500}) {
      Spectrum found =
          solve(
              "x' = -0.1 * x + %s * sin(t) * y; y' = -0.1 * y + %1$s * sin(t) * x; period = 2 * pi"
                  .formatted(a),
              1);
      assertCounted(-0.1, 1e-7, found);
      assertEquals(2, found.size());
    }
  }

  /**
   * The least detuning couples the sum and the difference, and the dips magnify it until the system
   * is unstable.
   */
  @Test
  void aNearSymmetryIsNotTakenForAnExactOne() {
    Spectrum found =
        solve(
            "x' = (-0.1 + 1e-13) * x + 20 * sin(t) * y; y' = (-0.1 - 1e-13) * y + 20 * sin(t) * x; period = 2 * pi",
            1);
    assertTrue(found.status() == Status.FAILED || found.status() == Status.UNSTABLE, "" + found);
  }

  /**
   * The modes u and v of x = u + 0.3 v, y = 0.7 u + v dip in opposite senses. Uncoupled, they have
   * the exponents -0.1 and -0.2. The dips magnify a coupling c so that the leading multiplier is
   * about c² exp(120), far above 1 even where no sample shows c.
   */
  @Test
  void aCouplingBelowRoundingIsNotDropped() {
    for (double[] basis : new double[][] {{0.3, 0.7}, {1, -1}}) {
      String u = "((x - (%s) * y) / (1 - (%1$s) * (%s)))".formatted(basis[0], basis[1]);
      String v = "((y - (%2$s) * x) / (1 - (%1$s) * (%2$s)))".formatted(basis[0], basis[1]);
      for (double coupling : new double[] {0, 1e-13, 1e-18}) {
        String c = "(%s * (2 + cos(t)))".formatted(coupling);
        String du = "((30 * sin(t) - 0.1) * %s + %s * %s)".formatted(u, c, v);
        String dv = "((-30 * sin(t) - 0.2) * %s + %s * %s)".formatted(v, c, u);
        String equations = "x' = %1$s + (%3$s) * %2$s; y' = (%4$s) * %1$s + %2$s; period = 2 * pi";
        for (int count = 1; count <= 2; count++) {
          Spectrum found = solve(equations.formatted(du, dv, basis[0], basis[1]), count);
          if (coupling > 0) {
            assertTrue(
                found.status() == Status.FAILED || found.status() == Status.UNSTABLE, "" + found);
          } else if (basis[0] == 1) {
            assertCounted(-0.1, 1e-9, found);
          }
        }
      }
    }
  }

  /** These matrices commute at all times, so the exponents are the means of their eigenvalues. */
  @Test
  void dipsInAGeneralBasisAreCountedIfTheMatricesCommute() {
    Spectrum found =
        solve(
            "x' = -0.1 * x + 40 * sin(t) * (x + 0.3 * y); y' = -0.1 * y + 40 * sin(t) * 0.7 * x; period = 2 * pi",
            1);
    assertCounted(-0.1, 1e-9, found);
  }

  /**
   * The sum of x and y has the rate -0.1 + a sin t, and the difference 0.05 - a sin t. At a = 9 the
   * sum's rounding is as large as it.
   */
  @Test
  void aDippingModeIsNotHiddenByTheRoundingOfARisingOne() {
    LoopFamily family =
        Specs.family(
            """
        param a = 1
        system {
            x' = -0.025 * x + (a * sin(t) - 0.075) * y
            y' = -0.025 * y + (a * sin(t) - 0.075) * x
            period = 2 * pi
        }""",
            "a");
    for (double a = 7; a < 12; a += 0.01) {
      assertCounted(0.05, 1e-5, floquet.rightmost(family.at(a), 1));
    }
  }

  /** Two modes dip in opposite senses in a frame that turns, so no constant basis parts them. */
  @Test
  void dipsThatRoundingMixesGiveAnErrorThatHoldsOrNoVerdict() {
    String equations =
        "x' = (-0.1 + %s * sin(t) * cos(2 * t)) * x + (%1$s * sin(t) * sin(2 * t) - 1) * y;"
            + "y' = (%1$s * sin(t) * sin(2 * t) + 1) * x + (-0.1 - %1$s * sin(t) * cos(2 * t)) * y; period = 2 * pi";
    for (double a = 2; a < 40; a *= 1.2) {
      Spectrum found = solve(equations.formatted(a), 1);
      if (found.roots().isEmpty()) {
        assertTrue(
            a > 9 && (found.status() == Status.FAILED || found.bound() >= -0.1), a + " " + found);
      } else {
        assertEquals(-0.1, found.re(), found.roots().get(0).error(), a + " " + found);
      }
    }
    assertTrue(solve(equations.formatted(40), 1).note().startsWith("rounding decides"));
  }

  /** A turn by π/100 in a short pulse is all that couples the modes, and y dips by 870 orders. */
  @Test
  void aModeThatIsLostToUnderflowGivesNoStableVerdict() {
    String turn = "(1 + sign(1 - mod(t, 2000 * pi))) / 200 * pi";
    Spectrum found =
        solve(
            "x' = -0.1 * x + %s * y; y' = (0.05 - 1.1 * sin(t / 1000)) * y - %1$s * x; period = 2000 * pi"
                .formatted(turn),
            1);
    assertTrue(found.status() == Status.FAILED || Math.abs(found.re() - 0.05) < 1e-5, "" + found);
  }

  @Test
  void aPulseOfFastTurningIsNotDampedAway() {
    String rate = "(1 + 1e4 * (1 + sign(0.0075 - abs(mod(t, 1) - 0.018))) / 2)";
    String pair = "x' = 0.1 * x + %s * y; y' = 0.1 * y - %1$s * x; period = 1;".formatted(rate);
    assertCounted(0.1, 1e-9, solve(pair + "z' = -0.3 * z + 0.1 * z(t - 1)", 1));
  }

  @Test
  void aSmoothPulseBetweenAnySamplesIsSeen() {
    String pulse = "1e5 / sqrt(pi) * exp(-((mod(t, 1) - 0.3137) / 1e-5)^2)";
    assertCounted(
        0.5,
        1e-7,
        solve(
            "x' = (%s - 0.5) * x + y; y' = (%1$s - 0.5) * y - x; period = 1".formatted(pulse), 1));
  }

  @Test
  void aDecaySwitchedBetweenZeroAndTenThousand() {
    String decay = "5e3 * (1 + sign(sin(2 * pi * t)))";
    assertCounted(-5000, 1e-6, solve("x' = -%s * x; period = 1".formatted(decay), 1));
    assertCounted(
        -5000, 1e-5, solve("x' = -%s * x + y; y' = -%1$s * y - x; period = 1".formatted(decay), 1));
    // With a delay of one period, s = -5000 + 5000 exp(-s) holds at s = 0.
    Spectrum marginal = solve("x' = %s * (x(t - 1) - x); period = 1".formatted(decay), 1);
    assertEquals(Status.MARGINAL, marginal.status(), "" + marginal);
    // And s = -5000 + b exp(-s) at s = -2.
    Spectrum fed =
        solve(
            "x' = -%s * x + 4998 * exp(-2) * %1$s / 5000 * x(t - 1); period = 1".formatted(decay),
            1);
    assertEquals(-2, fed.re(), fed.roots().get(0).error(), "" + fed);
  }

  /** The multiplier is exp(a) (1 + b w exp(-a τ)). */
  @Test
  void actAndWaitControlWithAShortPulse() {
    String control =
        "x' = 0.5 * x - %s * (1 + sign(0.001 - mod(t, 1))) / 2 * x(t - 0.6); period = 1";
    assertCounted(
        0.5 + Math.log(1 - 1.2 * Math.exp(-0.3)), 1e-8, solve(control.formatted(1200), 1));
    Spectrum deadbeat = solve(control.formatted("1000 * exp(0.3)"), 1);
    assertEquals(Status.STABLE, deadbeat.status());
    assertTrue(deadbeat.re() < -10, "" + deadbeat);
  }

  /**
   * A ring of three equal nodes has the modes x' = -x + b(t) x(t - 1), with the means 2b, -b and
   * -b.
   */
  @Test
  void symmetryGivesMultipleExponents() {
    String node = "%s' = -%1$s - (1 + cos(2 * pi * t)) * (%s(t - 1) + %s(t - 1)) / 4;";
    String ring =
        node.formatted("x", "y", "z")
            + node.formatted("y", "z", "x")
            + node.formatted("z", "x", "y");
    Spectrum found = solve(ring + "period = 1", 1);
    double re = found.re();
    assertEquals(0, re + 1 - Math.exp(-re) / 4, 1e-7);
    assertEquals(2, found.roots().get(0).multiplicity());
    assertTrue(found.isCounted() && found.bound() < re);
  }

  /**
   * Along the circle r = 1 of r' = r (1 - r²), φ' = 1, the exponents are 0 and -2; the shift is (0,
   * 1) at t = 0.
   */
  @Test
  void anOrbitHasItsTrivialExponentAtZeroWithItsVector() {
    Spectrum found =
        solve(
            "x' = -2 * cos(t)^2 * x - (1 + sin(2 * t)) * y; y' = (1 - sin(2 * t)) * x - 2 * sin(t)^2 * y; period = 2 * pi",
            2);
    assertCounted(0, 1e-7, found);
    assertEquals(-2, found.roots().get(1).re(), found.roots().get(1).error());
    Eigenvector shift = found.vector(found.roots().get(0)).orElseThrow();
    assertEquals(0, shift.re(0), 1e-7);
    assertEquals(1, shift.re(1), 1e-7);
  }

  /** The focus is symmetric under rotation, so its vectors are (1, ±i) whatever the delay does. */
  @Test
  void aLongHistoryGivesAVectorToo() {
    Spectrum found =
        floquet.rightmost(Systems.focus(Systems.line(1, Systems.delay("sine", 2, 0.5, 10))), 1);
    Eigenvector vector = found.vector(found.roots().get(0)).orElseThrow();
    assertTrue(found.isCounted());
    assertEquals(0, Math.hypot(vector.re(1), vector.im(1) - 1), 1e-6);
  }

  /** With w = cos²(πt) x(t - 1) and x' = -x + 4e w, s = -1 + 2e exp(-s) holds at s = 1. */
  @Test
  void anAlgebraicSignalIsSolvedWithTheStates() {
    LinearLoop.Builder plant = LinearLoop.builder(1).period(1);
    int signal = plant.group(SignalGroup.Kind.ALGEBRAIC, 1);
    Coefficient gate = time -> Matrix.of(1, 1, Math.pow(Math.cos(Math.PI * time), 2));
    plant.link(Link.of(0, 0, Matrix.of(1, 1, -1)));
    plant.link(Link.of(signal, 0, gate).through(Delay.fixed(1)));
    plant.link(Link.of(0, signal, Matrix.of(1, 1, 4 * Math.E)));
    Spectrum found = floquet.rightmost(plant.build(), 1);
    assertEquals(1, found.re(), found.roots().get(0).error());
    assertFalse(found.isCounted(), "a function that can only be called may hide a pulse");
    plant.link(Link.of(signal, signal, gate).through(Delay.fixed(1)));
    assertEquals(Reason.UNSUPPORTED, floquet.rightmost(plant.build(), 1).reason());
  }

  /** The leader changes several times along this sweep. */
  @Test
  void guessesFromANeighbourChangeNoAnswerBeyondItsError() {
    LoopFamily family =
        Specs.family(
            "param p = 0\nsystem { A = [0.1, pi; -pi, 0.1] }\n"
                + "line a { gain = 5; coupling = rotation(p); delay = sine(1, 0.5, frequency = 10) }",
            "p");
    for (int step = 0; step < 24; step++) {
      LinearLoop loop = family.at(-1.2 + 0.08 * step);
      Root warm = floquet.rightmost(loop, 1).roots().get(0);
      Root cold = Specs.floquet().rightmost(loop, 1).roots().get(0);
      assertEquals(
          0, Math.hypot(warm.re() - cold.re(), warm.im() - cold.im()), warm.error() + cold.error());
    }
  }
}
