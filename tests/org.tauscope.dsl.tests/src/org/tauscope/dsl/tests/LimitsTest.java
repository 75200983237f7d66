package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauscope.core.study.Model;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;

class LimitsTest {
  private static String repeat(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  private static String dense(int n, String separator) {
    return "[" + repeat(n, ";\n", i -> repeat(n, separator, j -> "" + Math.sin(i * n + j))) + "]";
  }

  static Stream<String> excesses() {
    return Stream.of(
        "param K = " + "(".repeat(20_000),
        "param K = " + "[".repeat(20_000),
        "param K = " + "sin(".repeat(20_000),
        "param K = " + "-".repeat(20_000) + "1",
        "param K = " + "2^".repeat(20_000) + "1",
        "param K = " + "(1)^-".repeat(20_000) + "1",
        ";".repeat(Limits.TOKENS + 1),
        repeat(Limits.STATEMENTS, "\n", i -> "roots r" + i + " { }"),
        repeat(1000, "\n", i -> "param p" + i + " = p" + (i + 1)) + " param p1000 = 1",
        "param B = identity(1e9)",
        "param B = [" + "1 ".repeat(Limits.STATES + 1) + "]",
        "param B = [ones(200), ones(200)]",
        "param B = ones(200)^200",
        repeat(Limits.DELAYS + 1, "\n", i -> "line a" + i + " { delay = 1 }"),
        "param K = 1 param L = K roots r { each K in " + repeat(300, ", ", i -> "" + i) + " }",
        "param K = 1 param L = K param M = L map m { sweep K from 0 to 1 points 5000 sweep L from 0 to 1 points 5000 }",
        "system { " + repeat(Limits.STATES + 1, " ", i -> "x" + i + "' = 0") + " }",
        "system { x' = " + repeat(Limits.DELAYS + 1, " + ", i -> "x(t - " + i + ")") + " }");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("excesses")
  void pastALimitThereIsOneClearRefusal(String text) {
    Diagnostic error = Specs.onlyError(text.startsWith("system") ? text : Specs.PLANT + text);
    assertEquals(IssueCode.LIMIT, error.code(), error.message());
    assertTrue(error.message().contains("limit"), error.message());
  }

  @Test
  void denseMatricesOfAHundredStatesAreRead() {
    String text =
        "param K = 1 system { A = %s delayed %s by 1 } line a { gain = K coupling = %s delay = 2 }"
                .formatted(dense(100, ", "), dense(100, " "), dense(100, ", "))
            + " roots r { each K in 1, 2, 3, 4 }";
    LinearSystem system = Specs.model(text).linearised();
    assertEquals(Math.sin(9998), system.a().get(99, 98));
    assertEquals(system.a(), system.terms().get(0).matrix());
  }

  @Test
  void aHundredDenselyCoupledEquationsAreLinearised() {
    String equations =
        repeat(
            100,
            "\n",
            i ->
                "x%s' = 1 - x%s^3 + ".formatted(i, i)
                    + repeat(100, " + ", j -> "0.001 * (x" + j + " - 1)"));
    String guess = repeat(100, ", ", i -> "x" + i + " = 1.5");
    LinearSystem system =
        Specs.model("system { " + equations + " equilibrium near " + guess + " }").linearised();
    assertEquals(1, system.equilibrium().get(50), 1e-14);
    assertEquals(-2.999, system.a().get(7, 7), 1e-13);
  }

  @Test
  void longSumsAndLongChainsInOrderAreFine() {
    String chain = repeat(3000, "\n", i -> "param B" + (i + 1) + " = -B" + i);
    Model model =
        Specs.model(
            "param B0 = [" + "1 + ".repeat(9999) + "1]\n" + chain + " system { A = B3000 }");
    assertEquals(10_000, model.linearised().a().get(0, 0));
  }
}
