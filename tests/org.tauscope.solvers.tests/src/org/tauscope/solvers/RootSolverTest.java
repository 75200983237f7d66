package org.tauscope.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.RootSolver;
import org.tauscope.solvers.reference.Collocation;
import org.tauscope.solvers.reference.Lag;
import org.tauscope.solvers.reference.Problem;
import org.tauscope.solvers.reference.RandomProblems;
import org.tauscope.solvers.reference.Referee;
import org.tauscope.solvers.reference.Summand;

/**
 * Systems whose roots are known in closed form, and those on which a solver is tempted to guess.
 */
class RootSolverTest {
  private static final Matrix FOCUS = Matrix.of(2, 2, 0.1, Math.PI, -Math.PI, 0.1);

  /** The roots of x' = a x + b x(t - τ) are a + W_k(b τ exp(-a τ)) / τ. */
  @ParameterizedTest
  @CsvSource({"-0.5, -2, 1, 400", "0, -1, 3e-9, 2", "-1, -0.9, 300, 40", "2e9, -5e9, 1e-9, 10"})
  void listsEveryBranchOfLambertW(double a, double b, double delay, int count) {
    List<Root> roots = scalar(a, b, delay).solve(count + 2).roots();
    Complex logArgument = new Complex(b * delay).log().subtract(a * delay);
    int first = roots.get(0).im() == 0 ? 1 : 0;
    for (int k = first; k < first + count / 2; k++) {
      Complex goal = logArgument.add(new Complex(0, 2 * Math.PI * k));
      Complex w = goal;
      for (int i = 0; i < 50; i++) {
        w = w.subtract(w.add(w.log()).subtract(goal).divide(w.reciprocal().add(1)));
      }
      assertRoot(w.divide(delay).add(a), 1, roots.get(2 * k), 1e-11);
    }
  }

  @Test
  void findsTheDoubleRootAtTheBranchPoint() {
    assertRoot(new Complex(-1), 2, scalar(0, -Math.exp(-1), 1).solve(2).roots().get(0), 1e-10);
  }

  @Test
  void partsRootsThatAreCloseButDistinct() {
    double apart = 1e-5;
    List<Root> roots = scalar(0, (-1 + apart) * Math.exp(-1 + apart), 1).solve(2).roots();
    assertRoot(new Complex(-1 + apart), 1, roots.get(0), 1e-9);
    assertRoot(new Complex(-1 - apart), 1, roots.get(1), 1e-9);
  }

  /**
   * s² + (p + d s) exp(-s) has a triple root at sqrt(2) - 2, in any basis and beside other states.
   */
  @Test
  void findsTheTripleRootOfDelayedPdControl() {
    double s = Math.sqrt(2) - 2;
    double d = -(s * s + 2 * s) * Math.exp(s);
    double p = -s * s * Math.exp(s) - d * s;
    Problem small =
        Problem.of(
            Matrix.of(2, 2, 0, 1, 0, 0), Summand.term(Matrix.of(2, 2, 0, 0, -p, -d), Lag.fixed(1)));
    assertRoot(new Complex(s), 3, small.solve(1).roots().get(0), 1e-9);
    Problem large =
        Problem.of(
            Matrix.of(3, 3, 0, 1, 0, 0, 0, 0, 0, 0, -5),
            Summand.term(Matrix.of(3, 3, 0, 0, 0, -p, -d, 0, 0, 0, 0.1), Lag.fixed(1)));
    assertRoot(
        new Complex(s), 3, new RandomProblems(1).inOtherBasis(large).solve(1).roots().get(0), 1e-9);
  }

  @Test
  void saysSoWhereFewerRootsExist() {
    Spectrum open =
        Problem.of(FOCUS, Summand.line(0, Matrix.identity(2), Lag.fixed(1), 0)).solve(6);
    assertRoot(new Complex(0.1, Math.PI), 1, open.roots().get(0), 1e-15);
    assertEquals("The system has only 2 roots.", open.note());
    for (Matrix nilpotent : List.of(Matrix.of(2, 2, 0, 1, 0, 0), Matrix.of(2, 2, 1, -1, 1, -1))) {
      Spectrum hidden =
          Problem.of(Matrix.diagonal(-1, -1), Summand.term(nilpotent, Lag.fixed(20))).solve(6);
      assertRoot(new Complex(-1), 2, hidden.roots().get(0), 1e-9);
      assertEquals("The system has only 2 roots.", hidden.note());
    }
  }

  @Test
  void aRootOnTheAxisIsMarginal() {
    assertEquals(Status.MARGINAL, scalar(0, -Math.PI / 2, 1).solve(1).status());
    assertEquals(Status.MARGINAL, scalar(-1, 1, 2).solve(1).status());
    assertEquals(Status.MARGINAL, scalar(1, -1, 1).solve(1).status());
    assertEquals(Status.MARGINAL, Problem.of(Matrix.of(1, 1, 0)).solve(1).status());
    assertEquals(Status.MARGINAL, Problem.of(Matrix.of(2, 2, 1, -1, 1, -1)).solve(1).status());
    assertEquals(Status.STABLE, scalar(0, -Math.PI / 2 + 1e-11, 1).solve(1).status());
    assertEquals(Status.UNSTABLE, scalar(0, -Math.PI / 2 - 1e-11, 1).solve(1).status());
  }

  /**
   * With exponential memory the roots are those of (s + a)(s + 1) + k; the transform ends at -1.
   */
  @Test
  void searchesOnlyWhereTheTransformConverges() {
    Lag exponential = new Lag("gamma", 1, 1);
    Spectrum inside =
        Problem.of(Matrix.of(1, 1, 0), Summand.term(Matrix.of(1, 1, -1), exponential)).solve(6);
    assertRoot(new Complex(-0.5, Math.sqrt(0.75)), 1, inside.roots().get(0), 1e-12);
    assertTrue(inside.note().contains("half-plane Re s > -0.98"), inside.note());
    Spectrum beyond =
        Problem.of(Matrix.of(1, 1, -3), Summand.term(Matrix.of(1, 1, -2), exponential)).solve(1);
    assertEquals(Status.STABLE, beyond.status());
    assertEquals(List.of(), beyond.roots());
    assertEquals(-0.98, beyond.bound(), 1e-9);
  }

  @Test
  void findsRootsLeftOfAFiltersPole() {
    Problem problem =
        Problem.of(
            FOCUS, new Summand(true, 4, Matrix.rotation(1), new Lag("sine", 1, 0.5), 0, 0, 0.2));
    Spectrum spectrum = problem.solve(8);
    assertTrue(spectrum.bound() < -0.2 && spectrum.note().isEmpty(), spectrum.toString());
    assertFalse(Referee.objection(problem, spectrum).isPresent());
  }

  @Test
  void statesInVeryDifferentUnitsLoseNoAccuracy() {
    Problem problem =
        new RandomProblems(3)
            .inOtherBasis(
                Problem.of(
                    Matrix.diagonal(-1, 0.2, -3),
                    Summand.term(new RandomProblems(4).dense(3), Lag.fixed(1))));
    Matrix units = Matrix.diagonal(1e-12, 1, 1e15);
    Matrix back = Matrix.diagonal(1e12, 1, 1e-15);
    assertFalse(
        Referee.objection(problem, problem.map(m -> back.times(m).times(units)).solve(6))
            .isPresent());
  }

  @Test
  void failsRatherThanGuessesWhereRootsAreCountless() {
    Spectrum spectrum = scalar(-1, -0.9, 1e12).solve(1);
    assertEquals(Status.FAILED, spectrum.status());
    assertTrue(spectrum.note().contains("too many"), spectrum.note());
  }

  @ParameterizedTest
  @CsvSource({"-1e200, 2e200, 1", "-1e-170, 2e-170, 1", "-1, 2, 1e-300", "-1, 2, 1e300"})
  void failsWhereSquaresLeaveTheRangeOfDoubles(double a, double b, double delay) {
    assertEquals(Status.FAILED, scalar(a, b, delay).solve(1).status());
  }

  /** The slow mode of [0, 1; -k, -k] is -1 - 1/k, whatever rounding does to the fast one. */
  @Test
  void aFastModeCostsTheSlowOneNoAccuracy() {
    Problem stiff =
        Problem.of(
            Matrix.of(2, 2, 0, 1, -1e9, -1e9),
            Summand.term(Matrix.identity(2).times(1 + 1e-9), Lag.fixed(1)));
    assertEquals(0, stiff.solve(1).re(), 1e-13);
  }

  /** Each of the 19 modes that the mean field does not see has the roots of one oscillator. */
  @Test
  void countsTheRepeatedRootsOfASymmetricNetwork() {
    double[][] a = new double[40][40];
    double[][] coupling = new double[40][40];
    for (int i = 0; i < 40; i++) {
      a[i][i] = 0.1;
      a[i][i ^ 1] = FOCUS.get(i % 2, 1 - i % 2);
      for (int j = 0; j < 40 && i % 2 == 0; j += 2) {
        coupling[i][j] = i == j ? 0.55 : 0.05;
      }
    }
    Lag lag = new Lag("sawtooth", 1, 0.5);
    Problem one = Problem.of(FOCUS, Summand.line(0.5, Matrix.diagonal(0.5, 0), lag, 0));
    Complex expected = new Collocation(one, 24).eigenvalues().get(0);
    Problem all = Problem.of(Matrix.ofRows(a), Summand.line(0.5, Matrix.ofRows(coupling), lag, 0));
    assertRoot(
        expected.getImaginary() < 0 ? expected.conjugate() : expected,
        19,
        all.solve(1).roots().get(0),
        1e-10);
  }

  /** At a delay of half the period, the roots lie in pairs mirrored in the line Im s = π. */
  @Test
  void ofRootsThatLeadAlikeTheSlowerGivesTheFrequency() {
    for (double gain = 0.5; gain < 3; gain += 0.1) {
      Spectrum spectrum =
          Problem.of(FOCUS, Summand.line(gain, Matrix.identity(2), Lag.fixed(1), 0)).solve(1);
      assertEquals(4, spectrum.roots().size());
      assertTrue(spectrum.im() < Math.PI, spectrum.toString());
    }
  }

  /** The leading roots of this system lie 6e-13 apart, which is about their error. */
  @Test
  void joinsRootsThatAreApartByJustTheirError() {
    Problem problem = new RandomProblems(10979).any(8);
    Spectrum spectrum = problem.solve(3);
    assertEquals(Status.STABLE, spectrum.status());
    assertFalse(Referee.objection(problem, spectrum).isPresent());
  }

  /** Under extended feedback with a fixed delay the roots pile up at Re s = ln(R) / delay. */
  @ParameterizedTest
  @CsvSource({"0.9", "0.9999", "0.99999999"})
  void boundsTheChainOfExtendedFeedback(double memory) {
    Summand line =
        new Summand(true, 0.3, Matrix.identity(2), Lag.fixed(1), 0, memory, Summand.OPEN);
    Spectrum spectrum = Problem.of(FOCUS, line).solve(1);
    assertEquals(Status.STABLE, spectrum.status());
    assertEquals(0.985, spectrum.re() / Math.log(memory), 0.015);
  }

  @Test
  void aCancelledSearchHasNoVerdict() {
    assertThrows(
        CancellationException.class,
        () -> new RootSolver().open(() -> true).rightmost(scalar(0, -1, 1).system(), 1));
  }

  private static Problem scalar(double a, double b, double delay) {
    return Problem.of(Matrix.of(1, 1, a), Summand.term(Matrix.of(1, 1, b), Lag.fixed(delay)));
  }

  private static void assertRoot(Complex expected, int multiplicity, Root root, double tolerance) {
    double distance = expected.subtract(new Complex(root.re(), root.im())).abs();
    assertEquals(0, distance, tolerance * expected.abs(), root + " for " + expected);
    assertEquals(multiplicity, root.multiplicity(), root.toString());
    assertTrue(
        distance <= root.error() + 1e-15 * expected.abs(), "the error is understated: " + root);
  }
}
