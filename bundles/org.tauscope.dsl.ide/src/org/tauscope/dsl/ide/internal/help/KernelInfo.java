package org.tauscope.dsl.ide.internal.help;

import java.util.List;
import java.util.stream.Collectors;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.dsl.ide.editing.Help;

/** A kernel of a plug-in or of the spec itself, as editors describe it. */
public record KernelInfo(
    String name, String formula, String description, List<KernelEntry.Parameter> parameters) {
  /** Returns the parameters that have no default. */
  public List<KernelEntry.Parameter> required() {
    return parameters.stream().filter(parameter -> parameter.fallback().isEmpty()).toList();
  }

  /** Returns its parameters in parentheses, with their defaults; nothing if it has none. */
  public String arguments() {
    return parameters.isEmpty()
        ? ""
        : parameters.stream()
            .map(KernelInfo::withDefault)
            .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Explains it. */
  public Help help() {
    StringBuilder prose = new StringBuilder(description);
    parameters.forEach(
        parameter ->
            prose
                .append("\n")
                .append(parameter.name())
                .append(": ")
                .append(parameter.description()));
    return new Help((name + arguments() + "\n" + formula).strip(), prose.toString());
  }

  /** Explains one parameter. */
  public static Help help(KernelEntry.Parameter parameter) {
    return new Help(withDefault(parameter), parameter.description());
  }

  /** Returns a number as a spec writes it, with all its digits. */
  public static String written(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    return Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }

  private static String withDefault(KernelEntry.Parameter parameter) {
    return parameter.name()
        + (parameter.fallback().isPresent()
            ? " = " + written(parameter.fallback().getAsDouble())
            : "");
  }
}
