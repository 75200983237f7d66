package org.tauscope.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tauscope.core.Version;
import org.tauscope.core.registry.Registry;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of every command. The start script opens the workbench itself. */
@Command(
    name = "tauscope",
    customSynopsis = {
      "tauscope [FILE] [-data WORKSPACE]   open the workbench",
      "       tauscope COMMAND [ARGUMENTS]        work without a display"
    },
    description = "%nDesigns delayed-feedback controllers from a spec (*.tau).%n",
    footer = {
      "",
      "'tauscope COMMAND --help' describes a command.",
      "Exit status: 0 done, 1 something failed or could not be written, 2 bad spec or usage."
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 99,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs a command and ends the JVM with its exit status. */
  public static void main(String[] arguments) {
    boolean readsSpecs = arguments.length > 1 && List.of("run", "check").contains(arguments[0]);
    System.exit(
        run(
            List.of(arguments),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            readsSpecs ? Installation.preload() : Registry::installed));
  }

  /** Runs a command and returns its exit status. */
  public static int run(
      List<String> arguments, OutputStream out, OutputStream err, Supplier<Registry> registry) {
    Console console = new Console(out, err);
    Installation installation = new Installation(registry, console);
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(new RunCommand(console, installation))
            .addSubcommand(new CheckCommand(console, installation))
            .addSubcommand(new FormatCommand(console, installation))
            .addSubcommand(new ImportCommand(console, installation))
            .addSubcommand(new PluginsCommand(console, installation))
            .addSubcommand(new ConformCommand(console, installation))
            .addSubcommand(new NewPluginCommand(console, installation))
            .addSubcommand(new LspCommand(out, installation))
            .setOut(console.out())
            .setErr(console.err())
            .setExpandAtFiles(false)
            .setUsageHelpWidth(90)
            .setUsageHelpLongOptionsMaxWidth(24)
            .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
            .setParameterExceptionHandler((fault, words) -> Usage.report(fault, console))
            .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, console));
    line.getCommandSpec().version("Tauscope " + Version.current());
    List<String> words = withHelpAsOption(arguments);
    if (words.contains("--help") || words.contains("-h")) {
      // Shows "--set p=value" in place of "--set=p=value".
      line.setSeparator(" ");
    }
    try {
      return line.execute(words.toArray(String[]::new));
    } catch (VirtualMachineError | LinkageError e) {
      return report(e, console);
    } finally {
      installation.reportProblems();
    }
  }

  /** Reads "help run" as "run --help", and no arguments as "--help". */
  private static List<String> withHelpAsOption(List<String> arguments) {
    boolean help = arguments.isEmpty() || arguments.get(0).equals("help");
    return help
        ? Stream.concat(arguments.stream().skip(1), Stream.of("--help")).toList()
        : arguments;
  }

  private static int report(Throwable fault, Console console) {
    console.error(Faults.describe(fault));
    return Faults.status(fault);
  }
}
