package org.tauscope.xppaut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tauscope.xppaut.OdeStatement.Kind;

/**
 * What becomes one {@code simulate}: the model's own initial data and options, or those of a set.
 *
 * <p>XPPAUT keeps a state's past apart from its initial value. The past is the formula of {@code
 * x(0)=}, and else 0. The initial value is the last that {@code init} gives, or the number with
 * which that formula starts. Only the formula of a whole array is worked out.
 */
final class OdeRun {
  private static final String ZERO = "0";

  private final OdeModel model;
  private final Translation translation;
  private final ImportNotes notes;
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final Map<OdeStatement, OdeStatement> initial = new HashMap<>();
  private final Map<OdeStatement, String> computed = new HashMap<>();
  private final Map<OdeStatement, String> past = new HashMap<>();
  private RunOptions options = new RunOptions();
  private String name = "response";
  private @Nullable OdeStatement set;

  private OdeRun(OdeModel model, Translation translation, ImportNotes notes) {
    this.model = model;
    this.translation = translation;
    this.notes = notes;
  }

  /** Returns the model's own run, and then one for each set. */
  static List<OdeRun> all(OdeModel model, Translation translation, ImportNotes notes) {
    OdeRun own = new OdeRun(model, translation, notes);
    own.readModel();
    List<OdeRun> runs = new ArrayList<>(List.of(own));
    Set<String> names = new HashSet<>(Set.of(own.name));
    for (OdeStatement set : model.statements(Kind.SET)) {
      String name = set.name().replaceAll("[^\\p{L}\\d_]", "_").replaceFirst("^\\d", "_$0");
      while (OdeModel.isReserved(name) || !names.add(OdeStatement.key(name))) {
        name += "_";
      }
      if (!name.equals(set.name())) {
        notes.remark(set.line(), "this set is called '" + name + "' in the spec");
      }
      runs.add(own.changedBy(set, name));
    }
    return runs;
  }

  String name() {
    return name;
  }

  /** Returns the set that it comes from, or null for the model's own run. */
  @Nullable OdeStatement set() {
    return set;
  }

  /** Returns the model's time at the start. */
  String start() {
    return options.start();
  }

  /** Returns the clauses of the block. */
  List<String> clauses() {
    List<String> clauses = new ArrayList<>();
    parameters.forEach((parameter, value) -> clauses.add("with " + parameter + " = " + value));
    clauses.add("until = " + options.until());
    clauses.add("step = " + options.step());
    List<OdeStatement> states = states();
    List<String> first = states.stream().map(this::initialValue).toList();
    if (!translation.delayed().isEmpty()) {
      List<String> history =
          states.stream()
              .map(
                  state -> isPastRead(state) ? past.getOrDefault(state, ZERO) : initialValue(state))
              .toList();
      clauses.add("history = " + vector(history));
      if (history.equals(first)) {
        return clauses;
      }
    }
    clauses.add("initial = " + vector(first));
    return clauses;
  }

  /** Returns the states that the spec has, in its order. */
  List<OdeStatement> states() {
    return model.statements(Kind.STATE).stream()
        .filter(state -> translation.of(state).isPresent())
        .toList();
  }

  /** A list over several lines is a column, since a spec would take each line for a row. */
  private static String vector(List<String> entries) {
    String row = String.join(", ", entries);
    if (entries.size() == 1) {
      return row;
    }
    String column = FormulaPrinter.lines(entries.stream().map(entry -> entry + ";").toList());
    return "[" + (column.contains("\n") ? column.substring(0, column.length() - 1) : row) + "]";
  }

  private String initialValue(OdeStatement state) {
    OdeStatement given = initial.get(state);
    return computed.getOrDefault(
        state, given == null ? ZERO : OdeNumbers.leading(given.value().strip()));
  }

  private boolean isPastRead(OdeStatement state) {
    return translation.delayed().contains(state)
        || translation.delayed().stream().anyMatch(read -> read.kind() == Kind.FIXED);
  }

  private void readModel() {
    options.apply(model.statements(Kind.OPTION), notes);
    for (OdeStatement statement : model.statements()) {
      if (statement.kind() == Kind.INITIAL || statement.kind() == Kind.PAST) {
        readInitial(statement);
      }
    }
    model.statements(Kind.ARRAY_START).forEach(this::readInitial);
    Map<OdeLine, List<String>> jumps = new LinkedHashMap<>();
    for (OdeStatement state : states()) {
      OdeStatement given = initial.get(state);
      if (given != null && given.kind() == Kind.PAST) {
        explainInitialValue(given);
      } else if (given != null
          && isPastRead(state)
          && !past.containsKey(state)
          && !initialValue(state).matches("0(\\.0*)?")) {
        jumps.computeIfAbsent(given.line(), line -> new ArrayList<>()).add(model.name(state));
      }
    }
    jumps.forEach(
        (line, names) ->
            notes.remark(
                line,
                "this line sets no past, so that of "
                    + ImportNotes.quoted(names)
                    + " is 0, as in XPPAUT"));
    if (!options.keepsPast()) {
      model.statements().stream()
          .filter(s -> translation.of(s).filter(read -> !read.delayed().isEmpty()).isPresent())
          .findFirst()
          .ifPresent(
              first ->
                  notes.remark(
                      first.line(),
                      "without '@ delay', XPPAUT takes every delay as 0; the spec keeps them"));
    }
  }

  private void explainInitialValue(OdeStatement given) {
    String formula = given.value().strip();
    if (!OdeNumbers.isNumber(formula)) {
      notes.remark(
          given.line(),
          "XPPAUT uses this formula only before t = 0 and starts '%s' at %s; so does the spec"
              .formatted(given.name(), OdeNumbers.leading(formula)));
    } else if (!given.value().startsWith(formula) && Double.parseDouble(formula) != 0) {
      notes.remark(
          given.line(),
          "the space behind the = makes XPPAUT 6 start at 0; the spec takes the number");
    }
  }

  private void readInitial(OdeStatement statement) {
    OdeStatement state = model.find(statement.name()).filter(OdeStatement::isEquation).orElse(null);
    if (state == null || translation.of(state).isEmpty()) {
      notes.lose(statement.line(), "the spec has no equation for '" + statement.name() + "'");
      return;
    }
    if (statement.kind() == Kind.ARRAY_START) {
      formula(statement)
          .ifPresent(
              value -> {
                initial.put(state, statement);
                computed.put(state, value);
              });
      return;
    }
    initial.put(state, statement);
    computed.remove(state);
    if (statement.kind() == Kind.PAST) {
      formula(statement).ifPresent(value -> past.put(state, value));
    }
  }

  private Optional<String> formula(OdeStatement statement) {
    Optional<Translated> right = translation.attempt(statement);
    if (right.isPresent() && !Set.of("t").containsAll(right.get().signals())) {
      notes.lose(statement.line(), "a past or a start may depend only on t and the parameters");
      return Optional.empty();
    }
    return right.map(translated -> FormulaPrinter.print(translated.formula().bare()));
  }

  private OdeRun changedBy(OdeStatement source, String label) {
    OdeRun run = new OdeRun(model, translation, notes);
    run.name = label;
    run.set = source;
    run.options = options.copy();
    run.initial.putAll(initial);
    run.computed.putAll(computed);
    run.past.putAll(past);
    List<OdeStatement> others = new ArrayList<>();
    for (OdeStatement entry : OdeStatements.entries(source.line(), Kind.INITIAL, source.value())) {
      OdeStatement target = model.find(entry.name()).orElse(null);
      if (target != null && target.kind() == Kind.PARAMETER) {
        run.parameters.put(model.name(target), OdeNumbers.read(entry, notes));
      } else if (target != null && target.isEquation()) {
        run.readInitial(
            new OdeStatement(
                entry.line(), Kind.INITIAL, entry.name(), OdeNumbers.read(entry, notes)));
      } else {
        others.add(entry);
      }
    }
    run.options.apply(others, notes);
    if (!run.start().equals(start()) && !translation.start().isEmpty()) {
      run.parameters.put(translation.start(), run.start());
    }
    return run;
  }
}
