package org.tauscope.dsl.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.dsl.Limits;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Argument;
import org.tauscope.model.Builtin;
import org.tauscope.model.BuiltinKind;
import org.tauscope.model.Declaration;
import org.tauscope.model.Equation;
import org.tauscope.model.Equilibrium;
import org.tauscope.model.FunctionDefinition;
import org.tauscope.model.Input;
import org.tauscope.model.KernelDefinition;
import org.tauscope.model.LineBlock;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.Parameter;
import org.tauscope.model.PeriodicSolution;
import org.tauscope.model.Reference;
import org.tauscope.model.RotatingSolution;
import org.tauscope.model.Setting;
import org.tauscope.model.Spec;
import org.tauscope.model.SpecFactory;
import org.tauscope.model.SpecPackage;
import org.tauscope.model.Symbol;
import org.tauscope.model.SystemBlock;
import org.tauscope.model.Variable;

/**
 * The names of one spec. Its own hide the built-in ones, except in a call: with {@code param gamma
 * = 0.1}, {@code gamma(1, 4)} is still the kernel.
 */
public final class SymbolTable {
  /** The setting by which any analysis picks its solver. */
  public static final String SOLVER = "solver";

  private final Builtins builtins;
  private final boolean hasOrbit;
  private final Map<String, Symbol> declared = new LinkedHashMap<>();

  /** A line is no symbol, but a setting that cuts the loop can name it. */
  private final Map<String, Symbol> lines = new LinkedHashMap<>();

  /** Collects the names; of two that are equal, the first counts. */
  public SymbolTable(Spec spec, Builtins builtins) {
    this.builtins = builtins;
    hasOrbit =
        Trees.only(SystemBlock.class, spec.getDeclarations()).stream()
            .anyMatch(
                system -> !Trees.only(PeriodicSolution.class, system.getStatements()).isEmpty());
    for (Symbol symbol : declaredIn(spec)) {
      declared.putIfAbsent(symbol.getName(), symbol);
    }
    for (LineBlock line : Trees.only(LineBlock.class, spec.getDeclarations())) {
      lines.put(line.getName(), standIn(line.getName()));
    }
  }

  /**
   * Returns a spec's parameters, functions, states, named terms and kernels, in the text's order.
   */
  public static List<Symbol> declaredIn(Spec spec) {
    List<Symbol> symbols = new ArrayList<>();
    for (Declaration declaration : spec.getDeclarations()) {
      if (declaration instanceof Symbol symbol) {
        symbols.add(symbol);
      } else if (declaration instanceof SystemBlock system) {
        symbols.addAll(Trees.only(Symbol.class, system.getStatements()));
      }
    }
    symbols.removeIf(symbol -> symbol.getName() == null);
    return symbols;
  }

  /** Returns the parameter with a name, or null. */
  public @Nullable Parameter parameter(String name) {
    return declared.get(name) instanceof Parameter parameter ? parameter : null;
  }

  /** Returns what a name stands for in one of an element's references, or null. */
  public @Nullable Symbol find(EObject context, EReference reference, String name) {
    Symbol own = declared.get(name);
    if (!reference.equals(SpecPackage.Literals.REFERENCE__TARGET)) {
      if (reference.getEReferenceType().isInstance(own)) {
        return own;
      }
      return furtherUnknown(context).filter(unknown -> unknown.getName().equals(name)).orElse(null);
    }
    if (namesSolver(context)) {
      return builtins.solvers().get(name);
    }
    AnalysisEntry.Type type = typeOf(context);
    if (type != null && type.choices().contains(name)) {
      return standIn(name);
    }
    if (type == AnalysisEntry.Type.CUT && lines.containsKey(name) && !(own instanceof NamedTerm)) {
      return lines.get(name);
    }
    Builtin builtin =
        name.equals(BlockSettings.PERIOD) && seesPeriod(context)
            ? builtins.period()
            : builtins.find(name);
    boolean call = context instanceof Reference use && use.isCall();
    for (Variable variable : variablesAround(context)) {
      boolean hides =
          !call
              || (variable.eContainer() instanceof FunctionDefinition
                  && !(own instanceof FunctionDefinition)
                  && (builtin == null || !isCallable(builtin)));
      if (hides && name.equals(variable.getName())) {
        return variable;
      }
    }
    if (call && builtin != null && own instanceof Parameter parameter) {
      return isCallable(builtin) && !holdsKernel(parameter) ? builtin : own;
    }
    return own != null ? own : builtin;
  }

  /** Returns what one of an element's references may name, without other spellings. */
  public List<Symbol> visible(EObject context, EReference reference) {
    if (!reference.equals(SpecPackage.Literals.REFERENCE__TARGET)) {
      return Stream.concat(
              declared.values().stream().filter(reference.getEReferenceType()::isInstance),
              furtherUnknown(context).stream())
          .toList();
    }
    if (namesSolver(context)) {
      return List.copyOf(builtins.solvers().values());
    }
    AnalysisEntry.Type type = typeOf(context);
    if (type != null && !type.choices().isEmpty()) {
      return type.choices().stream().map(SymbolTable::standIn).toList();
    }
    if (type != null && namesSignal(type)) {
      return Stream.concat(
              declared.values().stream().filter(symbol -> suits(type, symbol.getClass())),
              type == AnalysisEntry.Type.CUT ? lines.values().stream() : Stream.empty())
          .toList();
    }
    List<Symbol> visible = new ArrayList<>(variablesAround(context));
    visible.removeIf(variable -> variable.getName() == null);
    visible.addAll(declared.values());
    visible.addAll(builtins.listed());
    if (seesPeriod(context)) {
      visible.add(builtins.period());
    }
    if (!Trees.readsStates(context)) {
      visible.removeIf(symbol -> symbol instanceof Equation || symbol instanceof Input);
    }
    if (Trees.around(SystemBlock.class, context) == null) {
      visible.removeIf(NamedTerm.class::isInstance);
      visible.remove(builtins.find("t"));
    }
    return visible;
  }

  /** Returns the type of the analysis's setting whose whole value an element is, or null. */
  public AnalysisEntry.@Nullable Type typeOf(EObject value) {
    return value.eContainer() instanceof Setting setting ? builtins.typeOf(setting) : null;
  }

  /** Returns whether a setting of a type holds the name of a signal or a line. */
  public static boolean namesSignal(AnalysisEntry.Type type) {
    return suits(type, Input.class) || suits(type, NamedTerm.class);
  }

  /** Returns whether a setting of a type can name a kind of statement. */
  public static boolean suits(AnalysisEntry.Type type, Class<?> statement) {
    boolean term = NamedTerm.class.isAssignableFrom(statement);
    return switch (type) {
      case INPUT -> Input.class.isAssignableFrom(statement);
      case OUTPUT -> term || Equation.class.isAssignableFrom(statement);
      case CUT -> term || LineBlock.class.isAssignableFrom(statement);
      default -> false;
    };
  }

  /** Returns whether an element is the value of {@code solver = ...}, or that setting. */
  public static boolean namesSolver(EObject context) {
    EObject holder = context instanceof Reference ? context.eContainer() : context;
    return holder instanceof Setting setting
        && SOLVER.equals(setting.getKey())
        && setting.eContainer() instanceof AnalysisBlock;
  }

  private static Symbol standIn(String name) {
    Builtin standIn = SpecFactory.eINSTANCE.createBuiltin();
    standIn.setName(name);
    return standIn;
  }

  /** Returns what a guess may give beside the states. */
  private Optional<Symbol> furtherUnknown(EObject context) {
    Equilibrium guess = Trees.around(Equilibrium.class, context);
    if (guess instanceof PeriodicSolution) {
      return Optional.of(builtins.guessedPeriod());
    }
    return guess instanceof RotatingSolution ? Optional.of(builtins.frequency()) : Optional.empty();
  }

  private boolean seesPeriod(EObject context) {
    return hasOrbit && Trees.around(LineBlock.class, context) != null;
  }

  /** Goes by the written names, since linking must not wait for other links. */
  private boolean isInTransferFunction(EObject context) {
    for (EObject inner = context; inner != null; inner = inner.eContainer()) {
      if (inner instanceof Argument argument && argument.eContainer() instanceof Reference call) {
        String name = Trees.writtenName(call);
        boolean first =
            argument.getKey() == null
                ? call.getArguments().indexOf(argument) == 0
                : argument.getKey().equals(BuiltinFunction.TRANSFER.parameters().get(0));
        if (first
            && name.equals(BuiltinFunction.TRANSFER.word())
            && Trees.isTransfer(find(call, SpecPackage.Literals.REFERENCE__TARGET, name))) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Variable> variablesAround(EObject context) {
    List<Variable> declaredAround = declaredAround(context);
    boolean mayBeLaplace =
        !(context instanceof Reference use) || Trees.writtenName(use).equals(Builtins.LAPLACE);
    return mayBeLaplace && isInTransferFunction(context)
        ? Stream.concat(Stream.of(builtins.laplace()), declaredAround.stream()).toList()
        : declaredAround;
  }

  private static List<Variable> declaredAround(EObject context) {
    FunctionDefinition function = Trees.around(FunctionDefinition.class, context);
    if (function != null) {
      return function.getVariables();
    }
    KernelDefinition kernel = Trees.around(KernelDefinition.class, context);
    boolean inBody =
        kernel != null
            && (kernel.equals(context) || EcoreUtil.isAncestor(kernel.getBody(), context));
    return kernel != null && inBody && kernel.getVariable() != null
        ? List.of(kernel.getVariable())
        : List.of();
  }

  private static boolean isCallable(Builtin builtin) {
    return builtin.getKind() == BuiltinKind.FUNCTION || builtin.getKind() == BuiltinKind.KERNEL;
  }

  /** Goes by the written names, since linking must not wait for other links. */
  private boolean holdsKernel(Parameter start) {
    Symbol held = start;
    for (int step = 0; step < Limits.NESTING && held instanceof Parameter parameter; step++) {
      if (!(parameter.getValue() instanceof Reference next) || next.isCall()) {
        return false;
      }
      String name = Trees.writtenName(next);
      held = declared.containsKey(name) ? declared.get(name) : builtins.find(name);
    }
    return held instanceof KernelDefinition
        || (held instanceof Builtin builtin && builtin.getKind() == BuiltinKind.KERNEL);
  }
}
