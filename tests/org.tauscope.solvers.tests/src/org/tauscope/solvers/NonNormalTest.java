package org.tauscope.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.RootSession;
import org.tauscope.solvers.reference.Chains;
import org.tauscope.solvers.reference.Lag;
import org.tauscope.solvers.reference.Problem;
import org.tauscope.solvers.reference.Referee;
import org.tauscope.solvers.reference.Specimen;
import org.tauscope.solvers.reference.Summand;

/** Systems whose norms say little of their roots get a checked answer in few evaluations. */
class NonNormalTest {
  @ParameterizedTest
  @CsvSource({"16, 0.9, 0.01", "40, 1e-30, 1e29", "12, -3, -1e-4"})
  void lopsidedChain(int n, double ahead, double behind) {
    assertConfirmed(Chains.lopsided(n, ahead, behind), 20_000);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.01, 0.01", "0.3, 0.3", "0.5, 0.1", "0, 0.5"})
  void platoon(double distanceBehind, double speedBehind) {
    assertConfirmed(Chains.platoon(20, distanceBehind, speedBehind), 3000);
  }

  /** Where the modes are split, the evaluations are those of scalars. */
  @ParameterizedTest
  @CsvSource({"1e-4, 50000", "0.01, 200000", "1, 2000"})
  void transportWithADelayedReaction(double diffusion, int evaluations) {
    assertConfirmed(Chains.reacting(60, diffusion, -3), evaluations);
  }

  @ParameterizedTest
  @CsvSource({"0, -0.8", "0.01, 1e-6"})
  void transportWithFeedbackToTheInflow(double diffusion, double gain) {
    assertConfirmed(Chains.fedBack(60, diffusion, gain), 2000);
  }

  /** The basis and its inverse have whole entries, so the roots are exactly those of the first. */
  @Test
  void skewedBasis() {
    Problem plain =
        Problem.of(
            Matrix.of(2, 2, -1, 2, -3, 0.5),
            Summand.term(Matrix.of(2, 2, 0.25, -1, 0.5, 0.75), Lag.fixed(2)));
    Matrix there = Matrix.of(2, 2, 89, 55, 55, 34);
    Matrix back = Matrix.of(2, 2, 34, -55, -55, 89);
    assertConfirmed(
        Specimen.built(plain.map(m -> back.times(m).times(there)), List.of(plain)), 2000);
  }

  /** The fast state's roots crowd at Re s = -7, left of all that are asked for. */
  @Test
  void fastFactorIsSearchedNoFurtherThanTheSlowOne() {
    Summand term = Summand.term(Matrix.of(2, 2, 1, 1, 0, -0.5), Lag.fixed(2));
    assertConfirmed(Specimen.of(Problem.of(Matrix.diagonal(-1e6, -1), term)), 2000);
  }

  private static void assertConfirmed(Specimen specimen, int mostEvaluations) {
    RootSession session = new RootSession(Cancellation.NEVER);
    Spectrum spectrum = session.rightmost(specimen.path().get(0).system(), 3);
    assertEquals(Optional.empty(), Referee.judge(specimen.factors(), spectrum).objection());
    assertTrue(spectrum.isCounted() && spectrum.size() >= 3, spectrum.toString());
    assertTrue(spectrum.roots().get(0).error() < 1e-5, spectrum.toString());
    assertTrue(session.evaluations() < mostEvaluations, session.evaluations() + " evaluations");
  }
}
