package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.system.LinearSystem;

/** The expected equilibria are closed forms, or found by bisection on the known branch. */
class EquilibriumTest {
  private static final String LORENZ =
      """
      param rho = 28 param beta = 8 / 3 param side = 1
      system {
        x' = 10 * (y - x)  y' = x * (rho - z) - y  z' = x * y - beta * z
        equilibrium near x = 8 * side, y = 8 * side, z = 27 * abs(side)
      }
      """;

  private static SystemFamily scalar(String rate, double home, double guess) {
    return Specs.model(
            "param p = %s system { x' = %s equilibrium near x = %s }".formatted(home, rate, guess))
        .family(List.of("p"));
  }

  private static double first(SystemFamily family, double... at) {
    return family.at(at).equilibrium().get(0);
  }

  @Property(tries = 20, seed = "3")
  void lorenzIsFollowedInAnyOrderToTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = Specs.model(LORENZ);
    SystemFamily family = model.family(List.of("rho", "beta"));
    for (int i = 0; i < 10; i++) {
      double rho = 1 + Math.pow(10, 8 * random.nextDouble() - 5);
      double beta = 0.1 + 9 * random.nextDouble();
      LinearSystem system = family.at(rho, beta);
      double x = Math.sqrt(beta * (rho - 1));
      assertEquals(x, system.equilibrium().get(0), 1e-9 * x);
      assertEquals(system, model.with("beta", beta).with("rho", rho).linearised());
    }
  }

  @Test
  void theSearchCanBeCancelled() {
    SystemFamily family = Specs.model(LORENZ).family(List.of("rho"), () -> true);
    assertThrows(CancellationException.class, () -> family.at(20));
  }

  @Test
  void aFoldIsPlacedToTheDigitsThatAreKnown() {
    for (String fold : List.of("0", "0.001")) {
      String spec = "param p = 1 system { x' = p - %s - x^2 equilibrium near x = 1 }";
      SystemFamily family = Specs.model(spec.formatted(fold)).family(List.of("p"));
      for (double p : new double[] {-0.01, -0.3, -1, -50}) {
        String reason = assertThrows(InvalidSystemException.class, () -> family.at(p)).reason();
        assertTrue(reason.contains("lost at p = " + fold + ","), reason);
      }
    }
  }

  @Test
  void aBranchThatEndsInAPitchforkIsNotReplacedByTheOrigin() {
    SystemFamily family = Specs.model(LORENZ).family(List.of("rho"));
    for (double rho : new double[] {0.999999, 0.9, 0, -50}) {
      String reason = assertThrows(InvalidSystemException.class, () -> family.at(rho)).reason();
      assertTrue(reason.contains("lost at rho = 1,"), reason);
    }
  }

  @Test
  void aParameterOfTheGuessPicksTheEquilibrium() {
    List<Panel> panels =
        Specs.study(LORENZ + "roots r { each side in -1, 0, 1 with rho = 25 }")
            .analyses()
            .get(0)
            .panels();
    for (int i = 0; i < 3; i++) {
      assertEquals(8 * (i - 1), panels.get(i).model().linearised().equilibrium().get(0), 1e-13);
    }
  }

  @Property(tries = 60, seed = "4")
  void theUpperBranchOfAnyHysteresisEndsAtItsFold(@ForAll long seed) {
    Random random = new Random(seed);
    double width = Math.pow(10, -3 * random.nextDouble());
    SystemFamily family = scalar("p + 3 * %s^2 * x - x^3".formatted(width), 8, 2);
    double fold = -2 * width * width * width;
    double x = width * (1 + Math.pow(10, 4 * random.nextDouble() - 3));
    assertEquals(x, first(family, x * x * x - 3 * width * width * x), 1e-9 * x);
    double beyond = fold * (1 + Math.pow(10, 14 * random.nextDouble() - 3));
    assertThrows(InvalidSystemException.class, () -> family.at(beyond));
  }

  @Test
  void aNarrowFoldInAStraightBranchIsNotSteppedOver() {
    SystemFamily family = scalar("p - x + 0.01 * tanh(1000 * (x - 3))", 0, 0);
    assertEquals(1.99, first(family, 2), 1e-14);
    assertThrows(InvalidSystemException.class, () -> family.at(100));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1e-7, 0, -1e-7, -0.3, -40})
  void aBranchIsFollowedThroughAnExchangeOfStability(double p) {
    assertEquals(p, first(scalar("x * (p - x)", 1, 1.2), p), 1e-12);
    assertEquals(Math.sinh(p / 9), first(scalar("x * (sinh(p / 9) - x)", 1, 0.2), p), 1e-12);
    assertEquals(0, first(scalar("x * (p - x)", 1, 0), p));
  }

  @Test
  void aLaserExactlyAtThresholdHasARootAtZero() {
    for (double home : new double[] {2, 1.7, 3.1}) {
      String spec =
          "param pump = %s system { I' = (N - 1) * I  N' = 0.1 * (pump - N - N * I)"
              + " equilibrium near I = pump, N = 1 }";
      LinearSystem system = Specs.model(spec.formatted(home)).with("pump", 1).linearised();
      assertEquals(List.of(0.0, 1.0), system.equilibrium());
    }
  }

  @Test
  void aPendulumStaysOnItsOwnTurn() {
    SystemFamily family = scalar("p - sin(x)", 0, 1.5);
    assertEquals(0, first(family, 0));
    assertEquals(Math.asin(-0.999), first(family, -0.999), 1e-13);
    assertThrows(InvalidSystemException.class, () -> family.at(1.001));
  }

  @Test
  void unitsDoNotMatter() {
    SystemFamily laser =
        Specs.model(
                """
                param pump = 2e33
                system {
                  N' = pump - N / 1e-9 - 1e-12 * (N - 5e23) * S
                  S' = (1e-12 * (N - 5e23) - 1 / 2e-12) * S
                  equilibrium near N = 1.2e24, S = 1e21
                }
                """)
            .family(List.of("pump"));
    for (double pump : new double[] {2e33, 1.001e33, 9e34}) {
      List<Double> state = laser.at(pump).equilibrium();
      assertEquals(1, state.get(0) / 1e24, 1e-14);
      assertEquals(1, state.get(1) / ((pump - 1e33) * 2e-12), 1e-11);
    }
  }

  @Test
  void manyDecadesAndKinksAreCrossed() {
    assertEquals(1e-5, first(scalar("p - x^2", 1, 2), 1e-10), 1e-19);
    assertEquals(1e9, first(scalar("p - x^2", 1, 2), 1e18), 1e-5);
    assertEquals(-30, first(scalar("p - x - 0.9 * abs(x)", 1, 2), -3), 1e-12);
    assertEquals(0, first(scalar("-p * x^3", 1, 0.1), 2));
  }

  @Test
  void feedbackWrittenInTheEquationDoesNotMoveTheEquilibrium() {
    assertEquals(2, first(scalar("4 - x^2 + p * (x(t - 1) - x)", 0, 3), 1e9), 1e-15);
  }
}
