package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class PlainJavaTest {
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
