package org.tauscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tauscope.dsl.ide.SpecFormatter;
import org.tauscope.plot.files.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "format",
    description = "Lay out specs in place, keeping comments, encoding and line ends.")
final class FormatCommand implements Callable<Integer> {
  private final Console console;
  private final Installation installation;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A spec.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--check",
      description = "Change nothing; end with status 1 if a file would change.")
  boolean check;

  FormatCommand(Console console, Installation installation) {
    this.console = console;
    this.installation = installation;
  }

  @Override
  public Integer call() {
    SpecFormatter formatter = new SpecFormatter(installation.registry());
    int status = Exit.DONE;
    for (Path file : TypedArguments.files(files)) {
      try {
        status = Math.max(status, format(file, formatter));
      } catch (UsageException | IOException e) {
        console.error(Faults.describe(e));
        status = Math.max(status, Faults.status(e));
      }
    }
    return status;
  }

  private int format(Path file, SpecFormatter formatter) throws IOException {
    // Refuses a file that is missing or too large, in the same words as the other commands.
    SpecFile.read(file);
    SpecFormatter.Outcome outcome = formatter.format(Files.readAllBytes(file));
    if (!outcome.errors().isEmpty()) {
      outcome.errors().forEach(error -> console.report(error, file));
      return Exit.REFUSED;
    }
    if (!outcome.changed()) {
      return Exit.DONE;
    }
    if (check) {
      console.out().println(file + " would change");
      return Exit.FAILED;
    }
    if (!Files.isWritable(file)) {
      throw new IOException("cannot write " + file + ": it is read-only");
    }
    AtomicFiles.write(file.toRealPath(), out -> out.write(outcome.bytes()));
    console.out().println("Formatted " + file);
    return Exit.DONE;
  }
}
