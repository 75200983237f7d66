package org.tauscope.analyses.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.figure.Points;

/** The words and figures of systems whose roots are known by inspection. */
class ExplanationsTest {
  private static final String LINE = " line c { gain = 2 delay = sine(1, 0.5) } ";
  private static final String ODD = "Odd-number limitation";

  @Test
  void aVerdictGivesTimeAndFrequency() {
    assertEquals(
        List.of(
            "(a) λ = −0.25. Stable: disturbances decay at the rate 0.25 (decay time 4) and"
                + " oscillate at the angular frequency 3.142 (period 2).",
            "(b) λ = 2. Unstable: disturbances grow at the rate 2 (growth time 0.5) and oscillate"
                + " at the angular frequency 3.142 (period 2)."),
        Paper.run(
                "param lambda = 1 system { A = [lambda, pi; -pi, lambda] }"
                    + " roots r { count = 2 each lambda in -0.25, 2 }")
            .summary());
    assertSays("system { A = [-2] } roots r { }", "(decay time 0.5) without oscillating.");
    assertSays("system { A = [0, 1; -1, 0] } roots r { }", "Marginal");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A = [0.5]",
        "A = diagonal(1, 2, 3)",
        "A = [0, 1e-9; 1e9, -1]",
        "A = [-1] delayed [1.5] by 2"
      })
  void anOddNumberOfRealRootsIsNamedAsTheCause(String plant) {
    assertSays("system { " + plant + " }" + LINE + "roots r { count = 1 }", ODD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A = diagonal(1, 2)",
        "A = [9, 3; -3, 9]",
        "A = [0.1, 0.2; 0.3, 0.6]",
        "A = [9] delayed [-9.5] by 2"
      })
  void noOtherInstabilityIsBlamedOnIt(String plant) {
    String words = words("system { " + plant + " }" + LINE + "roots r { count = 1 }");
    assertTrue(words.startsWith("Unstable"), words);
    assertFalse(words.contains(ODD), words);
  }

  @Test
  void aMapSaysWhereTheLimitationHolds() {
    String plant = "param a = 1 system { A = [a] }" + LINE;
    assertSays(plant + "map m { sweep a from 1 to 2 points 9 }", ODD + ": the plant");
    assertSays(plant + "map m { sweep a from -1 to 2 points 9 }", ODD + ": in part of the range");
  }

  @Test
  void theStableShareLeavesOutInvalidPoints() {
    String spec =
        "param a = 1 param d = 1 system { A = [a] delayed [0] by d }"
            + " map m { sweep a from -1 to 5 points 4 sweep d from -1 to 1 points 3 }";
    assertSays(spec, "Stable at 25% of the 8 valid points. Fastest decay on the grid at a = -1");
    Figure figure = Paper.run(spec).figure();
    assertEquals(-1, figure.colourBar().orElseThrow().low(), 1e-12);
    assertEquals(0, figure.colourBar().orElseThrow().high());
  }

  @Test
  void oneSweepIsACurveOverItsStableRange() {
    Result result =
        Paper.run("param a = 1 system { A = [a] } map m { sweep a from 5 to -3 points 5 }");
    Band stable = layers(result, 0, Band.class).get(0);
    assertEquals(List.of(0.0, -4.0), List.of(stable.left(), stable.right()));
    Points curve = layers(result, 0, Curve.class).get(0).points();
    assertEquals(3, curve.y(1), 1e-12);
  }

  @Test
  void aSweepOverTheFrequencyHasItsLimitBesideIt() {
    String line = "param nu = 9 line c { gain = 1 delay = sine(1, 0.5, frequency = nu) } ";
    Result result = Paper.run(Paper.FOCUS + line + "map m { sweep nu from 8 to 9 points 2 }");
    Curve limit = layers(result, 0, Curve.class).get(0);
    assertEquals("high-frequency limit", limit.name().plain());
    Table roots = Paper.run(Paper.FOCUS + line + "roots r { with nu = inf }").tables().get(0);
    assertEquals((double) roots.cell(0, 0), limit.points().y(1), 1e-9);
  }

  @Test
  void aSpectrumMarksGrowingRootsApart() {
    Result result = Paper.run("system { A = diagonal(1, -2, -3) } roots r { count = 3 }");
    List<Marks> marks = layers(result, 0, Marks.class);
    assertEquals(List.of(Ink.STABLE, Ink.UNSTABLE), marks.stream().map(Marks::ink).toList());
    assertEquals(1, marks.get(1).points().x(0), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sawtooth", "sine", "square"})
  void theKernelFigureShowsThePapersChi(String wave) {
    Result result = Paper.run(Paper.FOCUS + "line c { delay = " + wave + "(2, 0.3) } kernel k { }");
    Points response = layers(result, 2, Curve.class).get(0).points();
    for (int i = 0; i < response.size(); i++) {
      assertEquals(Math.abs(Paper.chi(wave, 0.3 * response.x(i))), response.y(i), 1e-12);
    }
    Points plant = layers(result, 2, Marks.class).get(0).points();
    assertEquals(Math.PI, plant.x(0), 1e-12);
    assertEquals(Paper.chi(wave, 0.3 * Math.PI), plant.y(0), 1e-12);
  }

  @Test
  void theKernelFigureShowsTheWaveAndItsDensity() {
    Result result = Paper.run(Paper.FOCUS + LINE + "kernel k { }");
    Points wave = layers(result, 0, Curve.class).get(0).points();
    assertEquals(1 + 0.5 * Math.sin(wave.x(77)), wave.y(77), 1e-12);
    Points density = layers(result, 1, Curve.class).get(0).points();
    double offset = density.x(77) - 1;
    assertEquals(1 / (Math.PI * Math.sqrt(0.25 - offset * offset)), density.y(77), 1e-12);
  }

  @Test
  void theKernelIsExplainedAtThePlantsFrequency() {
    assertSays(
        Paper.FOCUS + "line c { delay = sawtooth(1, 0.5) } kernel k { }",
        "|χ| = 0.637: the delayed signal keeps 63.7% of the oscillation and lags it by 180°");
    assertSays(Paper.FOCUS + "line c { delay = square(1, 0.5) } kernel k { }", "values cancel");
    assertSays("system { A = [1] }" + LINE + "kernel k { }", "leading root is real");
    assertThrows(AnalysisException.class, () -> Paper.run(Paper.FOCUS + "kernel k { }"));
  }

  private static <T extends Layer> List<T> layers(Result result, int panel, Class<T> kind) {
    return result.figure().panels().get(panel).layers().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  private static void assertSays(String spec, String expected) {
    String words = words(spec);
    assertTrue(words.contains(expected), words);
  }

  private static String words(String spec) {
    return String.join(" ", Paper.run(spec).summary());
  }
}
