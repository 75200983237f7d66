package org.tauscope.xppaut;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tauscope.dsl.Limits;
import org.tauscope.xppaut.OdeFormula.Word;
import org.tauscope.xppaut.OdeStatement.Kind;

/** Translates each definition of a model once, those that it uses first. */
final class Translation {
  private final OdeModel model;
  private final ImportNotes notes;
  private final Map<OdeStatement, Optional<Translated>> done = new HashMap<>();
  private final Set<OdeStatement> open = new HashSet<>();
  private final Set<OdeStatement> delayed = new LinkedHashSet<>();
  private final Map<String, OdeFormula> constants = new HashMap<>();
  private final String start;
  private int size;

  Translation(OdeModel model, ImportNotes notes) {
    this.model = model;
    this.notes = notes;
    boolean shifted =
        model.statements(Kind.OPTION).stream().anyMatch(RunOptions::shiftsTime)
            || model.statements(Kind.SET).stream()
                .flatMap(
                    set -> OdeStatements.entries(set.line(), Kind.OPTION, set.value()).stream())
                .anyMatch(RunOptions::shiftsTime);
    start = shifted ? model.fresh("t0") : "";
    model.statements().stream().filter(OdeStatement::declares).forEach(this::of);
    model.statements(Kind.AUX).forEach(this::translateOutput);
    model.statements().forEach(this::noteMissing);
  }

  /** Returns a declaration's right side, or nothing if it is not carried over. */
  Optional<Translated> of(OdeStatement statement) {
    Optional<Translated> known = done.get(statement);
    if (known != null) {
      return known;
    }
    if (!statement.declares()) {
      return Optional.empty();
    }
    if (open.contains(statement)) {
      throw new Untranslatable("'" + statement.name() + "' is defined through itself");
    }
    if (open.size() >= Limits.NESTING / 2) {
      throw new Untranslatable("it needs too long a chain of later definitions; put those first");
    }
    open.add(statement);
    Optional<Translated> result = attempt(statement);
    open.remove(statement);
    done.put(statement, result);
    result.ifPresent(translated -> record(statement, translated));
    return result;
  }

  /** Translates a formula of a statement, or notes why that is impossible. */
  Optional<Translated> attempt(OdeStatement statement) {
    try {
      if (statement.isForeign()) {
        throw new Untranslatable(statement.value());
      }
      return Optional.of(new FormulaTranslator(model, this, statement, notes).translate());
    } catch (Untranslatable e) {
      notes.lose(statement.line(), e.reason());
      return Optional.empty();
    }
  }

  /** Returns whether a declaration becomes a {@code param}, as a constant fixed quantity does. */
  boolean isConstant(OdeStatement declaration) {
    if (declaration.kind() != Kind.FIXED && !declaration.isParameter()) {
      return false;
    }
    return of(declaration).filter(translated -> translated.signals().isEmpty()).isPresent();
  }

  /** Returns the right sides of the parameters so far, by their names in the spec. */
  Map<String, OdeFormula> constants() {
    return constants;
  }

  /** Returns the declarations whose past the spec reads. */
  Set<OdeStatement> delayed() {
    return delayed;
  }

  /** Returns the parameter that holds the model's time at the start; empty if that is 0. */
  String start() {
    return start;
  }

  /** Counts one node, since sums and written-out functions can multiply without end. */
  void grow() {
    if (++size > Limits.TOKENS) {
      throw new Untranslatable("written out, the model is larger than a spec may be");
    }
  }

  private void record(OdeStatement statement, Translated translated) {
    if (statement.kind() != Kind.FUNCTION) {
      delayed.addAll(translated.delayed());
    }
    if (isConstant(statement)) {
      constants.put(model.name(statement), translated.formula());
    }
  }

  private void translateOutput(OdeStatement aux) {
    Optional<Translated> output = attempt(aux);
    List<String> missing = output.map(this::missing).orElse(List.of());
    if (!missing.isEmpty()) {
      notes.lose(aux.line(), "it needs " + ImportNotes.quoted(missing) + ", which the spec lacks");
    } else if (output.isPresent() && !repeatsItsTerm(aux, output.get())) {
      model.spellOutput(aux);
      done.put(aux, output);
      record(aux, output.get());
    }
  }

  /** {@code aux y=y} shows a fixed quantity, which has its column in a spec anyway. */
  private boolean repeatsItsTerm(OdeStatement aux, Translated output) {
    return model
        .find(aux.name())
        .filter(term -> !isConstant(term))
        .filter(term -> output.formula().bare().equals(new Word(model.name(term))))
        .isPresent();
  }

  private void noteMissing(OdeStatement statement) {
    List<String> missing = of(statement).map(this::missing).orElse(List.of());
    if (!missing.isEmpty()) {
      notes.remark(
          statement.line(),
          "this needs " + ImportNotes.quoted(missing) + ", which you must define in the spec");
    }
  }

  private List<String> missing(Translated translated) {
    return translated.uses().stream().filter(used -> of(used).isEmpty()).map(model::name).toList();
  }
}
