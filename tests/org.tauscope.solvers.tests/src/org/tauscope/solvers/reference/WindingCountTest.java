package org.tauscope.solvers.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.core.system.Matrix;

/** The reference itself, against closed forms and collocation. The root solver takes no part. */
class WindingCountTest {
  /** A pair of roots of x' = -k x(t - 1) crosses the axis at each k = π/2 + 2πm. */
  @ParameterizedTest
  @CsvSource({"1.57079632, 0", "1.57079633, 2", "7.8, 2", "7.9, 4", "100, 32", "10000, 3184"})
  void countsTheBranchesOfLambertW(double k, int expected) {
    assertEquals(
        OptionalInt.of(expected), count(Matrix.diagonal(0), Matrix.diagonal(-k)).rightOf(0));
  }

  /** The double pair ε ± 1000 i turns the argument by a whole turn within 1e-6 of the line. */
  @ParameterizedTest
  @CsvSource({"1e-6, 4", "-1e-6, 0"})
  void seesAFastDoublePairBesideTheLine(double growth, int expected) {
    Matrix twice =
        Problem.kronecker(Matrix.identity(2), Matrix.of(2, 2, growth, 1000, -1000, growth));
    Problem mixed = new RandomProblems(1).inOtherBasis(Problem.of(twice));
    assertEquals(OptionalInt.of(expected), new WindingCount(List.of(mixed)).rightOf(0));
  }

  @Test
  void givesNoCountThroughARoot() {
    assertTrue(count(Matrix.diagonal(0), Matrix.diagonal(-Math.PI / 2)).rightOf(0).isEmpty());
  }

  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void agreesWithCollocation(@ForAll long seed) {
    Problem problem = new RandomProblems(seed).plain(1 + Math.floorMod(seed, 3));
    long expected =
        new Collocation(problem, 30).eigenvalues().stream().filter(z -> z.getReal() > -0.3).count();
    assertEquals(expected, new WindingCount(List.of(problem)).rightOf(-0.3).orElseThrow());
  }

  @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
  void transformsAgreeWithQuadratureAndKeepTheirBounds(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    double size = Math.pow(10, random.between(-2, 1.8));
    Complex s = new Complex(random.between(-1, 1), random.between(-1, 1)).multiply(size);
    for (String kernel : List.of("sine", "uniform", "square")) {
      Lag lag = new Lag(kernel, 1, 0.7);
      double scale = lag.bound(new Complex(s.getReal()));
      assertEquals(0, lag.transform(s).subtract(lag.byQuadrature(s, 64)).abs(), 1e-12 * scale);
      assertTrue(lag.transform(s).abs() <= lag.bound(s));
    }
  }

  private static WindingCount count(Matrix a, Matrix delayed) {
    return new WindingCount(List.of(Problem.of(a, Summand.term(delayed, Lag.fixed(1)))));
  }
}
