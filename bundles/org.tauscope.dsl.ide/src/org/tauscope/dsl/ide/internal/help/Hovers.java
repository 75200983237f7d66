package org.tauscope.dsl.ide.internal.help;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauscope.core.Numbers;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.ide.editing.Help;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Statement;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Word;
import org.tauscope.model.Parameter;

/** Explains the words of one text. */
public final class Hovers {
  /** About where an excerpt of the spec is cut off. */
  static final int LINE = 70;

  private static final int MATRIX_SHOWN = 6;
  private static final int DIGITS = 10;

  private static final Help CONDITIONS =
      new Help(
          "a and b, a or b, not a",
          "A condition is 1 where it holds, and else 0. Any number but 0 counts as one that holds.");

  private final ScannedSpec scanned;
  private final Vocabulary vocabulary;
  private final Function<String, Optional<Value>> values;

  /** Creates the explanations; {@code values} evaluates a parameter. */
  public Hovers(
      ScannedSpec scanned, Vocabulary vocabulary, Function<String, Optional<Value>> values) {
    this.scanned = scanned;
    this.vocabulary = vocabulary;
    this.values = values;
  }

  /** Explains the word at a cursor. */
  public Optional<Help> at(int offset) {
    return scanned
        .wordAt(offset)
        .flatMap(
            word ->
                scanned.statementBefore(word.token().end()).flatMap(around -> of(word, around)));
  }

  private Optional<Help> of(Word word, Statement around) {
    String name = word.token().name();
    return switch (word.role()) {
      case PARAMETER, STATE -> scanned.declaration(name).map(this::declared);
      case KERNEL -> vocabulary.kernel(scanned, word).map(KernelInfo::help);
      case CONSTANT -> vocabulary.builtin(name);
      case FUNCTION ->
          scanned
              .declaration(name)
              .filter(own -> !own.is(Parameter.class))
              .map(this::declared)
              .or(() -> vocabulary.builtin(name))
              .or(() -> Optional.of(vocabulary.period()).filter(help -> help.code().equals(name)));
      case VARIABLE ->
          around
              .binderOf(name)
              .map(Statement::form)
              .map(form -> new Help(name, form.note("variable").orElse("")))
              .or(() -> vocabulary.builtin(name));
      case KEYWORD ->
          Optional.ofNullable(around.form())
              .filter(form -> form.has(word.token().text()))
              .map(Vocabulary::help)
              .or(
                  () ->
                      Optional.of(CONDITIONS)
                          .filter(help -> Syntax.isInExpression(word.token().text())));
      case ANALYSIS -> vocabulary.analysis(around).map(Vocabulary::help);
      case SOLVER ->
          vocabulary.contributions().solvers().stream()
              .filter(entry -> entry.contribution().name().equals(name))
              .findFirst()
              .map(Vocabulary::help);
      case SETTING ->
          Optional.ofNullable(around.head())
              .flatMap(
                  head ->
                      vocabulary.settings(head).stream()
                          .filter(key -> key.key().equals(name))
                          .findFirst())
              .map(key -> new Help(name, key.description()));
      case ARGUMENT ->
          Call.around(around, around.countBefore(word.token().offset()))
              .flatMap(call -> vocabulary.kernel(scanned, call.target()))
              .flatMap(
                  kernel ->
                      kernel.parameters().stream()
                          .filter(parameter -> parameter.name().equals(name))
                          .findFirst())
              .map(KernelInfo::help);
      default ->
          Stream.of(vocabulary.frequency(), vocabulary.period())
              .filter(help -> word.token().mentions() == Role.STATE && help.code().equals(name))
              .findFirst();
    };
  }

  /** Explains a parameter or a state by its definition, its value and the comment behind it. */
  public Help declared(Statement declaration) {
    String comment =
        scanned
            .commentBehind(declaration)
            .map(token -> token.text().replaceAll("^(/[/*]+|[#%]+)|\\*/$", "").strip())
            .orElse("");
    if (!declaration.is(Parameter.class)) {
      return new Help(declaration.excerpt(0, LINE), comment);
    }
    String name = declaration.token(1).name();
    String definition = declaration.token(1).text() + " = " + declaration.excerpt(3, LINE);
    Optional<KernelInfo> kernel = vocabulary.kernel(scanned, name);
    if (kernel.isPresent()) {
      Help held = kernel.get().help();
      return new Help(definition + "\n" + held.code(), (comment + "\n" + held.prose()).strip());
    }
    Value value = values.apply(name).orElse(null);
    boolean computed =
        declaration.words().stream()
            .skip(3)
            .anyMatch(word -> word.role() != Role.NUMBER && !word.token().is(";"));
    if (value instanceof Value.Scalar number
        && computed
        && !definition.endsWith("= " + KernelInfo.written(number.value()))) {
      return new Help(definition + " = " + Numbers.rounded(number.value(), DIGITS), comment);
    }
    return new Help(
        value instanceof Value.Array array ? definition + "\n" + table(array.value()) : definition,
        comment);
  }

  private static String table(Matrix matrix) {
    String size = matrix.rows() + "×" + matrix.columns() + " matrix";
    if (Math.max(matrix.rows(), matrix.columns()) > MATRIX_SHOWN) {
      return size;
    }
    return Arrays.stream(matrix.toRows())
        .map(
            row ->
                Arrays.stream(row)
                    .mapToObj(Numbers::brief)
                    .collect(Collectors.joining(", ", "\n[", "]")))
        .collect(Collectors.joining("", size + ":", ""));
  }
}
