package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/** What the JSON of {@code roots} says beyond the table. */
class RootsTest {
  /** x' = -k x(t - 1) gains a pair of unstable roots at each k = π/2 + 2πn. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 9, 60})
  void countsUnstableRootsThatTheTableDoesNotList(double k) {
    Result result = roots(Formula.scalar(0, -k, 1));
    int pairs = (int) Math.ceil((k - Math.PI / 2) / (2 * Math.PI));
    assertEquals(2 * pairs, Runs.panelFacts(result).get("unstable"));
    assertEquals(2, result.tables().get(0).rowCount());
  }

  @Test
  void givesNoNumberWhereTooManyAreUnstable() {
    Map<?, ?> facts = Runs.panelFacts(roots(Formula.scalar(0, -1000, 1)));
    assertEquals("unstable", facts.get("status"));
    assertFalse(facts.containsKey("unstable"));
  }

  /** With x2 = x1', a mode exp(st) has x2 = s x1. */
  @Test
  void givesTheLeadingEigenvector() {
    DelayedTerm force = new DelayedTerm(Matrix.of(2, 2, 0, 0, 0.1, 0), Delay.fixed(1));
    Map<?, ?> facts =
        Runs.panelFacts(
            roots(LinearSystem.of(Matrix.of(2, 2, 0, 1, -0.5, -0.3), List.of(force), List.of())));
    Map<?, ?> vector = (Map<?, ?>) facts.get("eigenvector");
    assertEquals(Map.of("re", 1.0, "im", 0.0), vector.get("x1"));
    for (String part : List.of("re", "im")) {
      assertEquals(
          (Double) facts.get(part), (Double) ((Map<?, ?>) vector.get("x2")).get(part), 1e-9);
    }
  }

  private static Result roots(LinearSystem system) {
    return Runs.CONTEXT.run(
        Runs.request("roots", Formula.of(0, p -> system), Map.of("count", new Value.Scalar(1))));
  }
}
