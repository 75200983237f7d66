package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.cli.tests.Outcome.HAYES;
import static org.tauscope.cli.tests.Outcome.namesIn;
import static org.tauscope.cli.tests.Outcome.number;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.cli.Main;

class RunTest {
  @TempDir Path folder;
  Path spec;
  Path out;

  @BeforeEach
  void writeSpec() throws IOException {
    spec = Files.writeString(folder.resolve("hayes.tau"), HAYES);
    out = folder.resolve("out");
  }

  @Test
  void writesThreeFilesForEachAnalysisBesideTheCallerInAnyLocale() throws Exception {
    List<String> command =
        Outcome.java(
            "-Duser.language=tr", "-Duser.country=TR", Main.class.getName(), "run", "hayes.tau");
    Outcome outcome =
        Outcome.ofProcess(new ProcessBuilder(command).directory(folder.toFile()).start());

    assertEquals("", outcome.err());
    assertEquals(0, outcome.status());
    Path results = folder.resolve("hayes-results");
    assertEquals(
        List.of(
            "gains.csv", "gains.json", "gains.png", "leading.csv", "leading.json", "leading.png"),
        namesIn(results));
    assertEquals(Math.PI / 2, number(results.resolve("leading.csv"), 1, "im"), 1e-9);
    assertTrue(outcome.out().contains("roots leading"), outcome.out());
  }

  @Test
  void summaryCountsEveryStatusAndHoldsTheSpec() throws IOException {
    assertEquals(
        0, Outcome.of("run", spec, "--out", out, "--only", "gains", "--format", "json").status());

    assertEquals(List.of("gains.json"), namesIn(out));
    JsonObject json =
        JsonParser.parseString(Files.readString(out.resolve("gains.json"))).getAsJsonObject();
    assertEquals(1, json.get("format").getAsInt());
    assertEquals(HAYES, json.get("spec").getAsString());
    assertEquals("roots", json.get("solver").getAsString());
    assertEquals(
        JsonParser.parseString("{stable: 3, unstable: 2, marginal: 0, invalid: 0, failed: 0}"),
        json.get("counts"));
  }

  @Test
  void summaryRunsAgainWithItsOverrides() throws IOException {
    // s = -k exp(-s) has the root -1/2 at this k, and it leads.
    Outcome.of("run", spec, "--out", out, "--set", "k = exp(-0.5) / 2", "--format", "csv,json");
    Files.delete(spec);
    Path again = folder.resolve("again");

    Outcome outcome =
        Outcome.of("run", out.resolve("leading.json"), "--out", again, "--format", "csv");

    assertEquals(0, outcome.status(), outcome.err());
    assertEquals(List.of("leading.csv"), namesIn(again));
    assertEquals(-0.5, number(again.resolve("leading.csv"), 1, "re"), 1e-9);
  }

  @Test
  void warnsWhenAnAnalysisSweepsTheOverriddenParameter() {
    Outcome outcome = Outcome.of("run", spec, "--out", out, "--set", "k=1", "--format", "csv");

    assertEquals(0, outcome.status());
    assertEquals(
        "warning: --set k has no effect on map gains, which gives k values of its own",
        outcome.err().strip());
  }

  @Test
  void picturesTakeTheChosenFormatsAndSize() throws IOException {
    Outcome.of(
        "run",
        spec,
        "--out",
        out,
        "--only",
        "leading",
        "--format",
        "PNG,svg,pdf",
        "--size",
        "500x300");

    assertEquals(List.of("leading.pdf", "leading.png", "leading.svg"), namesIn(out));
    BufferedImage image = ImageIO.read(out.resolve("leading.png").toFile());
    assertEquals(List.of(500, 300), List.of(image.getWidth(), image.getHeight()));
  }

  @Test
  void severalSpecsGetOneSubfolderEachWhateverTheirNames() throws IOException {
    Path namesake =
        Files.copy(spec, Files.createDirectory(folder.resolve("other")).resolve("hayes.tau"));
    Path dots = Files.copy(spec, folder.resolve("...tau"));

    assertEquals(
        0, Outcome.of("run", spec, namesake, dots, "--out", out, "--format", "csv").status());

    assertEquals(List.of("hayes", "hayes-2", "spec"), namesIn(out));
    assertEquals(List.of("gains.csv", "leading.csv"), namesIn(out.resolve("spec")));
  }

  @Test
  void badSpecIsRefusedWithItsPlaceAndDoesNotStopAnother() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.tau"), HAYES.replace("[-k]", "[-q]"));

    Outcome outcome = Outcome.of("run", bad, spec, "--out", out, "--format", "csv");

    assertEquals(2, outcome.status());
    assertTrue(outcome.err().startsWith(bad + ":4:15: error: "), outcome.err());
    assertEquals(List.of("hayes"), namesIn(out));
  }

  @Test
  void checkSaysNothingAboutASoundSpec() {
    assertEquals(new Outcome(0, "", ""), Outcome.of("check", spec));
  }

  @Test
  void refusedUsageMakesNoFolder() {
    assertEquals(2, Outcome.of("run", spec, "--out", out, "--only", "nothing").status());
    assertFalse(Files.exists(out));
  }
}
