package org.tauscope.dsl.ide.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.ide.editing.Help;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.BuiltinFunction;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Statement;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.dsl.language.Word;
import org.tauscope.model.Builtin;
import org.tauscope.model.DensityDefinition;
import org.tauscope.model.LineBlock;
import org.tauscope.model.Named;
import org.tauscope.model.Parameter;
import org.tauscope.model.SpecFactory;
import org.tauscope.model.SpecPackage;
import org.tauscope.model.SystemBlock;
import org.tauscope.model.WaveformDefinition;

/** Looks up built-in names and all that plug-ins contribute. Thread-safe. */
public final class Vocabulary {
  private final Contributions contributions;
  private final Builtins builtins;
  private final SymbolTable names;

  /** The place from which all built-in names are in sight, the time too. */
  private final SystemBlock system = SpecFactory.eINSTANCE.createSystemBlock();

  /** Creates the vocabulary. */
  public Vocabulary(Contributions contributions) {
    this.contributions = contributions;
    builtins = new Builtins(contributions);
    names = new SymbolTable(SpecFactory.eINSTANCE.createSpec(), builtins);
  }

  /** Returns what plug-ins contribute. */
  public Contributions contributions() {
    return contributions;
  }

  /** Returns the role of a built-in name, or OTHER. */
  public Role role(String name) {
    Builtin builtin = find(name);
    if (builtin == null) {
      return Role.OTHER;
    }
    return switch (builtin.getKind()) {
      case CONSTANT -> Role.CONSTANT;
      case TIME -> Role.VARIABLE;
      case FUNCTION -> Role.FUNCTION;
      case KERNEL -> Role.KERNEL;
      case SOLVER -> Role.SOLVER;
    };
  }

  /** Returns the built-in names with a role, without their other spellings. */
  public List<String> listed(Role role) {
    return names.visible(system, SpecPackage.Literals.REFERENCE__TARGET).stream()
        .map(Named::getName)
        .filter(name -> role(name) == role)
        .toList();
  }

  /** Returns the function that has a name. */
  public Optional<BuiltinFunction> function(String name) {
    return Optional.ofNullable(find(name))
        .filter(found -> role(name) == Role.FUNCTION)
        .map(builtins::function);
  }

  /** Explains a function, a constant or the time. */
  public Optional<Help> builtin(String name) {
    Builtin builtin = find(name);
    if (builtin != null && role(name) == Role.CONSTANT) {
      if (Builtins.isImaginaryUnit(builtin)) {
        return Optional.of(
            new Help(name, "The imaginary unit. A state is complex if its equation is."));
      }
      double value = Builtins.constant(builtin);
      return Optional.of(
          Double.isInfinite(value)
              ? new Help(name, "Infinity. As a frequency, it is the high-frequency limit.")
              : new Help(name + " = " + value, ""));
    }
    return role(name) == Role.VARIABLE
        ? Optional.of(new Help(name, "The time."))
        : function(name).map(function -> new Help(function.signature(), function.description()));
  }

  /** Explains the unknown that a rotating solution has beside the states. */
  public Help frequency() {
    return new Help(
        builtins.frequency().getName(),
        "The angular frequency at which the complex states turn. Default guess: 0.");
  }

  /** Explains the period of an orbit, as a guess gives it and a line reads it. */
  public Help period() {
    return new Help(
        builtins.period().getName(),
        "The period of the orbit: a rough value in its guess, and its exact one in a line.");
  }

  /** Returns the kernel that a word of a text stands for. */
  public Optional<KernelInfo> kernel(ScannedSpec scanned, Word word) {
    String name = word.token().name();
    boolean hidden =
        word.role() == Role.KERNEL
            && scanned.declaration(name).filter(own -> own.is(Parameter.class)).isPresent();
    return hidden ? contributed(name) : kernel(scanned, name);
  }

  /** Returns the kernel that has a name, or that the parameter with this name holds. */
  public Optional<KernelInfo> kernel(ScannedSpec scanned, String name) {
    String held = name;
    for (int step = 0; step < Limits.NESTING; step++) {
      Statement own = scanned.declaration(held).orElse(null);
      if (own == null) {
        return contributed(held);
      }
      if (!own.is(Parameter.class)) {
        return declared(held, own);
      }
      if (!own.token(3).isWord() || !own.token(4).is("", ";")) {
        break;
      }
      held = own.token(3).name();
    }
    return Optional.empty();
  }

  /** Returns the kernel that a plug-in contributes under a name. */
  public Optional<KernelInfo> contributed(String name) {
    return contributions
        .kernel(name)
        .map(
            entry ->
                new KernelInfo(
                    name, entry.formula(), entry.contribution().description(), entry.parameters()));
  }

  private static Optional<KernelInfo> declared(String name, Statement own) {
    String definition = own.excerpt(1, Hovers.LINE);
    if (own.is(WaveformDefinition.class)) {
      String formula = "τ(t) = mean + amplitude · " + name + "(frequency · t)\n" + definition;
      return Optional.of(
          new KernelInfo(
              name, formula, "A modulation that this spec declares.", BlockSettings.WAVEFORM));
    }
    return own.is(DensityDefinition.class)
        ? Optional.of(
            new KernelInfo(
                name,
                "ρ ∝ " + definition,
                "A distribution of delays that this spec declares.",
                List.of()))
        : Optional.empty();
  }

  /** Returns the kind of analysis that a block's head names. */
  public Optional<AnalysisEntry> analysis(Statement head) {
    return contributions
        .analysis(head.token(0).name())
        .filter(entry -> head.role() == Role.ANALYSIS);
  }

  /** Returns the settings of the block with this head. */
  public List<BlockSettings.Key> settings(Statement head) {
    if (head.is(SystemBlock.class) || head.is(LineBlock.class)) {
      return head.is(SystemBlock.class) ? BlockSettings.SYSTEM : BlockSettings.LINE;
    }
    Statement outer = head.head();
    if (outer != null) {
      return settings(outer);
    }
    List<BlockSettings.Key> keys = new ArrayList<>();
    analysis(head)
        .ifPresent(
            entry ->
                entry
                    .settings()
                    .forEach(
                        setting ->
                            keys.add(
                                new BlockSettings.Key(setting.name(), setting.description()))));
    keys.add(
        new BlockSettings.Key(
            SymbolTable.SOLVER, "The solver, by name. Default: one that suits the system."));
    return keys;
  }

  /** Explains a kind of analysis, with its settings. */
  public static Help help(AnalysisEntry entry) {
    String settings =
        entry.settings().stream()
            .map(setting -> "\n" + setting.name() + ": " + setting.description())
            .collect(Collectors.joining());
    return new Help(
        entry.contribution().name() + " NAME { ... }",
        entry.label() + ". " + entry.contribution().description() + settings);
  }

  /** Explains a kind of statement. */
  public static Help help(StatementForm form) {
    return new Help(form.signature(), form.description());
  }

  /** Explains a solver. */
  public static Help help(SolverEntry entry) {
    return new Help(
        SymbolTable.SOLVER + " = " + entry.contribution().name(),
        entry.contribution().description());
  }

  private @Nullable Builtin find(String name) {
    return (Builtin) names.find(system, SpecPackage.Literals.REFERENCE__TARGET, name);
  }
}
