package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each CASE.tau, and compares NAME.csv with the independent values in CASE.NAME.csv. */
class ReferenceCasesTest {
  static List<Path> cases() throws IOException {
    return Outcome.filesUnder(Path.of("resources/reference"), ".tau");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithItsReference(Path spec, @TempDir Path out) throws IOException {
    Outcome outcome = Outcome.of("run", spec, "--out", out, "--format", "csv");

    assertEquals(0, outcome.status(), outcome.err());
    String prefix = spec.getFileName().toString().replaceFirst("tau$", "");
    List<String> references =
        Outcome.namesIn(spec.getParent()).stream()
            .filter(n -> n.startsWith(prefix) && n.endsWith(".csv"))
            .toList();
    assertFalse(references.isEmpty());
    for (String reference : references) {
      String found = Files.readString(out.resolve(reference.substring(prefix.length())));
      Expectation.read(spec.resolveSibling(reference)).assertMetBy(Expectation.parse(found));
    }
  }
}
