package org.tauscope.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.Study;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;

/** Runs the first analysis of a spec's text. */
final class Specs {
  static final String FOCUS = "system { A = [0.1, pi; -pi, 0.1] }\n";
  static final RunContext CONTEXT = RunContext.of(Registry.installed());

  private static final SpecReader READER = new SpecReader(Registry.installed());

  private Specs() {}

  static Study study(String text) {
    Reading reading = READER.read(text);
    return reading.study().orElseThrow(() -> new AssertionError(text + reading.diagnostics()));
  }

  static SimulationResult result(String text) {
    return (SimulationResult) run(text);
  }

  static Result run(String text) {
    return CONTEXT.run(study(text).analyses().get(0));
  }

  static Trajectory trajectory(String text) {
    return result(text).panels().get(0);
  }

  /** Checks the first state in all rows, to 2e-8. */
  static void assertSolution(DoubleUnaryOperator exact, String spec) {
    Trajectory found = trajectory(spec);
    assertEquals(Trajectory.Ending.COMPLETE, found.ending(), found.note());
    for (int row = 0; row < found.size(); row++) {
      double expected = exact.applyAsDouble(found.time(row));
      assertEquals(
          expected,
          found.state(row, 0),
          2e-8 * (1 + Math.abs(expected)),
          "row " + row + " of " + spec);
    }
  }

  static void assertSays(String words, Result result) {
    String summary = String.join(" ", result.summary());
    assertTrue(summary.contains(words), summary);
  }

  /** Returns a column of the main table. */
  static List<Object> column(Result result, String name) {
    Table table = result.tables().get(0);
    return IntStream.range(0, table.rowCount())
        .mapToObj(row -> Objects.requireNonNull(table.cell(row, table.columns().indexOf(name))))
        .toList();
  }

  /** Returns a cell of the first row of the outcome. */
  static Object outcome(Result result, String column) {
    Table table = result.tables().get(1);
    return Objects.requireNonNull(table.cell(0, table.columns().indexOf(column)));
  }

  static String behaviour(Result result) {
    return (String) outcome(result, "behaviour");
  }

  static int steps(Result result) {
    List<?> panels = (List<?>) Objects.requireNonNull(result.facts().get("panels"));
    return (Integer) Objects.requireNonNull(((Map<?, ?>) panels.get(0)).get("steps"));
  }

  static Spectrum spectrum(String text, int count) {
    Study study = study(text + " roots r {}");
    return CONTEXT
        .solvers(study.analyses().get(0))
        .session()
        .rightmost(study.model().loops(List.of(), Cancellation.NEVER).at(), count);
  }
}
