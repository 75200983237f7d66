package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.Specs.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.result.RootsResult;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Study;
import org.tauscope.core.system.Regime;

/** Holds the manual of the analyses against the product. */
class ManualTest {
  private static String read(String path) throws IOException {
    return Files.readString(Path.of("../..", path)).replace("\r\n", "\n");
  }

  @Test
  void theBlocksShownRunAndAllTheyWriteIsDescribed() throws IOException {
    String manual = read("docs/analyses.md");
    String example = read("examples/controller.tau");
    List<String> blocks =
        Pattern.compile("(?s)```text\n(.*?)```")
            .matcher(manual)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertEquals(5, blocks.size());
    blocks.forEach(block -> assertTrue(example.contains(block), block));
    for (AnalysisRequest request : study(example).analyses()) {
      Result result = Runs.CONTEXT.run(request);
      assertFalse(result.hasFailures(), request.name());
      for (Table table : result.tables()) {
        assertTrue(manual.contains("`" + ("NAME." + table.suffix() + ".csv").replace("..", ".")));
      }
      for (Object panel : (List<?>) result.facts().get("panels")) {
        ((Map<?, ?>) panel)
            .keySet()
            .forEach(key -> assertTrue(manual.contains("`" + key + "`"), key + " is missing"));
      }
    }
  }

  @Test
  void aSweepOfTheFrequencyComesWithItsLimit() {
    Study study =
        study(
            """
            param nu = inf
            system { A = [0.1, pi; -pi, 0.1] }
            line feedback { gain = 0.25; delay = sine(2, 0.5, nu) }
            map rates { sweep nu from 0.5 to 10 points 2 }
            roots limit { }
            """);
    MapResult result = (MapResult) Runs.CONTEXT.run(study.analyses().get(0));
    RootsResult roots = (RootsResult) Runs.CONTEXT.run(study.analyses().get(1));
    MapPanel map = result.panels().get(0);
    assertEquals(Regime.PERIODIC, map.regime());
    // From an extrapolated monodromy operator, checked against Hill's determinant.
    assertEquals(0.0149265020929, map.grid().re(0, 0), 1e-6);
    assertEquals(roots.panels().get(0).spectrum().re(), map.highFrequencyLimit().re(0, 0), 1e-12);
    assertEquals(List.of("", "limit"), result.tables().stream().map(Table::suffix).toList());
  }
}
