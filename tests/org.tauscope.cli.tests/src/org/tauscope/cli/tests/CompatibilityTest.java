package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauscope.core.registry.Registry;

/**
 * What a release read and wrote must keep working. The fixtures are that release's own output, so
 * they show change; {@link ReferenceCasesTest} shows that numbers are right.
 */
class CompatibilityTest {
  private static final Path RELEASES = Path.of("resources/compatibility");

  /** The kinds whose rows the spec fixes. The others may list more roots or optima in future. */
  private static final Set<String> FIXED_ROWS = Set.of("map", "intervals", "simulate");

  static List<Path> examples() throws IOException {
    return Outcome.filesUnder(RELEASES, ".tau");
  }

  static List<Path> summaries() throws IOException {
    return Outcome.filesUnder(RELEASES, ".json");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void exampleIsStillRead(Path spec) {
    Outcome outcome = Outcome.of("check", spec);

    assertEquals(0, outcome.status(), outcome.err());
  }

  @Test
  void everyKindOfAnalysisHasAFixture() throws IOException {
    Set<String> kinds = new HashSet<>();
    Registry.installed().analyses().forEach(analysis -> kinds.add(analysis.contribution().name()));
    for (Path summary : summaries()) {
      kinds.remove(json(summary).get("kind").getAsString());
    }

    assertEquals(Set.of(), kinds);
  }

  @ParameterizedTest
  @MethodSource("summaries")
  void summaryGivesTheSameResultAgain(Path summary, @TempDir Path out) throws IOException {
    Outcome outcome = Outcome.of("run", summary, "--out", out, "--format", "csv,json");

    assertEquals(0, outcome.status(), outcome.err());
    JsonObject before = json(summary);
    JsonObject now = json(out.resolve(summary.getFileName()));
    assertTrue(now.keySet().containsAll(before.keySet()), now.keySet()::toString);
    for (String key : List.of("format", "analysis", "kind", "spec", "overrides", "counts")) {
      assertEquals(before.get(key), now.get(key), key);
    }
    String name = before.get("analysis").getAsString();
    for (String file : Outcome.namesIn(summary.getParent())) {
      if (file.startsWith(name + ".") && file.endsWith(".csv")) {
        assertEquals(
            Files.readAllLines(summary.resolveSibling(file)).get(0),
            Files.readAllLines(out.resolve(file)).get(0),
            file);
      }
    }
    List<CSVRecord> recorded =
        Expectation.parse(Files.readString(summary.resolveSibling(name + ".csv")));
    List<CSVRecord> found = Expectation.parse(Files.readString(out.resolve(name + ".csv")));
    boolean fixed = FIXED_ROWS.contains(before.get("kind").getAsString());
    new Expectation("rows", 1e-6, fixed ? recorded : recorded.subList(0, 1))
        .assertMetBy(fixed ? found : found.subList(0, 1));
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }
}
