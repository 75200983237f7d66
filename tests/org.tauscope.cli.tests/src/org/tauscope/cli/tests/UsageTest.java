package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.Version;

class UsageTest {
  @TempDir Path folder;

  /** Each case is a command line and all that it prints; "~/" stands for a scratch folder. */
  static Stream<String> refusals() throws IOException {
    return Arrays.stream(
            Files.readString(Path.of("resources/refused-usage.txt")).split("(?m)^\\$ tauscope "))
        .skip(1);
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesWithTheCauseAndTheFix(String transcript) throws IOException {
    Files.writeString(folder.resolve("hayes.tau"), Outcome.HAYES);
    Files.writeString(folder.resolve("idle.tau"), "system { A = [-1] }");
    Files.writeString(folder.resolve("other.json"), "{\"name\": 1}");
    String scratch = folder + File.separator;
    String[] parts = transcript.split("\n", 2);

    Outcome outcome =
        Outcome.of(
            Arrays.stream(parts[0].split(" ")).map(word -> word.replace("~/", scratch)).toArray());

    assertEquals(parts[1].strip(), outcome.err().replace(scratch, "~/").strip());
    assertEquals("", outcome.out());
    assertEquals(2, outcome.status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "check", "format", "plugins", "conform", "new-plugin", "lsp"})
  void helpNamesEachCommandAndEachHasItsOwn(String command) {
    assertTrue(Outcome.of("--help").out().contains("\n  " + command + " "));
    Outcome own = Outcome.of(command, "--help");
    assertEquals(0, own.status());
    assertTrue(own.out().startsWith("Usage: tauscope " + command), own.out());
  }

  @Test
  void printsTheVersion() {
    assertEquals("Tauscope " + Version.current(), Outcome.of("--version").out().strip());
  }
}
