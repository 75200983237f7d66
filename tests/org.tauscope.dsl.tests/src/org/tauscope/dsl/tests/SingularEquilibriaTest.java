package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.study.Model;

/** Equilibria on bifurcations, through vertical tangents and in families, against closed forms. */
class SingularEquilibriaTest {
  private static OperatingPoint at(String system, double home, double p) {
    return Specs.model("param p = %s system { %s }".formatted(home, system))
        .loops(List.of("p"), Cancellation.NEVER)
        .at(p)
        .point();
  }

  @Property(tries = 60, seed = "12")
  void aBranchGoesOnThroughAVerticalTangent(@ForAll long seed) {
    Random random = new Random(seed);
    double power = List.of(1.5, 2.0, 3.0, 5.0).get(random.nextInt(4));
    double shift = random.nextBoolean() ? 0 : random.nextGaussian();
    double p = -Math.pow(10, 5 * random.nextDouble() - 4);
    String system =
        "x' = p - (x - %1$s) * abs(x - %1$s)^%2$s  equilibrium near x = 1 + %1$s"
            .formatted(shift, power - 1);
    OperatingPoint point = at(system, 1, p);
    assertEquals(shift - Math.pow(-p, 1 / power), point.state().get(0), 1e-10);
    assertEquals(0, point.nullity());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 - p * x", "p * x * (1 - x(t - 0.3)) - x"})
  void noEquilibriumLiesAtInfinity(String rate) {
    String system = "x' = %s equilibrium near x = 0.5".formatted(rate);
    assertThrows(InvalidSystemException.class, () -> at(system, 2, 0));
  }

  @Test
  void aVerticalTangentIsPassedWithSeveralStatesAndUnequalSides() {
    String system =
        "y' = v - y  v' = p - v * abs(v) * (2 + sign(v)) + 0.1 * (y - v) equilibrium near v = 1";
    assertEquals(-2, at(system, 3, -4).state().get(0), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x' = p * x(t - 2) / (1 + abs(x(t - 2))^9.65) - x equilibrium near x = 1|2|1|0",
        "x' = p * x(t - 2) / (1 + x(t - 2)^9.65) - x equilibrium near x = 1|2|1|0",
        "x' = p * x(t - 2) / (1 + x(t - 2)^9.65) - x equilibrium near x = 1|1|1|0",
        "x' = p - x * abs(x) equilibrium near x = 1|1|0|0",
        "x' = p - x^2 equilibrium near x = 1|1|0|0",
        "x' = p - sin(x) equilibrium near x = 0|0.3|1|1.5707963267949",
        "x' = p - x^2 + 2 * x equilibrium near x = 2|0|-1|1",
        "x' = p - x^2 + 2 * x equilibrium near x = 2|-1|-1|1",
        "x' = -p * (x - 1)^2 equilibrium near x = 1.3|1|1|1",
        "x' = -p * (x - 1)^3 equilibrium near x = 1.3|1|2|1",
        "x' = p * y - (x - 0.3)^2  y' = -y equilibrium near x = 1|1|1|0.3",
        "x' = p * x - x^3 equilibrium near x = 1|1|0|0"
      })
  void onABifurcationARootIsKnownToLieAtZero(String system, double home, double p, double x) {
    OperatingPoint point = at(system, home, p);
    assertEquals(x, point.state().get(0), x == 0 ? 0 : 1e-6);
    assertEquals(1, point.nullity());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.8, 3})
  void ofAConservedFamilyTheMemberNearestToTheGuessIsTaken(double beta) {
    String sirs =
        """
        S' = -p * S * I / (S + I + R) + 0.05 * R(t - 3)
        I' = p * S * I / (S + I + R) - 0.2 * I
        R' = 0.2 * I - 0.05 * R(t - 3)
        equilibrium near S = 400, I = 100, R = 500
        """;
    double s = 0.2 / beta;
    double[] ray = {s, (1 - s) / 5, 4 * (1 - s) / 5};
    double size =
        (400 * ray[0] + 100 * ray[1] + 500 * ray[2]) / Arrays.stream(ray).map(r -> r * r).sum();
    OperatingPoint point = at(sirs, 0.5, beta);
    for (int i = 0; i < 3; i++) {
      assertEquals(size * ray[i], point.state().get(i), 1e-7);
    }
    assertEquals(1, point.nullity());
  }

  @Test
  void twoPhasesKeepTheMeanOfTheirGuess() {
    String pair =
        "a' = p + sin(b(t - 1) - a)  b' = -p + sin(a(t - 1) - b) equilibrium near a = 1, b = 1.2";
    List<Double> state = at(pair, 0.1, 0.5).state();
    assertEquals(1.1 + Math.asin(0.5) / 2, state.get(0), 1e-12);
    assertEquals(1.1 - Math.asin(0.5) / 2, state.get(1), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.3, 4})
  void onACircleOfEquilibriaTheGuessKeepsItsAngle(double radius) {
    String circle =
        "x' = (p - x^2 - y^2) * x  y' = (p - x^2 - y^2) * y equilibrium near x = %s, y = %s"
            .formatted(0.6 * radius, 0.8 * radius);
    OperatingPoint point = at(circle, 1, 2.25);
    assertEquals(0.9, point.state().get(0), 1e-6);
    assertEquals(1.2, point.state().get(1), 1e-6);
    assertEquals(1, point.nullity());
  }

  @Test
  void aFamilyThatOnlyTheSpecsValuesHaveIsNamedAsTheCause() {
    String reason =
        assertThrows(InvalidSystemException.class, () -> at("x' = p + x(t - 1) - x", 0, 1))
            .reason();
    assertTrue(reason.contains("family of equilibria") && reason.contains("p = 1"), reason);
  }

  @Test
  void aFamilyAtTheSpecsValuesLeavesTheOriginRegularElsewhere() {
    assertEquals(0, at("x' = p * x(t - 1) - x", 1, 0.5).nullity());
    assertEquals(1, at("x' = p * x(t - 1) - x", 1, 1).nullity());
  }

  @Property(tries = 60, seed = "13")
  void justBeyondAFoldThereIsNoEquilibrium(@ForAll @DoubleRange(min = 8, max = 12) double decades) {
    String system = "x' = p - x^2 + 0.1 * x(t - 1) equilibrium near x = 1";
    assertThrows(
        InvalidSystemException.class, () -> at(system, 1, -0.0025 - Math.pow(10, -decades)));
  }

  @Test
  void aLinearSystemIsNotHandedOutWhereRoundingWouldDecide() {
    Model model = Specs.model("system { x' = 1 - sin(x) equilibrium near x = 1 }");
    assertThrows(InvalidSystemException.class, model::linearised);
  }

  @Test
  void aJacobianThatIsSingularOnlyAtTheGuessDoesNoHarm() {
    assertEquals(List.of(0.0, 3.0), at("x' = -x(t - 1) * y  y' = p - y", 2.2, 3).state());
    assertEquals(1.0 / 3, at("x' = 1 - x * y  y' = p - y", 2.2, 3).state().get(0), 1e-15);
  }

  @Test
  void aBifurcationsRootIsNotTrivial() {
    String message = Specs.onlyError("system { x' = x^2  y' = -y(t - 1)  trivial = 1 }").message();
    assertTrue(message.contains("needs a family"), message);
  }

  @Test
  void aDriftIsNamedAsTheCause() {
    String pair = "system { a' = 1 + sin(b(t - 1) - a)  b' = 1 + sin(a(t - 1) - b)  trivial = 1 }";
    assertTrue(Specs.onlyError(pair).message().contains("drifts along a symmetry"));
    assertTrue(Specs.onlyError("system { x' = 1 + x^2 }").message().contains("closer guess"));
  }
}
