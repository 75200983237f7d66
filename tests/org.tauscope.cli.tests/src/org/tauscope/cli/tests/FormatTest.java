package org.tauscope.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FormatTest {
  private static final String UNTIDY = "param   τ=1\r\n";
  private static final String TIDY = "param τ = 1\r\n";

  @TempDir Path folder;

  @Test
  void checkChangesNothingAndFormatKeepsTheEncoding() throws IOException {
    Path spec = Files.writeString(folder.resolve("a.tau"), "\uFEFF" + UNTIDY, UTF_16LE);

    assertEquals(1, Outcome.of("format", "--check", spec).status());
    assertEquals("\uFEFF" + UNTIDY, Files.readString(spec, UTF_16LE));
    assertEquals(0, Outcome.of("format", spec).status());
    assertEquals("\uFEFF" + TIDY, Files.readString(spec, UTF_16LE));
    assertEquals(new Outcome(0, "", ""), Outcome.of("format", "--check", spec));
  }

  @Test
  void fileWithASyntaxErrorIsLeftAloneAndOthersAreFormatted() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.tau"), "system   {");
    Path good = Files.writeString(folder.resolve("good.tau"), UNTIDY);

    Outcome outcome = Outcome.of("format", bad, good);

    assertEquals(2, outcome.status());
    assertTrue(outcome.err().startsWith(bad + ":1:"), outcome.err());
    assertEquals("system   {", Files.readString(bad));
    assertEquals(TIDY, Files.readString(good));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkedSpecStaysLinked() throws IOException {
    Path spec = Files.writeString(folder.resolve("a.tau"), UNTIDY);

    Outcome.of("format", Files.createSymbolicLink(folder.resolve("link.tau"), spec));

    assertEquals(TIDY, Files.readString(spec));
  }
}
