package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.simulation.Specs.FOCUS;
import static org.tauscope.simulation.Specs.assertSays;
import static org.tauscope.simulation.Specs.result;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.study.AnalysisRequest;

/** What a user gets: rows, words, pictures, and plain messages when a run cannot finish. */
class ResultTest {
  private static final String CONTROLLED =
      FOCUS + "param K = 1 line l { gain = K delay = sawtooth(2, 0.5) }";

  private static List<String> verticalAxes(Figure figure) {
    return figure.panels().stream().map(panel -> panel.y().label().plain()).toList();
  }

  @Test
  void tableHasDecimalTimesAndEndsAtUntil() {
    Table table =
        result(CONTROLLED + "simulate s { until = 0.35 step = 0.1 each K in 1, 2 }")
            .tables()
            .get(0);
    assertEquals(List.of("K", "t", "x1", "x2", "force_x1", "force_x2"), table.columns());
    assertEquals(10, table.rowCount());
    assertEquals(
        List.of(0.0, 0.1, 0.2, 0.3, 0.35),
        IntStream.range(5, 10).mapToObj(row -> table.cell(row, 1)).toList());
  }

  /** The leading root of this system has the real part -0.107. */
  @Test
  void defaultsShowTheDecay() {
    SimulationResult result = result(CONTROLLED + "simulate s {}");
    assertEquals(50, result.panels().get(0).time(2000));
    assertSays("decay at a rate of about 0.11", result);
    assertEquals(List.of("x₁", "x₂", "control force"), verticalAxes(result.figure()));
    assertEquals(List.of("x₂"), verticalAxes(result.moreFigures().get("phase")));
  }

  @Test
  void defaultsStartBesideTheEquilibriumAndShowALimitCycle() {
    SimulationResult result =
        result("system { n' = 2 * n * (1 - n(t - 1) / 50) equilibrium near n = 40 } simulate s {}");
    assertEquals(50.5, result.panels().get(0).state(0, 0), 1e-9);
    assertSays("settles on a cycle of period 4.40", result);
    assertEquals(List.of("delayed n"), verticalAxes(result.moreFigures().get("phase")));
  }

  @Test
  void slowDecayIsCalledDecay() {
    assertSays(
        "its peaks decay at a rate of about 0.01. A longer run",
        result("system { A = [-0.01, 3; -3, -0.01] } simulate s { until = 16 history = [1, 0] }"));
  }

  @Test
  void divergenceIsAResultWithTheTrajectorySoFar() {
    SimulationResult blowUp =
        result("system { x' = x^2 } simulate s { until = 50 step = 0.3 history = 1 }");
    assertSays("The solution diverges: it becomes infinite at about t = 1.", blowUp);
    assertEquals(4, blowUp.panels().get(0).size());
    assertEquals(10, blowUp.panels().get(0).state(3, 0), 1e-6);
    assertFalse(blowUp.hasFailures());
    Trajectory growth = Specs.trajectory(FOCUS + "simulate s { until = 1e4 }");
    assertEquals(Trajectory.Ending.DIVERGED, growth.ending());
  }

  @Test
  void undefinedEquationsFailWithTheirTime() {
    SimulationResult result =
        result("system { x' = -1 y' = sqrt(x) } simulate s { until = 5 history = [2, 0] }");
    assertSays("stopped at t = 2: the equations give no number there", result);
    assertTrue(result.hasFailures());
  }

  @Test
  void slowBlowUpIsToldFromASingularity() {
    assertSays(
        "it becomes infinite at about t = 1.",
        result("system { x' = exp(x) } simulate s { until = 5 history = 0 }"));
    assertSays(
        "stopped at t = 2: the equations are singular",
        result("system { x' = 1 / (3 - x) } simulate s { until = 5 history = 1 }"));
    assertSays(
        "stopped at t = 0: the equations are singular",
        result("system { x' = 1 / t } simulate s { until = 5 history = 0 }"));
  }

  @Test
  void undefinedHistoryIsNamed() {
    assertSays(
        "the history is not a number at t = -1",
        result("system { x' = -x(t - 1) } simulate s { until = 2 history = sqrt(t) }"));
  }

  @Test
  void namedTermsFollowTheReleasedColumnsAndAreDrawn() {
    SimulationResult result =
        result(
            "system { double = 2 * x; x' = -double } line l { delay = 1 } simulate s { until = 1 step = 1 history = 3 }");
    assertEquals(List.of("t", "x", "force_x", "double"), result.tables().get(0).columns());
    assertEquals(2 * result.panels().get(0).state(1, 0), Specs.column(result, "double").get(1));
    assertEquals(List.of("x", "double", "control force"), verticalAxes(result.figure()));
  }

  @Test
  void hopelessRunStopsEarly() {
    SimulationResult result = result("system { A = [0, 1e6; -1e6, 0] } simulate s { until = 1e6 }");
    assertSays("Lower 'until'", result);
    assertTrue(result.hasFailures());
  }

  @Test
  void outputBeyondItsLimitIsRefused() {
    String spec = FOCUS + "simulate s { until = 1e9 step = 1e-3 }";
    String message = assertThrows(AnalysisException.class, () -> result(spec)).getMessage();
    assertTrue(message.contains("raise 'step' or lower 'until'"), message);
  }

  @Test
  void runCanBeCancelledMidway() {
    int[] polls = {0};
    RunContext context =
        new RunContext(Specs.CONTEXT.contributions(), 1, Progress.NONE, () -> ++polls[0] > 100);
    AnalysisRequest request =
        Specs.study(CONTROLLED + "simulate s { until = 100 }").analyses().get(0);
    assertThrows(CancellationException.class, () -> context.run(request));
  }
}
