package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Study;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.SpecReader;

/** The expected values are worked out by hand. */
class ExpressionsTest {
  private static Value evaluate(String expression) {
    String text = "param two = 2 param M = [1, 2; 3, 4] param v = " + expression + "\n";
    return Specs.value(Specs.model(text + Specs.PLANT), "v");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2^2 + 2^3^2 / 128 + 8 / 5 / 2     | 0.8
          1 - 2 - 3                          | -4
          2^-1 * 4                           | 2
          -two**2                            | -4
          2 * -3 + +1                        | -5
          .5 + 1. + 5E-1 + 1e+1 + 1e−1       | 12.1
          2 × 3 · 4 ⋅ 2 ∗ 1 ÷ 8              | 6
          5 − 1 – 1                          | 3
          two² + 10⁻¹                        | 4.1
          two.^2 .* 3 ./ 4                   | 3
          π - np.pi + math.cos(0)            | 1
          min(3, 1, two) + max(-1, -∞)       | 0
          sign(-3) * abs(-2) + sqrt(9)       | 1
          log(exp(2)) + log10(1000) + ln(1)  | 5
          4 * atan(1) - 2 * asin(1) + acos(1) | 0
          atan2(y = 1, x = -1) / pi          | 0.75
          cosh(1)^2 - sinh(1)^2 + tanh(0) + tan(0) | 1
          mod(-1, 3) + floor(-0.5) + ceil(0.5) | 2
          1 /* 2 */ + 3 % 4                  | 4
          1 + 1 / inf // 2                   | 1
          """)
  void numbers(String expression, double expected) {
    assertEquals(expected, ((Value.Scalar) evaluate(expression)).value(), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1, -2; 3, -4]",
        "[1,-2;3,-4;]",
        "[[1, -2], [3, -4],]",
        "[1 -2; +3 -4]",
        "[1\u00A0−2; 3\t−4]",
        "[\n  1.0000   -2.0000\n  3.0000   -4.0000\n]",
        "[1 -2 % first\r\n 3 -4]",
        "[1, -2\n 3, -4]",
        "[1 ...\n -2; 3 \\\n -4]",
        "[1\n-2; 3\n-4]",
        "[[ 1. -2.]\n [ 3. -4.]]",
        "[[ 1.\n -2.]\n [ 3.\n -4.]]",
        "np.array([[1, -two], [3, -4]])",
        "[2 - 1, -2; 4-1, 1\n - 5]",
        "[1 3; -2 -4]'",
        "transpose(M') * diagonal(1, -1)",
        "M @ diag([1 -1])",
        "M .* [1 -1; 1 -1]",
        "[[1; 3], -two * [1; 2]]",
        "[1; 3] * [1, 0] - [0, 1; 0, 2] / 0.5",
        "M^2 - 4 * M - [2, 4; 0, 10] + zeros(2)",
        "[2, -1; 4, -4] - ones(2, 2) + [0, 0; 0, 1] * eye(two)",
        "rotation(phi = pi / 2) * [3, -4; -1, 2]"
      })
  void matrices(String expression) {
    Matrix matrix = ((Value.Array) evaluate(expression)).value();
    assertEquals(2, matrix.rows());
    assertArrayEquals(new double[] {1, -2, 3, -4}, matrix.toArray(), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({
    "κ₁, κ₁",
    "\u00B5, \u03BC",
    "𝜆, λ",
    "ﬁt, fit",
    "ϵ, ε",
    "e\u0301, \u00E9",
    "\u2126, \u03A9",
    "частота, частота"
  })
  void lookAlikeLettersNameOneParameter(String declared, String used) {
    Model model = Specs.model("param " + declared + " = 7 param v = " + used + " " + Specs.PLANT);
    assertEquals(7, Specs.number(model, "v"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gain", "delay", "count", "map", "sine", "gamma", "density", "points", "near", "t", "A",
        "sqrt"
      })
  void everydayWordsAreFreeAsNames(String name) {
    String spec =
        "param W = 4 line delayed { gain = W delay = gamma(sqrt(W), W) } line b { delay = sine(W, 1) }"
            + " map sweep { sweep W from 1 to W points W }";
    Study study = Specs.study(spec.replace("W", name) + Specs.PLANT);
    DelayLine line = study.model().linearised().lines().get(0);
    assertEquals(4, line.gain());
    assertEquals(2, line.delay().mean(), 1e-14);
    assertEquals(
        List.of(new Sweep(name, 1, 4, 4)), study.analyses().get(0).panels().get(0).sweeps());
  }

  @Test
  void theLocaleChangesNothing() {
    String spec =
        "param INT = sin(1.5) line a { coupling = identity(2) delay = -1234.5 }" + Specs.PLANT;
    String usual = Specs.messages(Specs.READER.read(spec));
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(usual, Specs.messages(new SpecReader(Specs.CONTRIBUTIONS).read(spec)));
      }
    } finally {
      Locale.setDefault(before);
    }
  }
}
