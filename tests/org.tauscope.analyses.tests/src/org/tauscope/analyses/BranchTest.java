package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;

/** Bifurcation diagrams against closed forms and known values. */
class BranchTest {
  private static Result diagram(double own, String system, String clauses) {
    Result result =
        Specs.run("param c = %s\nsystem { %s }\nbranch b { %s }".formatted(own, system, clauses));
    assertFalse(result.hasFailures(), result.summary().toString());
    return result;
  }

  private static List<Object> column(Result result, int table, String name) {
    Table rows = result.tables().get(table);
    return IntStream.range(0, rows.rowCount())
        .mapToObj(row -> Objects.requireNonNull(rows.cell(row, rows.columns().indexOf(name))))
        .map(Object.class::cast)
        .toList();
  }

  private static void assertPoints(Result result, String types, double... places) {
    assertEquals(
        List.of(types.split(" ", -1)), column(result, 1, "type"), result.summary().toString());
    for (int k = 0; k < places.length; k++) {
      assertEquals(places[k], (Double) column(result, 1, "c").get(k), 1e-8);
    }
  }

  @Test
  void anSShapedBranchHasBothItsFolds() {
    Result result =
        diagram(-1, "x' = c + x - x^3; equilibrium near x = -1.3", "vary c from -1 to 1");
    assertPoints(result, "fold fold", 2 / Math.sqrt(27), -2 / Math.sqrt(27));
  }

  @Test
  void aBranchThatLeavesAndReturnsIsFollowedOnce() {
    Result result = diagram(-2, "x' = x * (1 - c^2 - x^2)", "vary c from -2 to 2.1");
    assertPoints(result, "branch branch", -1, 1);
    assertEquals(Set.of(1, 2, 3), Set.copyOf(column(result, 0, "branch")));
  }

  @Test
  void theDelayedLogisticEquationHasItsKnownCoefficient() {
    // For y' = -c y(t - 1) (1 + y), c1 = (π/2) (1 - 3i) / (5 (1 + iπ/2)) at c = ω = π/2.
    Result result = diagram(1, "y' = -c * y(t - 1) * (1 + y)", "vary c from 1 to 2; orbits = 0");
    assertPoints(result, "hopf", Math.PI / 2);
    assertEquals(
        (1 - 1.5 * Math.PI) / (5 * (1 + Math.PI * Math.PI / 4)),
        (Double) column(result, 1, "l1").get(0),
        1e-8);
  }

  @Test
  void aSubcriticalOrbitTurnsAtItsFold() {
    // The circles have r² = 1 ± √(1 + c).
    Result result =
        diagram(-0.5, "z' = (c + i + 2 * abs(z)^2 - abs(z)^4) * z", "vary c from -1.5 to 0.5");
    assertPoints(result, "hopf orbit-fold", 0, -1);
    assertEquals(4, (Double) column(result, 1, "l1").get(0), 1e-7);
    Runs.assertSays("the onset is a jump", result);
  }

  @Test
  void theRoesslerOrbitDoublesWhereItIsKnownTo() {
    // Textbooks give the first two doublings as c = 2.832 and c = 3.837.
    Result result =
        diagram(
            2.5,
            "x' = -y - z; y' = x + 0.2 * y; z' = 0.2 + z * (x - c); orbit near x = 4, period = 5.7",
            "vary c from 2.5 to 3.9; orbits = 2");
    assertPoints(result, "doubling doubling");
    assertEquals(2.832, (Double) column(result, 1, "c").get(0), 1e-3);
    assertEquals(3.837, (Double) column(result, 1, "c").get(1), 1e-3);
  }

  @Test
  void orbitsBetweenTwoHopfPointsAreFollowedOnce() {
    Result result = diagram(-2, "z' = (1 - c^2 + i - abs(z)^2) * z", "vary c from -2 to 2.1");
    assertPoints(result, "hopf hopf", -1, 1);
    assertEquals(Set.of(1, 2), Set.copyOf(column(result, 0, "branch")));
    Runs.assertSays("it shrinks to an equilibrium", result);
  }
}
