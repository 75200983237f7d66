package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.Runs.CONTEXT;
import static org.tauscope.analyses.Runs.assertSays;
import static org.tauscope.analyses.Runs.range;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.result.Remark;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

class MapTest {
  @Test
  void theTableHoldsEachPointWithTheFirstSweepRunningFastest() {
    Formula model = Formula.of(2, p -> Formula.scalar(p[0], 0, p[1]));
    Result result = Runs.run(CONTEXT, "map", model, range(0, 1, -1, 3), range(1, -1, 1, 2));
    double none = Double.NaN;
    assertEquals(
        List.of(
            List.of("p0", "p1", "re", "im", "status"),
            List.of(1.0, -1.0, none, none, "invalid"),
            List.of(0.0, -1.0, none, none, "invalid"),
            List.of(-1.0, -1.0, none, none, "invalid"),
            List.of(1.0, 1.0, 1.0, 0.0, "unstable"),
            List.of(0.0, 1.0, 0.0, 0.0, "marginal"),
            List.of(-1.0, 1.0, -1.0, 0.0, "stable")),
        Runs.rows(result.tables().get(0)));
    assertEquals(List.of("curve", "p0", "p1", "omega"), result.tables().get(1).columns());
    assertEquals(
        Map.of("stable", 1, "unstable", 1, "marginal", 1, "invalid", 3, "failed", 0),
        result.facts().get("counts"));
  }

  @Test
  void reasonsThatDifferOnlyInTheirNumbersAreToldOnce() {
    Formula model = Formula.of(1, p -> Formula.scalar(-1, 0, p[0]));
    MapResult result =
        (MapResult) Runs.run(Runs.context(Runs.INSTALLED, 3), "map", model, range(0, -3, 1, 401));
    assertEquals(
        List.of(new Remark(Status.INVALID, "the delay -3 is negative", 300, List.of(-3.0))),
        result.panels().get(0).grid().remarks());
    assertSays("300 points are invalid, the first at p₀ = -3: the delay -3 is negative.", result);
  }

  @Test
  void theBoundaryCanBeLeftOut() {
    Map<String, Value> off = Map.of("boundary", new Value.Scalar(0));
    Formula model = Formula.of(2, p -> Formula.modes(p[0] + p[1]));
    MapResult result =
        (MapResult)
            CONTEXT.run(Runs.request("map", model, off, range(0, -1, 1, 4), range(1, -1, 1, 5)));
    assertEquals(Boundary.NONE, result.panels().get(0).boundary());
    assertEquals(1, result.tables().size());
  }

  @Test
  void theEquilibriumIsListedOverTheSweepThatMovesIt() {
    Formula model =
        Formula.of(
            2,
            p ->
                new LinearSystem(
                    Matrix.diagonal(-p[0]), List.of(), List.of(), null, List.of(p[1] * p[1])));
    Result result = Runs.run(CONTEXT, "map", model, range(0, 1, 2, 4), range(1, 2, 3, 2));
    assertEquals(
        List.of(List.of("p1", "x1"), List.of(2.0, 4.0), List.of(3.0, 9.0)),
        Runs.rows(result.tables().get(2)));
  }

  @Test
  void aMapThatCannotFitIsRefusedBeforeItStarts() {
    Formula model = Formula.of(2, p -> Formula.modes(-1));
    AnalysisException refusal =
        assertThrows(
            AnalysisException.class,
            () ->
                Runs.run(CONTEXT, "map", model, range(0, 0, 1, 100_000), range(1, 0, 1, 100_000)));
    assertTrue(refusal.getMessage().contains("1e10 points"), refusal.getMessage());
  }
}
