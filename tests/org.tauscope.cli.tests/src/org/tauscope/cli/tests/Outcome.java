package org.tauscope.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tauscope.cli.Main;
import org.tauscope.core.registry.Registry;

/** What one command line did. */
record Outcome(int status, String out, String err) {
  /** x' = -k x(t - 1), whose leading roots are ±iπ/2 at k = π/2 (Hayes 1950). */
  static final String HAYES =
      """
      param k = pi / 2
      system {
          A = [0]
          delayed [-k] by 1
      }
      roots leading { count = 2 }
      map gains { sweep k from 1 to 2 points 5 }
      """;

  static Outcome of(Object... arguments) {
    return run(Registry::installed, arguments);
  }

  static Outcome withDropins(Path folder, Object... arguments) {
    return run(() -> Registry.fromClassPath(List.of(folder)), arguments);
  }

  private static Outcome run(Supplier<Registry> registry, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(Arrays.stream(arguments).map(String::valueOf).toList(), out, err, registry);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the command that starts another JVM on the tests' class path. */
  static List<String> java(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(
        List.of("-Djava.awt.headless=true", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Waits for a process that prints less than a pipe holds. */
  static Outcome ofProcess(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  static List<Path> filesUnder(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** Returns a number from a CSV file without quotes; row 1 follows the header. */
  static double number(Path csv, int row, String column) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    int index = List.of(lines.get(0).split(",")).indexOf(column);
    return Double.parseDouble(lines.get(row).split(",")[index]);
  }
}
