package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.tauscope.analyses.Runs.assertSays;
import static org.tauscope.analyses.Runs.panelFacts;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.analysis.Result;

/** What summaries say of trivial roots, rotating solutions and frozen delays. */
class OperatingPointWordsTest {
  private static final String CONSENSUS =
      "param p = 0.3\nsystem { x' = p * (y(t - 1) - x(t - 1)); y' = p * (x(t - 1) - y(t - 1)) %s }\n";

  /** It turns on the unit circle with the frequency w - b. */
  private static final String ROTATING =
      """
      param w = 2
      system {
        z' = (1 + i * w - (1 + 0.5i) * abs(z)^2) * z
        rotating near z = 1, frequency = 1.5
      }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "roots r { }",
        "intervals r { sweep p from 0.1 to 2 }",
        "map r { sweep p from 0.1 to 2 points 5 }",
        "locus r { sweep p from 0.1 to 2 points 5 }",
        "optimize r { vary p from 0.1 to 2 }"
      })
  void aRootThatStaysAtZeroIsSuggestedAndThenLeftOut(String analysis) {
    assertSays("write 'trivial = 1'", Specs.run(CONSENSUS.formatted("") + analysis));
    Result stated = Specs.run(CONSENSUS.formatted("; trivial = 1") + analysis);
    assertSays("1 trivial root at zero is left out", stated);
    assertSilent("write 'trivial", stated);
    assertSilent("Odd-number", stated);
    assertEquals(1, panelFacts(stated).get("trivial"));
  }

  @Test
  void aRootThatOnlyPassesZeroOrOscillatesIsNotSuggested() {
    assertSilent(
        "trivial",
        Specs.run("param p = 1\nsystem { x' = p * x }\nmap r { sweep p from 0 to 1 points 3 }"));
    assertSilent("trivial", Specs.run("system { x' = y; y' = -x }\nroots r { }"));
  }

  @Test
  void aRotatingSolutionIsNamedWithItsFrequency() {
    Result result = Specs.run(ROTATING + "roots r { }");
    assertSays("linearised at the rotating solution", result);
    assertSays("with the frequency 1.5.", result);
    assertEquals(1.5, (Double) panelFacts(result).get("frequency"), 1e-10);
  }

  @Test
  void aMapFollowsTheFrequency() {
    Result result = Specs.run(ROTATING + "map r { sweep w from 2 to 3 points 3 }");
    assertSays("The rotating solution moves with the sweep", result);
    List<List<Object>> rows = Runs.rows(result.tables().get(1));
    assertEquals(List.of("w", "z.re", "z.im", "frequency"), rows.get(0));
    assertEquals(2.5, (Double) rows.get(3).get(3), 1e-10);
  }

  @Test
  void onlyADelayThatReadsTheStateIsSaidToBeFrozen() {
    assertSays(
        "depends on the state, and is frozen at the equilibrium",
        Specs.run("system { x' = -x(t - 1 - x) }\nroots r { }"));
    assertSilent(
        "frozen",
        Specs.run(
            "system { x' = -x(t - 1 - 0.2 * sin(t)^2); period = pi }\nroots r { count = 1 }"));
  }

  private static void assertSilent(String text, Result result) {
    String summary = String.join("\n", result.summary());
    assertFalse(summary.contains(text), summary);
  }
}
