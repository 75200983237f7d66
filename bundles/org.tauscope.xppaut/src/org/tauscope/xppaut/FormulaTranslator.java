package org.tauscope.xppaut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tauscope.xppaut.OdeFormula.Application;
import org.tauscope.xppaut.OdeFormula.Bracketed;
import org.tauscope.xppaut.OdeFormula.Infix;
import org.tauscope.xppaut.OdeFormula.Numeral;
import org.tauscope.xppaut.OdeFormula.Prefix;
import org.tauscope.xppaut.OdeFormula.Word;
import org.tauscope.xppaut.OdeStatement.Kind;

/** Puts the right side of one statement into the spec's names and functions. */
final class FormulaTranslator {
  private static final Map<String, String> RENAMED =
      Map.of("ln", "log", "heav", "heaviside", "flr", "floor");
  private static final Set<String> OF_ONE =
      words(
          "sin cos tan asin acos atan sinh cosh tanh exp ln log log10 sqrt abs sign heav flr ceil");
  private static final Set<String> OF_TWO = words("atan2 max min mod delay shift");
  private static final Set<String> OF_THREE = words("if sum del_shft");
  private static final Set<String> RANDOM = words("ran normal poisson");
  private static final Set<String> LACKING =
      words("erf erfc lgamma besselj bessely besseli hom_bcs ishift");
  private static final Set<String> OTHER_WORDS = words("t pi not then else");
  private static final int MOST_TERMS = 1000;

  private final OdeModel model;
  private final Translation translation;
  private final OdeStatement statement;
  private final ImportNotes notes;
  private final Set<String> signals = new LinkedHashSet<>();
  private final Set<OdeStatement> uses = new LinkedHashSet<>();
  private final Set<OdeStatement> delayed = new LinkedHashSet<>();

  /** What the arguments of a function, and the index of a sum, stand for. */
  private Map<String, OdeFormula> bound = Map.of();

  private boolean isMacro;

  FormulaTranslator(
      OdeModel model, Translation translation, OdeStatement statement, ImportNotes notes) {
    this.model = model;
    this.translation = translation;
    this.statement = statement;
    this.notes = notes;
  }

  /** Returns whether a model cannot declare this name. */
  static boolean isBuiltIn(String key) {
    return OTHER_WORDS.contains(key) || (arity(key) > 0 && !key.equals("ceil"));
  }

  /** Returns how the spec spells the arguments of a function. */
  static List<String> argumentNames(OdeStatement function) {
    return function.arguments().stream()
        .map(name -> OdeModel.isReserved(name) ? name + "_" : name)
        .toList();
  }

  Translated translate() {
    List<String> arguments = argumentNames(statement);
    if (!arguments.stream().allMatch(name -> name.matches(OdeStatements.NAME))) {
      throw new Untranslatable("the arguments of a function must be names");
    }
    OdeFormula formula =
        within(
            bind(statement, arguments.stream().<OdeFormula>map(Word::new).toList()),
            FormulaParser.parse(statement.value(), this::remark));
    if (statement.kind() == Kind.DERIVED && !signals.isEmpty()) {
      throw new Untranslatable(
          "a derived parameter cannot follow " + ImportNotes.quoted(signals) + ", which moves");
    }
    if (statement.kind() == Kind.FUNCTION) {
      // A signal that is passed in cannot share its name with an argument.
      isMacro |= arguments.stream().anyMatch(signals::contains);
      if (isMacro) {
        remark(
            "'"
                + statement.name()
                + "' is written out where it is used: a function of a spec"
                + " sees only its arguments and the parameters");
      } else if (!signals.isEmpty()) {
        remark(
            "'"
                + statement.name()
                + "' takes "
                + ImportNotes.quoted(signals)
                + " as well: a"
                + " function of a spec sees only its arguments and the parameters");
      }
    }
    return new Translated(formula, signals, uses, delayed, isMacro);
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  private static int arity(String key) {
    return OF_ONE.contains(key) ? 1 : OF_TWO.contains(key) ? 2 : OF_THREE.contains(key) ? 3 : 0;
  }

  private static Map<String, OdeFormula> bind(OdeStatement function, List<OdeFormula> values) {
    Map<String, OdeFormula> bindings = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      bindings.put(OdeStatement.key(function.arguments().get(i)), values.get(i));
    }
    return bindings;
  }

  private OdeFormula within(Map<String, OdeFormula> bindings, OdeFormula formula) {
    Map<String, OdeFormula> outer = bound;
    bound = bindings;
    OdeFormula translated = translate(formula);
    bound = outer;
    return translated;
  }

  private OdeFormula translate(OdeFormula formula) {
    translation.grow();
    if (formula instanceof Word word) {
      return name(word.text());
    }
    if (formula instanceof Application call) {
      return call(call);
    }
    if (formula instanceof Prefix prefix) {
      return new Prefix(prefix.operator(), translate(prefix.operand()));
    }
    if (formula instanceof Infix infix) {
      return new Infix(translate(infix.left()), infix.operator(), translate(infix.right()));
    }
    return formula instanceof Bracketed group ? new Bracketed(translate(group.inner())) : formula;
  }

  private OdeFormula name(String written) {
    String key = OdeStatement.key(written);
    OdeFormula value = bound.get(key);
    if (value != null) {
      // Each use of an argument is printed in full.
      FormulaPrinter.print(value).chars().filter(c -> c == ' ').forEach(c -> translation.grow());
      return value;
    }
    if (key.equals("pi")) {
      return new Word("pi");
    }
    if (key.equals("t") && statement.kind() == Kind.ARRAY_START) {
      // XPPAUT works this out before it sets the time to t0.
      return new Numeral("0");
    }
    if (key.equals("t")) {
      signals.add("t");
      return translation.start().isEmpty()
          ? new Word("t")
          : new Infix(new Word("t"), "+", new Word(translation.start()));
    }
    return value(declaration(written));
  }

  private OdeStatement declaration(String name) {
    return model.find(name).orElseThrow(() -> new Untranslatable("'" + name + "' is not defined"));
  }

  private OdeFormula value(OdeStatement declaration) {
    if (declaration.kind() == Kind.FUNCTION) {
      throw new Untranslatable("the function '" + declaration.name() + "' lacks its arguments");
    }
    uses.add(declaration);
    if (!translation.isConstant(declaration)) {
      signals.add(model.name(declaration));
    }
    if (statement.kind() == Kind.FIXED
        && declaration.kind() == Kind.FIXED
        && declaration.line().number() > statement.line().number()) {
      remark(
          "'"
              + declaration.name()
              + "' is defined later, so XPPAUT uses its value from the"
              + " evaluation before; the spec uses the present one");
    }
    return new Word(model.name(declaration));
  }

  private OdeFormula call(Application call) {
    String key = OdeStatement.key(call.name());
    List<OdeFormula> arguments = call.arguments();
    Optional<OdeStatement> declared = model.find(key);
    if (declared.isPresent()) {
      return callDeclared(declared.get(), arguments);
    }
    if (RANDOM.contains(key)) {
      throw new Untranslatable("'" + call.name() + "' draws random numbers, which a spec cannot");
    }
    if (arity(key) == 0) {
      throw new Untranslatable(
          "the function '"
              + call.name()
              + (LACKING.contains(key) ? "' has no counterpart" : "' is not defined"));
    }
    requireCount(call.name(), arity(key), arguments);
    return switch (key) {
      case "delay" -> past(variable(arguments.get(0), key), arguments.get(1));
      case "shift" -> value(shifted(arguments, key));
      case "del_shft" -> past(shifted(arguments, key), arguments.get(2));
      case "sum" -> sum(arguments);
      default -> builtIn(key, arguments.stream().map(this::translate).toList());
    };
  }

  private static void requireCount(String function, int count, List<OdeFormula> arguments) {
    if (arguments.size() != count) {
      throw new Untranslatable(
          "'%s' takes %s, not %s"
              .formatted(
                  function, count == 1 ? "1 argument" : count + " arguments", arguments.size()));
    }
  }

  private OdeFormula builtIn(String key, List<OdeFormula> arguments) {
    if (key.equals("mod") && !(constant(arguments.get(1)) > 0)) {
      remark("'mod' agrees with XPPAUT's only while its second argument is positive");
    }
    return new Application(RENAMED.getOrDefault(key, key), arguments);
  }

  private OdeFormula callDeclared(OdeStatement function, List<OdeFormula> written) {
    if (function.kind() != Kind.FUNCTION && function.kind() != Kind.FOREIGN_FUNCTION) {
      throw new Untranslatable("'" + function.name() + "' is no function");
    }
    List<OdeFormula> arguments = new ArrayList<>(written.stream().map(this::translate).toList());
    uses.add(function);
    Translated body = translation.of(function).orElse(null);
    if (body == null) {
      return new Application(model.name(function), arguments);
    }
    requireCount(function.name(), function.arguments().size(), arguments);
    if (body.isMacro()) {
      isMacro = true;
      return within(bind(function, arguments), FormulaParser.parse(function.value(), said -> {}));
    }
    signals.addAll(body.signals());
    uses.addAll(body.uses());
    body.signals().forEach(signal -> arguments.add(new Word(signal)));
    return new Application(model.name(function), arguments);
  }

  private OdeStatement variable(OdeFormula argument, String function) {
    if (argument.bare() instanceof Word word && !bound.containsKey(OdeStatement.key(word.text()))) {
      return declaration(word.text());
    }
    throw new Untranslatable("the first argument of '" + function + "' must name a variable");
  }

  private OdeFormula past(OdeStatement variable, OdeFormula delay) {
    if (!variable.isEquation()
        && (variable.kind() != Kind.FIXED || translation.isConstant(variable))) {
      throw new Untranslatable("'" + variable.name() + "' is no variable, so it has no past");
    }
    if (variable.kind() == Kind.FIXED) {
      remark("XPPAUT keeps no past of the fixed quantity '" + variable.name() + "'; the spec does");
    }
    isMacro = true;
    signals.add(model.name(variable));
    uses.add(variable);
    delayed.add(variable);
    OdeFormula time = new Infix(new Word("t"), "-", translate(delay).bare());
    return new Application(model.name(variable), List.of(time));
  }

  /** Returns the declaration so many places behind another of its kind. */
  private OdeStatement shifted(List<OdeFormula> arguments, String function) {
    OdeStatement base = variable(arguments.get(0), function);
    List<OdeStatement> row =
        base.isEquation()
            ? model.statements().stream().filter(OdeStatement::isEquation).toList()
            : model.statements(base.kind());
    long place =
        row.indexOf(base) + (long) whole(arguments.get(1), "the offset of '" + function + "'");
    if (place < 0 || place >= row.size()) {
      throw new Untranslatable(
          "'" + function + "' leaves the variables around '" + base.name() + "'");
    }
    // Its result could bear the name of an argument.
    isMacro = true;
    return row.get((int) place);
  }

  private OdeFormula sum(List<OdeFormula> arguments) {
    long from = whole(arguments.get(0), "a limit of 'sum'");
    long to = whole(arguments.get(1), "a limit of 'sum'");
    if (to - from >= MOST_TERMS) {
      throw new Untranslatable("the sum has more than " + MOST_TERMS + " terms");
    }
    OdeFormula sum = new Numeral("0");
    for (long i = from; i <= to; i++) {
      Map<String, OdeFormula> bindings = new HashMap<>(bound);
      bindings.put("i'", OdeFormula.number(Long.toString(i)));
      OdeFormula term = within(bindings, arguments.get(2));
      sum = i == from ? term : new Infix(sum, "+", term);
    }
    return sum;
  }

  /** Returns the whole part of a formula that must be known before the spec is written. */
  private int whole(OdeFormula written, String what) {
    OdeFormula formula = translate(written);
    double value = constant(formula);
    if (!Double.isFinite(value)) {
      throw new Untranslatable(what + " must be plain arithmetic on numbers and parameters");
    }
    if (Double.isNaN(new ConstantFormulas(Map.of()).value(formula))) {
      remark(what + " is fixed at the value that the parameters give it here");
    }
    return (int) value;
  }

  private double constant(OdeFormula formula) {
    Map<String, OdeFormula> known = new HashMap<>(translation.constants());
    argumentNames(statement).forEach(known::remove);
    return new ConstantFormulas(known).value(formula);
  }

  private void remark(String message) {
    notes.remark(statement.line(), message);
  }
}
