package org.tauscope.dsl.ide.internal.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.dsl.ide.editing.Snippet;
import org.tauscope.dsl.ide.internal.help.KernelInfo;
import org.tauscope.dsl.ide.internal.help.Vocabulary;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Statement;

/** Whole statements and blocks, filled in with the spec's own parameters and with free names. */
public final class Templates {
  private final ScannedSpec scanned;
  private final Vocabulary vocabulary;

  /** Creates the templates for one text. */
  public Templates(ScannedSpec scanned, Vocabulary vocabulary) {
    this.scanned = scanned;
    this.vocabulary = vocabulary;
  }

  /** Returns named arguments with the kernel's own examples. */
  public static Snippet arguments(List<KernelEntry.Parameter> parameters) {
    Snippet arguments = Snippet.of("");
    for (KernelEntry.Parameter parameter : parameters) {
      arguments =
          arguments
              .text((arguments.text().isEmpty() ? "" : ", ") + parameter.name() + " = ")
              .field(KernelInfo.written(parameter.example()));
    }
    return arguments;
  }

  /** Returns the entries that a block needs and lacks. */
  public List<Snippet> lacking(Statement head) {
    List<Statement> body = scanned.body(head);
    if (head.opensWith("line")) {
      return List.of(Snippet.of("delay = ").field("1"));
    }
    return vocabulary
        .analysis(head)
        .map(entry -> ranges(entry, body, entry.sweeps().least()))
        .orElse(List.of());
  }

  /** Returns the statement that a keyword starts in a block, or outside any. */
  Snippet statement(String keyword, List<Statement> body) {
    Snippet start = Snippet.of(keyword + " ");
    String parameter = freeParameters(body).stream().findFirst().orElse("p");
    return switch (keyword) {
      case "param" -> start.field(free("p")).text(" = ").field("1");
      case "system" ->
          block(Snippet.of(keyword), List.of(Snippet.of("A = ").field("[0.1, pi; -pi, 0.1]")));
      case "line" ->
          block(
              start.field(free("feedback")),
              List.of(Snippet.of("gain = ").field("1"), Snippet.of("delay = ").field("1")));
      case "waveform" -> start.field(free("wave")).text("(u) = ").field("sin(u)^3");
      case "density" ->
          start
              .field(free("bump"))
              .text("(s) = ")
              .field("s * (2 - s)")
              .text(" from ")
              .field("0")
              .text(" to ")
              .field("2");
      case "delayed" -> start.field("MATRIX").text(" by ").field("1");
      case "equilibrium" -> start.text("near ").field(firstState()).text(" = ").field("0");
      case "sweep", "vary" -> range(keyword, parameter, 0);
      case "with" -> start.field(parameter).text(" = ").field("1");
      case "each" -> start.field(parameter).text(" in ").field("0.5, 1");
      default -> start;
    };
  }

  /** Returns the equations of an oscillator, as a whole system. */
  Snippet equations() {
    return block(
        Snippet.of("system"),
        List.of(
            Snippet.of("x' = ").field("v"), Snippet.of("v' = ").field("0.2 * (1 - x^2) * v - x")));
  }

  /** Returns a whole analysis, with two sweeps where it takes so many. */
  Snippet analysis(AnalysisEntry entry) {
    String kind = entry.contribution().name();
    int sweeps =
        Math.max(
            entry.sweeps().least(),
            Math.min(Math.min(2, entry.sweeps().most()), freeParameters(List.of()).size()));
    return block(Snippet.of(kind + " ").field(free(kind + "1")), ranges(entry, List.of(), sweeps));
  }

  private List<Snippet> ranges(AnalysisEntry entry, List<Statement> body, int sweeps) {
    List<String> parameters = freeParameters(body);
    long newSweeps = sweeps - count(body, "sweep");
    long all = Math.max(0, newSweeps) + Math.max(0, entry.varied().least() - count(body, "vary"));
    List<Snippet> clauses = new ArrayList<>();
    for (int i = 0; i < all; i++) {
      String parameter = i < parameters.size() ? parameters.get(i) : "p" + (i + 1);
      clauses.add(
          i < newSweeps
              ? range("sweep", parameter, entry.defaultPoints())
              : range("vary", parameter, 0));
    }
    return clauses;
  }

  static long count(List<Statement> body, String keyword) {
    return body.stream().filter(statement -> statement.opensWith(keyword)).count();
  }

  private static Snippet range(String keyword, String parameter, int points) {
    Snippet range =
        Snippet.of(keyword + " ")
            .field(parameter)
            .text(" from ")
            .field("0")
            .text(" to ")
            .field("2");
    return points > 0 ? range.text(" points ").field(Integer.toString(points)) : range;
  }

  private static Snippet block(Snippet head, List<Snippet> entries) {
    Snippet block = head.text(" {");
    for (Snippet entry : entries.isEmpty() ? List.of(Snippet.of("")) : entries) {
      block = block.text("\n" + Snippet.INDENT).then(entry);
    }
    return block.closedBy("\n}");
  }

  /** Returns the numbers that no clause has taken yet; first those that a line uses. */
  private List<String> freeParameters(List<Statement> body) {
    Set<String> taken =
        body.stream()
            .filter(clause -> clause.role() == Role.KEYWORD)
            .map(clause -> clause.token(1).name())
            .collect(Collectors.toSet());
    Stream<String> inLines =
        scanned.statements().stream()
            .filter(statement -> statement.head() != null && statement.head().opensWith("line"))
            .flatMap(statement -> statement.words().stream())
            .filter(word -> word.role() == Role.PARAMETER)
            .map(word -> word.token().name());
    return Stream.concat(inLines, scanned.declarations().stream().map(own -> own.token(1).name()))
        .distinct()
        .filter(name -> !taken.contains(name) && looksLikeNumber(name))
        .toList();
  }

  private boolean looksLikeNumber(String name) {
    return scanned
            .declaration(name)
            .filter(own -> own.opensWith("param") && !own.token(3).is("[") && !own.token(4).is("("))
            .isPresent()
        && vocabulary.kernel(scanned, name).isEmpty();
  }

  private String firstState() {
    return scanned.declarations().stream()
        .filter(own -> own.role() == Role.STATE)
        .map(own -> own.token(0).text())
        .findFirst()
        .orElse("x");
  }

  /** Returns a name that no block or declaration has, by counting on. */
  private String free(String wanted) {
    Set<String> taken =
        scanned.statements().stream()
            .filter(statement -> statement.head() == null)
            .map(statement -> statement.token(1).name())
            .collect(Collectors.toSet());
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted.replaceFirst("1$", "") + number;
    }
    return name;
  }
}
