package org.tauscope.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Starts the product under test once more, in a process of its own. */
final class SecondProduct {
  private SecondProduct() {}

  /**
   * Starts it in a folder, where the file {@code output} takes all that it prints.
   *
   * @param configuration the framework's configuration area
   * @param options those of the virtual machine
   */
  static Process start(
      Path folder, String configuration, List<String> options, List<String> arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of("org.eclipse.equinox.launcher.Main", "-configuration", configuration));
    Map.of("-install", "osgi.install.area", "-dev", "osgi.dev")
        .forEach(
            (option, property) ->
                Optional.ofNullable(System.getProperty(property))
                    .ifPresent(value -> command.addAll(List.of(option, value))));
    command.addAll(List.of("-product", "org.tauscope.ui.product"));
    command.addAll(List.of("-application", "org.tauscope.ui.application"));
    command.addAll(arguments);
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("output").toFile())
        .start();
  }

  static String output(Path folder) {
    try {
      return Files.readString(folder.resolve("output"), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
