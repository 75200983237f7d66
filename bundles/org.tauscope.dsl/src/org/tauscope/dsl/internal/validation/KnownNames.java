package org.tauscope.dsl.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Spelling;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Builtin;
import org.tauscope.model.BuiltinKind;
import org.tauscope.model.Guess;
import org.tauscope.model.KernelDefinition;
import org.tauscope.model.Named;
import org.tauscope.model.Parameter;
import org.tauscope.model.PeriodicSolution;
import org.tauscope.model.Reference;
import org.tauscope.model.Symbol;
import org.tauscope.model.SystemSetting;

/** Each name stands for something. An unknown one is reported once, however often it is used. */
final class KnownNames implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    Set<String> reported = new HashSet<>();
    for (EObject element : context.all(EObject.class)) {
      EReference reference = Trees.nameReference(element);
      if (reference != null && Trees.target(element) == null && !report.isFull()) {
        String name = Trees.writtenName(element);
        // A guess without any equations is a mistake of another kind.
        boolean stray =
            element instanceof Guess && context.symbols().visible(element, reference).isEmpty();
        // So is a named term with the name of the system's matrix.
        stray |=
            name.equals(BlockSettings.MATRIX)
                && Trees.readsStates(element)
                && context.all(SystemSetting.class).stream()
                    .anyMatch(setting -> setting.getKey().equals(name));
        AnalysisEntry.Type type = context.symbols().typeOf(element);
        if (type != null && (SymbolTable.namesSignal(type) || !type.choices().isEmpty())) {
          List<String> names =
              context.symbols().visible(element, reference).stream().map(Named::getName).toList();
          List<String> meant = Spelling.suggest(name, names);
          String noun =
              type == AnalysisEntry.Type.CUT
                  ? "named term or line"
                  : type.name().toLowerCase(Locale.ROOT);
          report.error(
              IssueCode.UNKNOWN_NAME,
              Place.ofName(element),
              "unknown "
                  + noun
                  + " "
                  + Words.quote(name)
                  + (names.isEmpty()
                      ? "; the system has none"
                      : Words.advice(meant, "the choice is among", names)),
              meant);
        } else if (!stray && reported.add(name)) {
          explain(element, name, context.symbols().visible(element, reference), report);
        }
      }
    }
  }

  private static void explain(EObject element, String name, List<Symbol> visible, Report report) {
    if (element instanceof Reference use && ForeignNames.explain(use, name, report)) {
      return;
    }
    Guess swallowed = takenAsGuess(element, name);
    if (swallowed != null) {
      report.error(
          IssueCode.UNKNOWN_NAME,
          Place.ofName(swallowed),
          "this is read as the guess of the orbit before it, but there is no state "
              + Words.quote(name)
              + "; if it is an equation, put ';' before it",
          List.of());
      return;
    }
    boolean call = element instanceof Reference use && use.isCall();
    List<String> names =
        visible.stream()
            .filter(symbol -> call || !is(symbol, BuiltinKind.FUNCTION))
            .map(Named::getName)
            .toList();
    List<String> meant = Spelling.suggest(name, names);
    String quoted = Words.quote(name);
    IssueCode code = IssueCode.UNKNOWN_NAME;
    String message;
    if (SymbolTable.namesSolver(element)) {
      message = "unknown solver " + quoted + Words.advice(meant, "installed are", names);
    } else if (element instanceof Guess) {
      message = "unknown state " + quoted + Words.advice(meant, "the equations are for", names);
    } else if (call) {
      List<String> kernels =
          visible.stream()
              .filter(
                  symbol -> is(symbol, BuiltinKind.KERNEL) || symbol instanceof KernelDefinition)
              .map(Named::getName)
              .toList();
      boolean equation = Trees.readsStates(element);
      message =
          equation
              ? "unknown function or state " + quoted + Words.advice(meant, "", List.of())
              : "unknown function or kernel "
                  + quoted
                  + Words.advice(meant, "the kernels are", kernels);
    } else {
      code = IssueCode.UNKNOWN_PARAMETER;
      String advice = meant.isEmpty() ? "; " + remedy(name) : Words.advice(meant, "", List.of());
      message = "unknown name " + quoted + advice;
    }
    report.error(code, Place.ofName(element), message, meant);
  }

  /** An orbit needs no guess, so an equation right after it is taken for one. */
  private static @Nullable Guess takenAsGuess(EObject element, String name) {
    for (EObject other : Trees.all(EcoreUtil.getRootContainer(element))) {
      if (other instanceof PeriodicSolution orbit && orbit.getGuesses().size() == 1) {
        Guess guess = orbit.getGuesses().get(0);
        if (!guess.getPrimes().isEmpty() && Trees.writtenName(guess).equals(name)) {
          return guess;
        }
      }
    }
    return null;
  }

  private static String remedy(String name) {
    if (name.endsWith(".T")) {
      return "write transpose(" + name.substring(0, name.length() - 2) + ")";
    }
    String declare =
        "declare it with " + Words.quote(Syntax.keyword(Parameter.class) + " " + name + " = ...");
    return switch (name) {
      case BlockSettings.PERIOD ->
          "a line reads the orbit's period by this name if the system has a guess, as in 'orbit near x = 1'; or "
              + declare;
      case "e" -> "write exp(x) for e^x, or " + declare;
      case Builtins.LAPLACE ->
          "s is known only in the first argument of transfer(G, signal); name a transfer function as in 'function G(s) = 1 / (s + 1)', or "
              + declare;
      case "j" -> "the imaginary unit is i or 1j; or " + declare;
      default -> declare;
    };
  }

  private static boolean is(Symbol symbol, BuiltinKind kind) {
    return symbol instanceof Builtin builtin && builtin.getKind() == kind;
  }
}
