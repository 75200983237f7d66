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
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.Word;
import org.tauscope.model.Equation;
import org.tauscope.model.LineBlock;
import org.tauscope.model.Parameter;
import org.tauscope.model.SpecPackage;
import org.tauscope.model.SweepClause;
import org.tauscope.model.VaryClause;

/** Whole statements and blocks, filled in with the spec's own parameters and with free names. */
public final class Templates {
  private static final StatementForm SWEEP = Syntax.form(SweepClause.class);
  private static final StatementForm VARY = Syntax.form(VaryClause.class);

  /** The word before the points of a sweep. */
  static final String POINTS = SWEEP.keywordOf(SpecPackage.Literals.SWEEP_CLAUSE__POINTS);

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
    if (head.is(LineBlock.class)) {
      return List.of(Snippet.of("delay = ").field("1"));
    }
    return vocabulary
        .analysis(head)
        .map(entry -> ranges(entry, body, entry.sweeps().least()))
        .orElse(List.of());
  }

  /** Returns one of the language's templates, to stand among the entries of a block or outside. */
  Snippet statement(String template, List<Statement> body) {
    return fill(template, freeParameters(body).stream().findFirst().orElse("p"));
  }

  private Snippet fill(String template, String parameter) {
    List<Statement> parts = new ScannedSpec(template, name -> Role.OTHER).statements();
    Snippet first = withFields(template, parts.get(0), parameter);
    return parts.get(0).last().is("{")
        ? block(
            first,
            parts.subList(1, parts.size() - 1).stream()
                .map(entry -> withFields(template, entry, parameter))
                .toList())
        : first;
  }

  /** Makes a field of each value, of each name that is mentioned, and of the name that is new. */
  private Snippet withFields(String template, Statement statement, String parameter) {
    List<Word> words = statement.words();
    int count = words.size() - (statement.last().is("{", ";") ? 1 : 0);
    Snippet snippet = Snippet.of("");
    int done = statement.token(0).offset();
    int i = 0;
    while (i < count) {
      Word word = words.get(i++);
      Token token = word.token();
      while (token.isInValue() && statement.token(i).isInValue()) {
        i++;
      }
      snippet = snippet.text(template.substring(done, token.offset()));
      done = statement.token(i - 1).end();
      String text = template.substring(token.offset(), done);
      if (token.mentions() == Role.PARAMETER) {
        snippet = snippet.field(parameter);
      } else if (token.mentions() == Role.STATE) {
        snippet = snippet.field(firstState());
      } else if (token.isInValue() || token.mentions() != Role.OTHER) {
        snippet = snippet.field(text);
      } else if (statement.head() == null
          && (word.role() == Role.BLOCK || word.equals(statement.declared()))) {
        snippet = snippet.field(free(text));
      } else {
        snippet = snippet.text(text);
      }
    }
    return snippet;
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
    long newSweeps = sweeps - count(body, SWEEP);
    long all = Math.max(0, newSweeps) + Math.max(0, entry.varied().least() - count(body, VARY));
    List<Snippet> clauses = new ArrayList<>();
    for (int i = 0; i < all; i++) {
      String parameter = i < parameters.size() ? parameters.get(i) : "p" + (i + 1);
      clauses.add(
          i < newSweeps
              ? range(SWEEP, parameter, entry.defaultPoints())
              : range(VARY, parameter, 0));
    }
    return clauses;
  }

  static long count(List<Statement> body, StatementForm form) {
    return body.stream().filter(statement -> form.equals(statement.form())).count();
  }

  private Snippet range(StatementForm form, String parameter, int points) {
    Snippet range = fill(form.templates().values().iterator().next(), parameter);
    return points > 0 ? range.text(" " + POINTS + " ").field(Integer.toString(points)) : range;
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
            .flatMap(clause -> clause.words().stream())
            .map(Word::token)
            .filter(token -> token.mentions() == Role.PARAMETER)
            .map(Token::name)
            .collect(Collectors.toSet());
    Stream<String> inLines =
        scanned.statements().stream()
            .filter(statement -> statement.head() != null && statement.head().is(LineBlock.class))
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
            .filter(
                own -> own.is(Parameter.class) && !own.token(3).is("[") && !own.token(4).is("("))
            .isPresent()
        && vocabulary.kernel(scanned, name).isEmpty();
  }

  private String firstState() {
    return scanned.declarations().stream()
        .filter(own -> own.is(Equation.class))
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
