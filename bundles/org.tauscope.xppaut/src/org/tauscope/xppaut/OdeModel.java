package org.tauscope.xppaut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.BuiltinFunction;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.xppaut.OdeStatement.Kind;

/** The statements of a model, what each name means, and how the spec spells it. */
final class OdeModel {
  private static final Set<String> SYSTEM_SETTINGS =
      Set.of(BlockSettings.MATRIX, BlockSettings.PERIOD, BlockSettings.TRIVIAL);

  /** What would mean something else in the spec if its definition were missing. */
  private static final Set<String> CONSTANTS = Set.of("i", "inf", "Inf");

  private final ImportNotes notes;
  private final List<OdeStatement> statements;
  private final Map<String, OdeStatement> declarations = new LinkedHashMap<>();
  private final Map<OdeStatement, String> spellings = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  OdeModel(List<OdeStatement> written, ImportNotes notes) {
    this.notes = notes;
    boolean discrete = written.stream().anyMatch(OdeModel::makesDiscrete);
    List<OdeStatement> all = new ArrayList<>();
    for (OdeStatement statement : written) {
      all.add(
          declare(
              discrete && statement.kind() == Kind.STATE
                  ? new OdeStatement(
                      statement.line(),
                      Kind.FOREIGN_STATE,
                      statement.name(),
                      OdeStatements.DISCRETE)
                  : statement));
    }
    statements = List.copyOf(all);
    declarations.values().forEach(declared -> taken.add(declared.name()));
    declarations.values().forEach(this::spell);
  }

  List<OdeStatement> statements() {
    return statements;
  }

  List<OdeStatement> statements(Kind kind) {
    return statements.stream().filter(statement -> statement.kind() == kind).toList();
  }

  Optional<OdeStatement> find(String name) {
    return Optional.ofNullable(declarations.get(OdeStatement.key(name)));
  }

  /** Returns the name in the spec: that of the declaration, unless the spec cannot use it. */
  String name(OdeStatement declaration) {
    return spellings.getOrDefault(declaration, declaration.name());
  }

  /** Names an {@code aux}, which XPPAUT keeps apart from all other names. */
  void spellOutput(OdeStatement aux) {
    String name = aux.name().replaceAll("[^\\p{L}\\d_]", "_").replaceFirst("^\\d", "_$0");
    boolean free = !taken.contains(name) && !isRefused(aux, name) && !name.matches("t|pi|not");
    respell(aux, free ? name : fresh(name + "_"));
    taken.add(name(aux));
  }

  /** Returns a name that the spec has no other use for. */
  String fresh(String wish) {
    String name = wish;
    while (isReserved(name) || !taken.add(name)) {
      name += "_";
    }
    return name;
  }

  static boolean isReserved(String name) {
    return TokenKind.isKeptFromNames(name);
  }

  private static boolean makesDiscrete(OdeStatement statement) {
    return statement.kind() == Kind.OPTION
        ? RunOptions.isDiscrete(statement)
        : statement.value().equals(OdeStatements.DISCRETE);
  }

  private OdeStatement declare(OdeStatement statement) {
    if (!statement.declares()) {
      return statement;
    }
    String key = OdeStatement.key(statement.name());
    OdeStatement earlier = declarations.get(key);
    if (earlier == null && !FormulaTranslator.isBuiltIn(key)) {
      declarations.put(key, statement);
      return statement;
    }
    String owner =
        earlier == null ? "a word of XPPAUT" : "declared on line " + earlier.line().number();
    notes.lose(statement.line(), "'" + statement.name() + "' is " + owner + " already");
    return new OdeStatement(statement.line(), Kind.TEXT, "", "");
  }

  private void spell(OdeStatement declaration) {
    if (isRefused(declaration, declaration.name())) {
      respell(declaration, fresh(declaration.name() + "_"));
    }
  }

  private static boolean isRefused(OdeStatement statement, String name) {
    boolean term = statement.kind() == Kind.FIXED || statement.kind() == Kind.AUX;
    boolean function = Arrays.stream(BuiltinFunction.values()).anyMatch(f -> f.word().equals(name));
    return isReserved(name)
        || (term && SYSTEM_SETTINGS.contains(name))
        || (statement.isForeign() && CONSTANTS.contains(name))
        || (function && !statement.isParameter());
  }

  private void respell(OdeStatement statement, String name) {
    spellings.put(statement, name);
    if (!name.equals(statement.name())) {
      notes.remark(
          statement.line(),
          "the spec cannot use the name '" + statement.name() + "' here, and has '" + name + "'");
    }
  }
}
