package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Study;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.Span;

class StudyTest {
  private static final String FOCUS =
      """
      param omega = pi      // natural frequency
      param K = 1;
      param phi = 0
      param tau0 = pi / omega
      param eps = 0.5
      param wave = sawtooth
      system { A = [0.1, omega; -omega, 0.1] }
      line feedback { gain = K coupling = rotation(phi) delay = wave(tau0, eps) }
      """;

  private static DelayLine line(Model model) {
    return model.linearised().lines().get(0);
  }

  private static List<Panel> panels(String analysis, String... overrides) {
    return Specs.study(FOCUS + analysis, overrides).analyses().get(0).panels();
  }

  @Test
  void aLineHasItsSettingsOrTheirDefaults() {
    Model model =
        Specs.model(
            Specs.PLANT
                + "line a { delay = 2 } line b { lowpass = 8; memory = 0.3; latency = 0.1; gain = 4;"
                + " coupling = diagonal(0, 1); delay = 3 }");
    assertEquals(
        List.of(
            new DelayLine(
                "a", 1, Matrix.identity(2), Delay.fixed(2), 0, 0, Double.POSITIVE_INFINITY),
            new DelayLine("b", 4, Matrix.diagonal(0, 1), Delay.fixed(3), 0.1, 0.3, 8)),
        model.linearised().lines());
    assertEquals(List.of("x1", "x2"), model.states());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sine(amplitude = 0.5, mean = 2) | 1.5 | 2   | 2.5
          0.5 + uniform(1, 3) - 0.25      | 1.25 | 2.25 | 3.25
          held                            | 0   | 1   | 2
          ramp                            | 1   | 3   | 4
          lifted(1, 0.5)                  | 1   | 1.5 | 2
          """)
  void delaysHaveTheirRangeAndMean(String delay, double shortest, double mean, double longest) {
    String declared =
        "param held = square(1, 1) param lift = 1 density ramp(s) = s - 1 from 1 to 4"
            + " waveform lifted(u) = lift + cos(u) ";
    Delay made =
        line(Specs.model(declared + Specs.PLANT + "line a { delay = " + delay + " }")).delay();
    assertArrayEquals(
        new double[] {shortest, mean, longest},
        new double[] {made.shortest(), made.mean(), made.longest()},
        1e-12);
  }

  @Test
  void aDeclaredShapeFollowsItsParameters() {
    SystemFamily family =
        Specs.model("param p = 1 density d(s) = s^p from 0 to 1 line a { delay = d }" + Specs.PLANT)
            .family(List.of("p"));
    for (double p : new double[] {2, 3, 2}) {
      assertEquals((p + 1) / (p + 2), family.at(p).lines().get(0).delay().mean(), 1e-12);
    }
  }

  @Test
  void dependentParametersFollowUnlessTheyAreSetThemselves() {
    Model model = Specs.model(FOCUS);
    assertEquals(0.5, Specs.number(model.with("omega", 2 * Math.PI), "tau0"));
    assertEquals(0.5, model.family(List.of("omega")).at(2 * Math.PI).delays().get(0).mean(), 1e-15);
    assertEquals(
        3, model.with("tau0", 3).family(List.of("omega")).at(1).delays().get(0).mean(), 1e-15);
  }

  @Test
  void whatDidNotChangeIsTheSameObject() {
    SystemFamily family = Specs.model(FOCUS).family(List.of("phi", "K"));
    LinearSystem first = family.at(1, 2);
    LinearSystem stronger = family.at(1, 3);
    assertSame(first.a(), stronger.a());
    assertSame(first.lines().get(0).coupling(), stronger.lines().get(0).coupling());
    assertSame(first.lines().get(0).delay(), family.at(2, 3).lines().get(0).delay());
  }

  @Property(tries = 30, seed = "1")
  void aFamilyForgetsEarlierCallsEvenFailedOnes(@ForAll long seed) {
    Model model = Specs.model(FOCUS);
    List<String> names = List.of("omega", "eps", "phi");
    SystemFamily family = model.family(names);
    Random random = new Random(seed);
    double[] at = {3, 0.5, 0};
    for (int step = 0; step < 30; step++) {
      at[random.nextInt(3)] = 0.5 + random.nextInt(4);
      if (at[1] > Math.PI / at[0]) {
        assertThrows(InvalidSystemException.class, () -> family.at(at));
      } else {
        assertEquals(model.family(names).at(at), family.at(at));
      }
    }
  }

  @Test
  void eachClausesMultiplyAndTheFirstChangesSlowest() {
    List<Panel> panels =
        panels("roots r { each wave in sine, square each (K, eps) in (1, 0), (2, eps / 2) }");
    assertEquals(4, panels.size());
    assertEquals(
        List.of(
            new Binding("wave", new Value.Name("sine")),
            new Binding("K", new Value.Scalar(2)),
            new Binding("eps", new Value.Scalar(0.25))),
        panels.get(1).labels());
    assertEquals(2, line(panels.get(3).model()).delay().distribution().atoms().size());
  }

  @Test
  void rangesAndWithFollowThePanelAndTheSweep() {
    Panel panel = panels("map m { sweep tau0 from K to 0 with eps = tau0 / 4 each K in 3 }").get(0);
    assertEquals(List.of(new Sweep("tau0", 3, 0, 200)), panel.sweeps());
    assertEquals(1, panel.model().family(List.of("tau0")).at(2).delays().get(0).width());
  }

  @Test
  void aPanelMayStartFromAnInvalidPointOfItsSweep() {
    Reading reading = Specs.READER.read(FOCUS + "map m { sweep tau0 from 0 to 9 each eps in 2 }");
    assertEquals(List.of(), reading.diagnostics());
  }

  @Test
  void settingsAndTheSolverReachTheRequest() {
    AnalysisRequest request =
        Specs.study(FOCUS + "simulate s { until = 2 * tau0 history = [1; K] solver = roots }")
            .analyses()
            .get(0);
    assertEquals("roots", request.solver());
    assertEquals(2, request.panels().get(0).settings().number("until", 0));
    assertEquals(
        Optional.of(Matrix.of(2, 1, 1, 1)), request.panels().get(0).settings().matrix("history"));
  }

  @Test
  void overridesAreExpressionsAndYieldToClauses() {
    Model model =
        panels("roots r { with phi = 1 }", "K=2*K+eps", "phi=2", "wave=square").get(0).model();
    assertEquals(2.5, line(model).gain());
    assertEquals(1, Specs.number(model, "phi"));
    assertEquals(new Value.Name("square"), Specs.value(model, "wave"));
  }

  @Test
  void newValuesMoveRangesAndMayLeaveNoSystem() {
    Reading moved =
        Specs.READER
            .read(FOCUS + "map m { sweep eps from 0 to tau0 }")
            .withValues(Map.of("tau0", 0.2));
    Study study = moved.study().orElseThrow();
    assertEquals(0.2, study.analyses().get(0).panels().get(0).sweeps().get(0).to());
    assertThrows(InvalidSystemException.class, study.model()::linearised);
    assertEquals(Set.of("eps"), moved.fixedBy("m"));
  }

  @Test
  void sizesMayDifferByPanelButNotInASweep() {
    Study study = Specs.study("param n = 1 system { A = -identity(n) } roots r { each n in 2, 3 }");
    assertEquals(3, study.analyses().get(0).panels().get(1).model().linearised().size());
    assertThrows(InvalidSystemException.class, study.model().with("n", 2)::linearised);
  }

  @Test
  void analysesAndValuesHaveTheirPlaces() {
    String text = FOCUS + "// next\nroots r { count = 2 } ";
    Reading reading = Specs.READER.read(text);
    Span block = reading.analyses().get("r");
    Span value = reading.parameters().get("tau0").value();
    assertEquals("roots r { count = 2 }", text.substring(block.offset(), block.end()));
    assertEquals("pi / omega", text.substring(value.offset(), value.end()));
    assertEquals("natural frequency", reading.parameters().get("omega").comment());
    assertEquals("", reading.parameters().get("K").comment());
  }

  @Test
  void aValueIsKnownBesideErrors() {
    Reading reading =
        Specs.READER.read("param a = 2 * b param b = 3 param c = nothing param d = 1 +");
    assertEquals(Optional.of(new Value.Scalar(6)), reading.value("a"));
    assertEquals(Optional.empty(), reading.value("c"));
    assertEquals(Optional.empty(), reading.value("d"));
  }
}
