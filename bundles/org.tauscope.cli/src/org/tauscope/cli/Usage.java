package org.tauscope.cli;

import java.util.List;
import org.tauscope.dsl.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Explains a command line that could not be parsed. */
final class Usage {
  private Usage() {}

  static int report(ParameterException fault, Console console) {
    console.error(explain(fault));
    console
        .err()
        .println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.REFUSED;
  }

  /** Returns the end of a message about an unknown word: the likely one, or else all valid ones. */
  static String choices(String word, String plural, List<String> valid) {
    return Spelling.suggest(word, valid).stream()
        .findFirst()
        .map(likely -> "; did you mean '" + likely + "'?")
        .orElse(valid.isEmpty() ? "" : "; the " + plural + " are " + String.join(", ", valid));
  }

  private static String explain(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    if (fault instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      return unknown(unknown.getUnmatched().get(0), command);
    }
    if (fault instanceof MissingParameterException missing && !missing.getMissing().isEmpty()) {
      ArgSpec first = missing.getMissing().get(0);
      return first instanceof OptionSpec option
          ? option.longestName()
              + " needs a value: "
              + option.longestName()
              + " "
              + option.paramLabel()
          : command.getCommandName() + " needs a " + first.paramLabel();
    }
    if (fault instanceof OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option) {
      return option.longestName() + " is given twice";
    }
    return String.valueOf(fault.getMessage());
  }

  private static String unknown(String word, CommandLine command) {
    if (word.startsWith("-")) {
      String name = word.replaceFirst("=.*", "");
      List<String> options =
          command.getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
      return command.getCommandName()
          + " has no option '"
          + name
          + "'"
          + choices(name, "options", options);
    }
    if (command.getParent() != null) {
      return "'" + word + "' is one argument too many for " + command.getCommandName();
    }
    if (word.contains(".") || word.contains("/")) {
      return "there is no file " + word;
    }
    List<String> commands = List.copyOf(command.getSubcommands().keySet());
    return "there is no command '" + word + "'" + choices(word, "commands", commands);
  }
}
