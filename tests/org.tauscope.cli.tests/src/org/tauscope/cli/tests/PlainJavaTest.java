package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlainJavaTest {
  private static final String READ_SPEC = "../../examples/java/src/ReadSpec.java";

  private static Outcome readSpec(Path file, String override) throws Exception {
    List<String> command =
        Outcome.java(
            "-cp", System.getProperty("java.class.path"), READ_SPEC, file.toString(), override);
    return Outcome.ofProcess(new ProcessBuilder(command).start());
  }

  @Test
  void exampleReadsASpec(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("hayes.tau"), Outcome.HAYES);

    // The roots solve s = -k exp(-s), and one pair lies on the right for π/2 < k < 5π/2.
    Outcome solved = readSpec(file, "k=2");

    assertEquals("", solved.err());
    List<List<String>> rows = solved.out().lines().map(line -> List.of(line.split(" "))).toList();
    Complex s =
        new Complex(
            Double.parseDouble(rows.get(1).get(rows.get(0).indexOf("re"))),
            Double.parseDouble(rows.get(1).get(rows.get(0).indexOf("im"))));
    assertEquals(0, s.add(s.negate().exp().multiply(2)).abs(), 1e-9);
    assertTrue(s.getReal() > 0);
  }

  @Test
  void readingASpecCompilesWithoutEmfAndXtext(@TempDir Path folder) {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*org\\.(eclipse|tauscope\\.model).*"))
            .collect(Collectors.joining(File.pathSeparator));

    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-cp", classPath, "-d", folder.toString(), READ_SPEC));
  }

  @Test
  void exampleSolvesTheCharacteristicEquation() throws Exception {
    // Whatever parts of Eclipse lie in jars of their own are left off the class path.
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("org.eclipse."))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        Outcome.java("-cp", classPath, "../../examples/java/src/RightmostRoots.java");

    Outcome outcome = Outcome.ofProcess(new ProcessBuilder(command).start());

    assertEquals("", outcome.err());
    List<String[]> rows = outcome.out().lines().map(line -> line.split(" ")).toList();
    // The least gain is 0.1 / (1 + 2 / π) = 0.061, from the root s = iπ.
    assertEquals(
        List.of("unstable", "unstable", "stable", "stable"),
        rows.stream().map(row -> row[1]).toList());
    for (String[] row : rows) {
      Complex s = new Complex(Double.parseDouble(row[2]), Double.parseDouble(row[3]));
      Complex g = s.negate().exp().multiply(s.divide(2).sinh()).divide(s.divide(2));
      Complex expected =
          new Complex(0.1, Math.PI).add(g.subtract(1).multiply(Double.parseDouble(row[0])));
      assertEquals(0, s.subtract(expected).abs(), 1e-9);
    }
  }
}
