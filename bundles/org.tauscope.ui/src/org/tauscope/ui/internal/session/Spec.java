package org.tauscope.ui.internal.session;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Study;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.ParameterSource;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.Span;
import org.tauscope.dsl.SpecReader;

/** One reading of a text, in the terms that the workbench needs. Immutable and thread-safe. */
public final class Spec {
  private static final SpecReader READER = new SpecReader(Registry.installed());

  private static final Pattern GAP_BEFORE_COMMENT = Pattern.compile(" {2,}(?=[/#%])");

  private final String text;
  private final Reading reading;

  /**
   * An error in a spec.
   *
   * @param message what is wrong
   * @param offset where it starts in the text
   * @param line its line, from 1
   */
  public record Fault(String message, int offset, int line) {}

  private Spec(String text) {
    this.text = text;
    reading = READER.read(text);
  }

  /** Parses and checks a text. Not for the UI thread. */
  public static Spec read(String text) {
    return new Spec(text);
  }

  /** Evaluates what a user typed for a number, which may be a constant expression. */
  public static OptionalDouble number(String typed) {
    Spec spec = read("system { A = [0] }\nparam value = " + withDecimalPoint(typed));
    return spec.fault().isPresent()
        ? OptionalDouble.empty()
        : Ranges.number(spec.parameters(ParameterChanges.NONE), "value");
  }

  /** Turns a plain number with a decimal comma into one that the language reads. */
  public static String withDecimalPoint(String typed) {
    return typed.strip().replaceFirst("^([-+]?\\d+),(\\d+(?:[eE][-+]?\\d+)?)$", "$1.$2");
  }

  /** Returns the text that was read. */
  public String text() {
    return text;
  }

  /** Returns the first error. The methods below are for a spec that has none. */
  public Optional<Fault> fault() {
    return fault(reading);
  }

  /** Returns the analysis blocks, in order. */
  public List<Source.Block> blocks() {
    return study(ParameterChanges.NONE).analyses().stream()
        .map(
            request ->
                new Source.Block(
                    request.kind(), request.name(), request.panels().get(0).sweeps().size()))
        .toList();
  }

  /** Returns the block around a position. */
  public Optional<Source.Block> blockAt(int offset) {
    return blocks().stream()
        .filter(
            block -> Objects.requireNonNull(reading.analyses().get(block.name())).contains(offset))
        .findFirst();
  }

  /** Returns the names of the parameters that hold numbers, in order. */
  public List<String> numbers() {
    return parameters(ParameterChanges.NONE).stream()
        .filter(binding -> binding.value() instanceof Value.Scalar)
        .map(Binding::name)
        .toList();
  }

  /**
   * Returns the same names, but first those that a line's gain or delay mentions, and next those
   * that an analysis sweeps.
   */
  public List<String> controllerNumbersFirst() {
    List<String> mentioned =
        Pattern.compile("\\b(?:gain|delay)\\s*=([^\\n;}]*)")
            .matcher(text)
            .results()
            .flatMap(setting -> Stream.of(setting.group(1).split("(?U)\\W+")))
            .toList();
    Stream<String> swept =
        study(ParameterChanges.NONE).analyses().stream()
            .flatMap(request -> Sweep.names(request.panels().get(0).sweeps()).stream());
    return Stream.of(mentioned.stream(), swept, numbers().stream())
        .flatMap(names -> names)
        .filter(numbers()::contains)
        .distinct()
        .toList();
  }

  /** Returns the comment beside a parameter's declaration, or nothing. */
  public String comment(String parameter) {
    return Optional.ofNullable(reading.parameters().get(parameter))
        .map(ParameterSource::comment)
        .orElse("");
  }

  /**
   * Returns the parameters under some changes; those that are defined through others follow them.
   */
  List<Binding> parameters(ParameterChanges changes) {
    Model model = study(ParameterChanges.NONE).model();
    for (Map.Entry<String, Double> number : changes.numbers().entrySet()) {
      model = model.with(number.getKey(), number.getValue());
    }
    return model.parameters().stream()
        .map(b -> new Binding(b.name(), changes.values().getOrDefault(b.name(), b.value())))
        .toList();
  }

  /** Compiles the spec under some changes. With any change, not for the UI thread. */
  Study study(ParameterChanges changes) {
    Map<String, Double> numbers = changes.numbers();
    List<String> others =
        changes.without(numbers::containsKey).values().entrySet().stream()
            .map(entry -> entry.getKey() + "=" + ParameterChanges.literal(entry.getValue()))
            .toList();
    Reading chosen = others.isEmpty() ? reading : READER.read(text, others);
    Reading changed = numbers.isEmpty() ? chosen : chosen.withValues(numbers);
    return changed
        .study()
        .orElseThrow(() -> new AnalysisException(fault(changed).orElseThrow().message()));
  }

  /** Returns the parameters that the clauses of a block set. */
  Set<String> bound(String block) {
    return reading.analyses().containsKey(block) ? Set.copyOf(reading.fixedBy(block)) : Set.of();
  }

  /** Returns whether the spec has a parameter that holds this type of value. */
  boolean takes(String parameter, Value value) {
    return parameters(ParameterChanges.NONE).stream()
        .anyMatch(b -> b.name().equals(parameter) && b.value().getClass() == value.getClass());
  }

  /** Returns the edit that gives a parameter a value; a comment beside it keeps its column. */
  TextEdit replacement(String parameter, Value value) {
    Span old = valueOf(parameter).orElseThrow();
    String literal = ParameterChanges.literal(value);
    Matcher gap = GAP_BEFORE_COMMENT.matcher(text).region(old.end(), text.length());
    if (!gap.lookingAt()) {
      return new ReplaceEdit(old.offset(), old.length(), literal);
    }
    int width = gap.end() - old.offset();
    return new ReplaceEdit(
        old.offset(), width, literal + " ".repeat(Math.max(1, width - literal.length())));
  }

  private Optional<Span> valueOf(String parameter) {
    return Optional.ofNullable(reading.parameters().get(parameter)).map(ParameterSource::value);
  }

  /** Returns a parameter's value as it is written. */
  Optional<String> written(String parameter) {
    return valueOf(parameter)
        .map(span -> text.substring(span.offset(), span.offset() + span.length()));
  }

  private static Optional<Fault> fault(Reading reading) {
    return reading.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .map(error -> new Fault(error.message(), error.span().offset(), error.span().line()));
  }
}
