package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A jar that was compiled against 0.1.0 gives the right numbers. Its sources lie beside it. */
class ReleasedPluginTest {
  private static final Path JAR = Path.of("../releases/0.1.0/plugin.jar");

  @TempDir Path out;

  private Outcome run(String spec) throws IOException {
    Path file = Files.writeString(out.resolve("spec.tau"), spec);
    return Outcome.withDropins(JAR, "run", file, "--out", out, "--format", "csv,json,svg");
  }

  private double solved(String spec, String column) throws IOException {
    Outcome outcome = run(spec);
    assertEquals(0, outcome.status(), outcome.err());
    return Outcome.number(out.resolve("r.csv"), 1, column);
  }

  @Test
  void kernel() throws IOException {
    // The ramp has the transform 2 at s = -1, so that -1 solves s = -3 + g(s). Since g enters with
    // a positive sign, that real root leads.
    assertEquals(-1, solved("system { A = [-3]; delayed [1] by ramp(1) }\nroots r {}", "re"), 1e-8);
  }

  @Test
  void solver() throws IOException {
    assertEquals(-0.5, solved("system { x' = -x / 2 }\nroots r { solver = undelayed }", "re"));
    assertTrue(Files.readString(out.resolve("r.json")).contains("\"solver\": \"undelayed\""));
  }

  @Test
  void solverIsNotGivenWhatItRefuses() throws IOException {
    Outcome outcome =
        run("system { A = [-1] }\nline l { gain = -5; delay = 1 }\nroots r { solver = undelayed }");

    assertEquals(1, outcome.status());
    assertTrue(
        outcome.toString().contains("the solver 'undelayed' does not handle"), outcome::toString);
  }

  /** For x' = -k x(t - 1) see Hayes (1950); x(2) = -1/2 follows by the method of steps. */
  @Test
  void analysisWithItsOwnModelAndResult() throws IOException {
    assertEquals(Math.PI / 2, solved("system { A = [0] }\nhayes r {}", "frequency"), 1e-9);
    assertEquals(Math.PI / 2, Outcome.number(out.resolve("r.csv"), 1, "limit"), 1e-8);
    assertEquals(-0.5, Outcome.number(out.resolve("r.csv"), 1, "state"), 1e-7);
    assertTrue(Files.readString(out.resolve("r.svg")).contains("<svg"));
  }
}
