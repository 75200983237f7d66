package org.tauscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Report the errors and warnings of specs, and solve nothing.")
final class CheckCommand implements Callable<Integer> {
  private final Console console;
  private final Installation installation;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A spec.")
  List<String> files = new ArrayList<>();

  @Option(names = "--set", paramLabel = "p=value", description = "Replace a parameter's value.")
  List<String> sets = new ArrayList<>();

  CheckCommand(Console console, Installation installation) {
    this.console = console;
    this.installation = installation;
  }

  @Override
  public Integer call() {
    Map<String, String> overrides = TypedArguments.overrides(sets);
    int status = Exit.DONE;
    for (Path file : TypedArguments.files(files)) {
      if (SpecFile.open(file, overrides, installation, console).isEmpty()) {
        status = Exit.REFUSED;
      }
    }
    return status;
  }
}
