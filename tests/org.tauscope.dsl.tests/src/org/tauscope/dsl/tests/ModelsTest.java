package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.SpecReader;

/** Functions, named terms, higher orders, conditions and histories, against values on paper. */
class ModelsTest {
  private static final double TIME = 1.7;

  /** A past in which each state has a course of its own. */
  private static double past(int state, double time) {
    return 1 + state + 0.3 * Math.sin((state + 1) * time);
  }

  private static Equations equations(String spec) {
    return Specs.model(spec).closedLoop().equations();
  }

  /** Returns the rates at one time, for equations whose delays are fixed or variable. */
  private static double[] rates(String spec) {
    Equations f = equations(spec);
    double[] arguments = new double[f.arguments()];
    for (int a = 0; a < arguments.length; a++) {
      int delay = f.delayOf(a);
      double lag =
          delay == Equations.PRESENT
              ? 0
              : f.isVariable(delay)
                  ? f.lag(delay, TIME, arguments)
                  : f.delays().get(delay).shortest();
      arguments[a] = past(f.signalOf(a), TIME - lag);
    }
    double[] rates = new double[f.states().size()];
    f.evaluate(TIME, arguments, rates);
    return rates;
  }

  @Test
  void functionsUseParametersAndEachOtherInAnyOrder() {
    Model model =
        Specs.model(
            "param b = twice(hill(n = 3, x = 2)) function twice(x) = k * x function hill(x, n) = 1 / (1 + x^n)"
                + " param k = 2 function turned(m) = m' param B = turned([1, k]) "
                + Specs.PLANT);
    assertEquals(2.0 / 9, Specs.number(model, "b"), 1e-16);
    assertEquals(5.0 / 9, Specs.number(model.with("k", 5), "b"), 1e-15);
    assertEquals(new Value.Array(Matrix.of(2, 1, 1, 2)), Specs.value(model, "B"));
  }

  @Test
  void theDelayOfATermMovesTheTimeAndAllDelaysWithinIt() {
    double then = TIME - 0.5 - 0.25;
    double inner = then * past(0, then - past(1, then));
    assertEquals(
        inner + past(1, TIME - 0.5),
        rates(
            "system { x' = outer(t - 0.5)  outer = inner(t - 0.25) + y  inner = t * x(t - y)  y' = 0 } simulate s { }")[
            0],
        1e-14);
  }

  @Test
  void aTermMayBeDelayedByAVariableDelay() {
    double then = TIME - past(0, TIME);
    assertEquals(
        Math.cos(then) * past(0, then - 2),
        rates("system { a(t) = cos(t) * x(t - 2)  x'(t) = a(t - x) } simulate s { }")[0],
        1e-14);
  }

  @Test
  void delaysNestAndMayScaleTheTime() {
    assertArrayEquals(
        new double[] {past(0, TIME - 1 - past(1, TIME - 2)), past(1, TIME / 2) + past(0, 1)},
        rates("system { x' = x(t - 1 - y(t - 2))  y' = y(t / 2) + x(floor(t)) } simulate s { }"),
        1e-14);
  }

  @Test
  void termsAreOutputsInTheOrderOfTheText() {
    Equations f = equations("system { b = 2 * a  a = x^2  c = i * x  m = [1, 2]  x' = -x }");
    assertEquals(List.of("b", "a", "c.re", "c.im"), f.outputs());
    double[] outputs = new double[4];
    f.observe(0, new double[] {3}, outputs);
    assertArrayEquals(new double[] {18, 9, 0, 3}, outputs);
  }

  @Test
  void aKernelAveragesTheTermAndNotItsStates() {
    Equations f = equations("system { square = x^2  x' = square(t - gamma(1, 2)) }");
    assertEquals(List.of("square"), f.algebraicSignals());
    double[] values = new double[2];
    f.evaluate(0, new double[] {3, 5}, values);
    assertArrayEquals(new double[] {5, 9}, values);
  }

  @Test
  void aModulatedDelayInADelayedTermKeepsItsPhase() {
    Equations f =
        equations(
            "system { a = x(t - sine(1, 0.5, 3))  b = a + x  x' = -b(t - 2) } simulate s { }");
    assertEquals(List.of("a"), f.algebraicSignals());
  }

  @Test
  void aHigherOrderIsItsChainOfFirstOrders() {
    String third = "system { y‴ = -2 * y'' - 3 * y'(t - 1) - y(t - 2)  u' = y″ }";
    assertEquals(List.of("y", "y'", "y''", "u"), Specs.model(third).states());
    assertArrayEquals(
        rates("system { y' = v  v' = a  a' = -2 * a - 3 * v(t - 1) - y(t - 2)  u' = a }"),
        rates(third));
  }

  @Test
  void squareBracketsGroupAndARowTimesAColumnIsANumber() {
    assertArrayEquals(
        rates(
            "system { x' = x * (1 - x(t - 1) / 2)  y' = 1 - (2 * x + 3 * y(t - 1)) } simulate s { }"),
        rates(
            "param K = [2, 3] system { x' = x * [1 - x(t - 1) / 2]  y' = 1 - K * [x; y(t - 1)] } simulate s { }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 * 4 * x'' - x' + x^2 = x(t - 1) - x | x'' = (x(t - 1) - x + x' - x^2) / 8
          x''(t) + 3 * x'(t) + x(t) = 0         | x'' = -3 * x' - x
          0.5 * x' = -x + sin(x(t - 1))         | x' = -2 * x + 2 * sin(x(t - 1))
          """)
  void theFixOfAnImplicitEquationSolvesIt(String implicit, String solved) {
    String mended = Specs.onlyError("system { " + implicit + " }").replacements().get(0);
    assertArrayEquals(
        rates("system { " + solved + " }"), rates("system { " + mended + " }"), 1e-14);
  }

  @Test
  void aGuessMayNameADerivative() {
    Model model = Specs.model("system { y'' = y - y^3 - y'  equilibrium near y' = 0.1, y = -0.9 }");
    List<Double> rest = model.operatingPoint(Cancellation.NEVER).state();
    assertEquals(-1, rest.get(0), 1e-14);
    assertEquals(0, rest.get(1), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (1 < 2) + 2 * (2 < 2) + 4 * (2 <= 2) + 8 * (3 ≤ 2)   | 5
          (1 > 2) + 2 * (2 > 2) + 4 * (2 >= 2) + 8 * (3 > 2)   | 12
          (1 == 1) + 2 * (1 == 2) + 4 * (1 != 1) + 8 * (1 ≠ 2) | 9
          3 > 2 > 1                                            | 1
          0 < 2 < 1                                            | 0
          1 + 1 == 2 and 3 > 2                                 | 1
          1 or 1 and 0                                         | 1
          not 1 or 1                                           | 1
          not (1 + 1) > 3                                      | 1
          not not 0.5                                          | 1
          2 and (-3)                                           | 1
          0 and 1 / 0 > 1                                      | 0
          1 or log(-1)                                         | 1
          if(0, 1 / 0, 4) + if(-2, 1, sqrt(-1))                | 5
          heaviside(0) + 2 * heaviside(-1e-300)                | 1
          (inf == inf) + 2 * (inf > 1e300) + 4 * (-inf >= 0)   | 3
          """)
  void conditionsAreOneOrZero(String expression, double expected) {
    assertEquals(
        expected, Specs.number(Specs.model("param a = " + expression + " " + Specs.PLANT), "a"));
  }

  @Test
  void aChoiceThatHoldsAtTheEquilibriumAloneDoesNotSetTheSlope() {
    assertEquals(
        Matrix.of(1, 1, 3),
        Specs.model("system { x' = if(x == 0, -x, 3 * x) }")
            .loops(List.of(), Cancellation.NEVER)
            .at()
            .links()
            .get(0)
            .matrix());
  }

  @Test
  void aHistoryFollowsItsSweep() {
    Panel panel =
        new SpecReader(Registry.installed())
            .read(
                "param a = 2 "
                    + Specs.PLANT
                    + " simulate s { sweep a from 0 to 1  history = [a, 1] }")
            .study()
            .orElseThrow()
            .analyses()
            .get(0)
            .panels()
            .get(0);
    double[] state = new double[2];
    assertInstanceOf(Value.Course.class, history(panel))
        .at(panel.model().with("a", 0.5))
        .evaluate(0, new double[0], state);
    assertArrayEquals(new double[] {0.5, 1}, state);
    assertThrows(AnalysisException.class, () -> panel.settings().matrix("history"));
  }

  @Test
  void aPlainStateStaysNumbersInASweepAndRefusesTheTime() {
    String spec =
        "param a = 2 system { A = -a * identity(2) } trial s { sweep a from 0 to 1  x0 = %s }";
    Panel panel =
        Specs.withTrial()
            .read(spec.formatted("[a, 1]"))
            .study()
            .orElseThrow()
            .analyses()
            .get(0)
            .panels()
            .get(0);
    assertEquals(new Value.Array(Matrix.of(1, 2, 2, 1)), panel.settings().values().get("x0"));
    assertEquals(
        "'x0' cannot depend on t in this analysis",
        Specs.withTrial().read(spec.formatted("sin(t)")).diagnostics().get(0).message());
  }

  @Test
  void aChoiceFollowsItsParameterAlsoBetweenMatrices() {
    Model model =
        Specs.model("param k = 0 param B = if(k == 0, [1, 2], [1, 2] / k) " + Specs.PLANT);
    assertEquals(new Value.Array(Matrix.of(1, 2, 1, 2)), Specs.value(model, "B"));
    assertEquals(new Value.Array(Matrix.of(1, 2, 0.25, 0.5)), Specs.value(model.with("k", 4), "B"));
  }

  private static Panel simulation(String system, String history) {
    return Specs.study(system + " simulate s { history = " + history + " }")
        .analyses()
        .get(0)
        .panels()
        .get(0);
  }

  private static Value history(Panel panel) {
    return Objects.requireNonNull(panel.settings().values().get("history"));
  }

  @Test
  void aConstantHistoryStaysPlainNumbers() {
    assertEquals(new Value.Array(Matrix.of(1, 2, 3, 3)), history(simulation(Specs.PLANT, "3")));
    String mixed = "system { z' = i * z  n' = -n }";
    for (String written : List.of("[1 + 2i, 3]", "[1, 2, 3]")) {
      assertEquals(new Value.Array(Matrix.of(1, 3, 1, 2, 3)), history(simulation(mixed, written)));
    }
    assertEquals(new Value.Array(Matrix.of(1, 3, 2, 0, 2)), history(simulation(mixed, "2")));
  }

  @Test
  void aHistoryFollowsTheTimeAndTheParameters() {
    Panel panel = simulation("param a = 2 system { z' = i * z  n' = -n }", "a * [exp(i * t), t]");
    Value.Course course = assertInstanceOf(Value.Course.class, history(panel));
    double[] state = new double[3];
    course.at(panel.model().with("a", 3)).evaluate(-0.5, new double[0], state);
    assertArrayEquals(new double[] {3 * Math.cos(0.5), -3 * Math.sin(0.5), -1.5}, state, 1e-15);
  }

  private static String chain(int length, String link) {
    return IntStream.rangeClosed(1, length)
        .mapToObj(k -> link.replace("#", "" + k).replace("@", "" + (k - 1)))
        .collect(Collectors.joining("\n"));
  }

  @Test
  void functionsThatDoubleTheWorkAreStoppedAtTheirCall() {
    String text =
        "function f0(x) = x\n"
            + chain(40, "function f#(x) = f@(x + 1) * f@(2 * x)")
            + "\nsystem { y' = f40(y) }";
    Diagnostic error = Specs.onlyError(text);
    assertEquals(IssueCode.LIMIT, error.code());
    assertEquals(text.indexOf("f40(y)"), error.span().offset());
    assertTrue(error.message().contains("doubles the work"), error.message());
  }

  @Test
  void termsThatDoubleTheDelaysAreStoppedAtTheirUse() {
    String text =
        "system { a0 = x\n" + chain(40, "a# = a@(t - 1) + a@(t - sqrt(# + 0.5))") + " x' = a40 }";
    Diagnostic error = Specs.onlyError(text);
    assertEquals(IssueCode.LIMIT, error.code());
    assertTrue(
        text.startsWith("a", error.span().offset()) && error.message().contains("delays"),
        error.message());
  }

  @Test
  void termsThatShareTheirPartsCostLittle() {
    assertEquals(
        Math.pow(2, 60) * past(0, TIME - 1),
        rates("system { a0 = x\n" + chain(60, "a# = a@ + a@") + " x' = a60(t - 1) }")[0]);
  }
}
