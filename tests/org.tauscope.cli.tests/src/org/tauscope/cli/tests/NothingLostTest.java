package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.cli.tests.Outcome.HAYES;
import static org.tauscope.cli.tests.Outcome.namesIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.cli.Main;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.study.AnalysisRequest;

class NothingLostTest {
  @TempDir Path folder;
  Path spec;
  Path out;

  @BeforeEach
  void leaveAnEarlierResult() throws IOException {
    spec = Files.writeString(folder.resolve("hayes.tau"), HAYES);
    out = Files.createDirectory(folder.resolve("out"));
    Files.writeString(out.resolve("leading.csv"), "earlier");
  }

  @Test
  void oneUnwritableFileHoldsBackItsAnalysisAndNoOther() throws IOException {
    Files.createDirectory(out.resolve("leading.json"));
    Files.writeString(out.resolve("notes.txt"), "mine");

    Outcome outcome = Outcome.of("run", spec, "--out", out, "--format", "csv,json");

    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("leading.json: a folder has that name"), outcome.err());
    assertEquals("earlier", Files.readString(out.resolve("leading.csv")));
    assertEquals(
        List.of("gains.csv", "gains.json", "leading.csv", "leading.json", "notes.txt"),
        namesIn(out));
  }

  @Test
  void anImpossibleFolderIsReportedBeforeSolving() {
    Outcome outcome = Outcome.of("run", spec, "--out", spec);

    assertEquals(1, outcome.status());
    assertEquals("", outcome.out());
    assertTrue(outcome.err().contains(spec + ": a file has that name"), outcome.err());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkInTheFolderIsReplacedAndNotFollowed() throws IOException {
    Files.createSymbolicLink(out.resolve("gains.csv"), spec);

    assertEquals(0, Outcome.of("run", spec, "--out", out, "--format", "csv").status());

    assertEquals(HAYES, Files.readString(spec));
    assertFalse(Files.isSymbolicLink(out.resolve("gains.csv")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void runningOutOfSpaceKeepsTheEarlierResult() throws Exception {
    // The limit admits the CSV and the JSON file, but not the picture that follows them.
    List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"));
    command.addAll(
        Outcome.java(
            Main.class.getName(),
            "run",
            spec.toString(),
            "--only",
            "leading",
            "--out",
            out.toString()));

    Outcome outcome = Outcome.ofProcess(new ProcessBuilder(command).start());

    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("cannot write " + out.resolve("leading.png")), outcome.err());
    assertOnlyTheEarlierResult();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void interruptionWhileWritingKeepsTheEarlierResult() throws Exception {
    Path dropins = folder.resolve("dropins");
    PluginJar.named("org.example.stall").analysis("stall", Stalling.class).writeInto(dropins);
    Files.writeString(spec, "system { A = [-1] }\nstall leading { }");
    List<String> command =
        Outcome.java(
            "-Dtauscope.dropins=" + dropins,
            Main.class.getName(),
            "run",
            spec.toString(),
            "--format",
            "csv,json",
            "--out",
            out.toString());
    Process process = new ProcessBuilder(command).start();

    assertEquals('!', process.getInputStream().read());
    assertEquals(3, namesIn(out).size(), "the earlier file and two drafts");
    process.toHandle().destroy();
    Outcome outcome = Outcome.ofProcess(process);

    assertTrue(outcome.err().startsWith("error: interrupted during stall leading"), outcome.err());
    assertOnlyTheEarlierResult();
  }

  private void assertOnlyTheEarlierResult() throws IOException {
    assertEquals(List.of("leading.csv"), namesIn(out));
    assertEquals("earlier", Files.readString(out.resolve("leading.csv")));
  }

  /** Signals and waits while its summary is being written, when its table already has been. */
  public static final class Stalling implements Analysis {
    @Override
    public Result run(AnalysisRequest request, RunContext context) {
      Result roots =
          context.run(new AnalysisRequest("roots", request.name(), null, request.panels()));
      return new Result() {
        @Override
        public AnalysisRequest request() {
          return request;
        }

        @Override
        public List<Table> tables() {
          return roots.tables().subList(0, 1);
        }

        @Override
        public Figure figure() {
          return roots.figure();
        }

        @Override
        public List<String> summary() {
          System.out.println("!");
          new Semaphore(0).acquireUninterruptibly();
          return List.of();
        }

        @Override
        public List<String> solvers() {
          return roots.solvers();
        }

        @Override
        public boolean hasFailures() {
          return false;
        }
      };
    }
  }
}
