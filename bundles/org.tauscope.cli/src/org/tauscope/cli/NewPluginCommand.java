package org.tauscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauscope.plot.files.FileFaults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "new-plugin",
    sortOptions = false,
    description = "Start a plug-in: a Maven project with a working kernel to change.")
final class NewPluginCommand implements Callable<Integer> {
  private final Console console;
  private final Installation installation;

  @Parameters(paramLabel = "FOLDER", description = "A new or empty folder.")
  String folder = "";

  @Option(
      names = "--kernel",
      paramLabel = "NAME",
      description = "The kernel's name in specs. Default: the folder's.")
  @Nullable String kernel;

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The plug-in's id and Java package. Default: org.example.NAME.")
  @Nullable String id;

  @Option(names = "--all", description = "Add the example's solver, analysis and result view too.")
  boolean all;

  NewPluginCommand(Console console, Installation installation) {
    this.console = console;
    this.installation = installation;
  }

  @Override
  public Integer call() throws IOException {
    Path target = TypedArguments.path(folder, "the folder's name");
    String name =
        kernel != null
            ? kernel
            : String.valueOf(target.toAbsolutePath().normalize().getFileName())
                .replaceAll("\\W", "_");
    if (!name.matches("[A-Za-z]\\w*")) {
      throw new UsageException(
          "'" + name + "' cannot name a kernel; give --kernel a letter, then letters, digits or _");
    }
    if (installation.registry().kernel(name).isPresent()) {
      throw new UsageException(
          "a kernel '" + name + "' is installed; choose another name with --kernel");
    }
    String plugin = id != null ? id : "org.example." + name.toLowerCase(Locale.ROOT);
    if (!Scaffold.isId(plugin)) {
      throw new UsageException(
          "'"
              + plugin
              + "' cannot be a plug-in's id; give --id a Java package of your own, such as edu.mylab.delays");
    }
    String home = System.getProperty("tauscope.home");
    if (home == null) {
      throw new UsageException(
          "new-plugin needs an installation; start it through the tauscope script");
    }
    requireEmpty(target);
    Scaffold scaffold = new Scaffold(Path.of(home), plugin, name, all);
    write(target, scaffold.files());

    console.out().println("Made the plug-in " + plugin + " in " + target + ". There:");
    console.out().println("  1. Edit " + scaffold.kernelSource() + " and " + Scaffold.EXTENSIONS);
    console.out().println("  2. mvn package");
    console.out().println("  3. tauscope conform target/" + plugin + ".jar");
    console.out().println("  4. Copy that jar into .tauscope/dropins in your home folder");
    console.out().println("  5. tauscope run " + name + ".tau");
    return Exit.DONE;
  }

  private static void requireEmpty(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      try (Stream<Path> entries = Files.list(target)) {
        if (entries.allMatch(entry -> entry.endsWith(".git"))) {
          return;
        }
      }
    }
    if (Files.exists(target)) {
      throw new UsageException(target + " exists and is no empty folder; nothing was changed");
    }
  }

  private static void write(Path target, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> entry : files.entrySet()) {
      Path file = target.resolve(entry.getKey()).toAbsolutePath();
      try {
        Files.createDirectories(file.getParent());
        Files.writeString(file, entry.getValue());
      } catch (IOException e) {
        throw FileFaults.of("cannot write", file, e);
      }
    }
  }
}
