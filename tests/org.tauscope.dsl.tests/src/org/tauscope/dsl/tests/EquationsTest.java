package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.system.Dynamics;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.PeriodicPlant;

class EquationsTest {
  /** An expression, with its value and derivatives by Commons Math's forward differentiation. */
  private record Sample(String text, DerivativeStructure value) {}

  private static Sample sample(Random random, double at, int depth) {
    if (depth == 0) {
      int which = random.nextInt(3);
      return which == 2
          ? new Sample("0.3", new DerivativeStructure(2, 1, 0.3))
          : new Sample(which == 0 ? "x" : "x(t - 1)", new DerivativeStructure(2, 1, which, at));
    }
    Sample left = sample(random, at, depth - 1);
    Sample right = sample(random, at, random.nextInt(depth));
    DerivativeStructure a = left.value();
    DerivativeStructure b = right.value();
    DerivativeStructure positive = a.multiply(a).add(1.5);
    DerivativeStructure small = a.sin().divide(2);
    Sample[] forms = {
      new Sample("A + B", a.add(b)),
      new Sample("A - B", a.subtract(b)),
      new Sample("-A * B", a.multiply(b).negate()),
      new Sample("B / P", b.divide(positive)),
      new Sample("A^3", a.pow(3)),
      new Sample("P^cos(B)", positive.pow(b.cos())),
      new Sample(
          "tan(S) + asin(S) - 2 * acos(S)",
          small.tan().add(small.asin()).subtract(small.acos().multiply(2))),
      new Sample("atan(A) + atan2(B, P)", a.atan().add(DerivativeStructure.atan2(b, positive))),
      new Sample("sinh(S) * cosh(S) + tanh(B)", small.sinh().multiply(small.cosh()).add(b.tanh())),
      new Sample(
          "exp(S) * log(P) + log10(P)", small.exp().multiply(positive.log()).add(positive.log10())),
      new Sample("sqrt(P) * abs(-P) * sign(P)", positive.sqrt().multiply(positive)),
      new Sample("min(P, S) - 2 * max(S, P)", small.subtract(positive.multiply(2)))
    };
    Sample form = forms[random.nextInt(forms.length)];
    String text = form.text().replace("P", "(A * A + 1.5)").replace("S", "(sin(A) / 2)");
    return new Sample(
        "(" + text.replace("A", left.text()).replace("B", right.text()) + ")", form.value());
  }

  @Property(tries = 150, seed = "2")
  void theLinearisationIsExact(@ForAll long seed) {
    Random random = new Random(seed);
    double at = random.nextDouble() + 0.1;
    Sample f = sample(random, at, 2);
    // Subtracting the same expression of a constant makes that constant an equilibrium.
    String rest = f.text().replace("x(t - 1)", "c").replaceAll("\\bx\\b", "c");
    LinearSystem system =
        Specs.model(
                "param c = %s system { x' = %s - %s + 0 * x(t - 1) equilibrium near x = c }"
                    .formatted(at, f.text(), rest))
            .linearised();
    double now = f.value().getPartialDerivative(1, 0);
    double earlier = f.value().getPartialDerivative(0, 1);
    assertEquals(now, system.a().get(0, 0), 1e-12 * (1 + Math.abs(now)));
    assertEquals(
        earlier, system.terms().get(0).matrix().get(0, 0), 1e-12 * (1 + Math.abs(earlier)));
  }

  @Test
  void mackeyGlassHasItsClosedForm() {
    LinearSystem system =
        Specs.model(
                "system { x' = 0.2 * x(t - 17) / (1 + x(t - 17)^10) - 0.1 * x equilibrium near x = 0.9 }")
            .linearised();
    assertEquals(1, system.equilibrium().get(0), 1e-15);
    assertEquals(-0.1, system.a().get(0, 0));
    assertEquals(1, system.terms().size());
    assertEquals(-0.4, system.terms().get(0).matrix().get(0, 0), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t - 3",
        "t - 1 - 2",
        "-3 + t",
        "(t - 4) + 1",
        "t - (1 + 2)",
        "t - 1 - uniform(1, 3)"
      })
  void aDelayMayBeWrittenAsAnySum(String time) {
    LinearSystem system = Specs.model("system { x' = x(t) - 2 * x(" + time + ") }").linearised();
    assertEquals(1, system.a().get(0, 0));
    assertEquals(3, system.delays().get(0).mean(), 1e-15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-x - x * abs(x) | -1",
        "-x - x^2 * sign(x) | -1",
        "-x - 2 * sign(x) * abs(x) | -3",
        "-x * (1 + sqrt(x^2 + x(t - 1)^2)) | -1",
        "x / (1 + x^9.65) - 3 * x | -2",
        "-sqrt(x) * sqrt(x) | -1",
        "max(-1, min(1, -4 * x)) | -4"
      })
  void roughFunctionsAreFineWhereTheDerivativeExists(String rate, double slope) {
    assertEquals(
        slope, Specs.model("system { x' = " + rate + " }").linearised().a().get(0, 0), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-abs(x) - 2 * x",
        "-x - sign(x)",
        "-x * sign(x)",
        "-sqrt(x)",
        "max(x, 0) - 3 * x",
        "-x + abs(x(t - 1) - x)",
        "0.3 - 3 * x + abs(x - 0.1)",
        "1 - x + 1e-3 * abs(x(t - 1) - x)"
      })
  void aKinkAtTheEquilibriumIsRefused(String rate) {
    String message = Specs.onlyError("system { x' = " + rate + " }").message();
    assertTrue(message.contains("cannot be linearised"), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x' = v  v' = -(1 + a * cos(pi * t)) * x + sin(pi * t) * x(t - 2)",
        "A = [0, 1; -(1 + a * cos(pi * t)), 0]  delayed sin(pi * t) * [0, 0; 1, 0] by 2"
      })
  void periodicCoefficientsReachTheSolverAndTheSimulation(String plant) {
    Model model = Specs.model("param a = 0.1 system { " + plant + " period = 2 }").with("a", 0.4);
    PeriodicPlant periodic = model.linearised().periodic();
    assertEquals(2, periodic.period());
    assertEquals(-1.4, model.linearised().a().get(1, 0));
    assertEquals(-0.6, periodic.instantaneous(1).get(1, 0), 1e-15);
    assertEquals(1, periodic.delayed(0, 0.5).get(1, 0), 1e-15);
    double[] rate = new double[2];
    model.dynamics().field().evaluate(0.5, new double[] {2, 3}, new double[][] {{5, 7}}, rate);
    assertArrayEquals(new double[] {3, 3}, rate, 1e-14);
  }

  @Test
  void aSweepThatBreaksThePeriodGivesNoSystem() {
    SystemFamily family =
        Specs.model("param w = 1 system { x' = cos(w * t) * x period = 2 * pi }")
            .family(List.of("w"));
    assertNotNull(family.at(2).periodic());
    assertThrows(InvalidSystemException.class, () -> family.at(1.5));
  }

  @Test
  void aSimulationNeedsNoEquilibrium() {
    Dynamics dynamics =
        Specs.model("system { x' = x(t - 1) * y(t - 2)  y' = 1 + x^2 } simulate s { }").dynamics();
    double[] rate = new double[2];
    dynamics.field().evaluate(0, new double[] {2, 3}, new double[][] {{5, 7}, {11, 13}}, rate);
    assertArrayEquals(new double[] {65, 5}, rate);
    assertEquals(List.of(Delay.fixed(1), Delay.fixed(2)), dynamics.delays());
    assertEquals(List.of(), dynamics.equilibrium());
  }
}
