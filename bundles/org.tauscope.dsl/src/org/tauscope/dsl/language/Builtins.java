package org.tauscope.dsl.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Builtin;
import org.tauscope.model.BuiltinKind;
import org.tauscope.model.Equation;
import org.tauscope.model.Setting;
import org.tauscope.model.SpecFactory;
import org.tauscope.model.Variable;

/** The names that no spec declares: constants, functions, and contributed kernels and solvers. */
public final class Builtins {
  /** The name of the variable of a transfer function. */
  public static final String LAPLACE = "s";

  private final Contributions contributions;
  private final Resource resource = new ResourceImpl(URI.createURI("builtin:/names"));
  private final Map<String, Builtin> byName = new HashMap<>();
  private final Map<String, Builtin> solvers = new LinkedHashMap<>();
  private final List<Builtin> listed = new ArrayList<>();
  private final Map<Builtin, BuiltinFunction> functions = new HashMap<>();

  private final Equation frequency = SpecFactory.eINSTANCE.createEquation();
  private final Equation guessedPeriod = SpecFactory.eINSTANCE.createEquation();
  private final Builtin period;
  private final Variable laplace = SpecFactory.eINSTANCE.createVariable();

  /** Creates the names. */
  public Builtins(Contributions contributions) {
    this.contributions = contributions;
    add(BuiltinKind.CONSTANT, "pi", "π");
    add(BuiltinKind.CONSTANT, "inf", "Inf", "∞");
    add(BuiltinKind.TIME, "t");
    addFunctions(false);
    for (KernelEntry kernel : contributions.kernels()) {
      add(BuiltinKind.KERNEL, kernel.contribution().name());
    }
    addFunctions(true);
    add(BuiltinKind.CONSTANT, "i");
    frequency.setName("frequency");
    resource.getContents().add(frequency);
    guessedPeriod.setName(BlockSettings.PERIOD);
    resource.getContents().add(guessedPeriod);
    period = create(BuiltinKind.CONSTANT, BlockSettings.PERIOD);
    laplace.setName(LAPLACE);
    resource.getContents().add(laplace);
    for (SolverEntry solver : contributions.solvers()) {
      String name = solver.contribution().name();
      solvers.put(name, create(BuiltinKind.SOLVER, name));
    }
  }

  private void addFunctions(boolean yielding) {
    for (BuiltinFunction function : BuiltinFunction.values()) {
      if (function.yieldsToKernel() == yielding) {
        add(BuiltinKind.FUNCTION, function.word(), function.alias())
            .forEach(name -> functions.put(name, function));
      }
    }
  }

  /** Adds the spellings that are still free; only the first is offered in lists. */
  private List<Builtin> add(BuiltinKind kind, String... spellings) {
    List<Builtin> added = new ArrayList<>();
    for (String name : spellings) {
      if (!name.isEmpty() && !byName.containsKey(name)) {
        Builtin builtin = create(kind, name);
        byName.put(name, builtin);
        added.add(builtin);
      }
    }
    listed.addAll(added.subList(0, Math.min(1, added.size())));
    return added;
  }

  private Builtin create(BuiltinKind kind, String name) {
    Builtin builtin = SpecFactory.eINSTANCE.createBuiltin();
    builtin.setKind(kind);
    builtin.setName(name);
    resource.getContents().add(builtin);
    return builtin;
  }

  /** Returns the plug-ins' contributions behind the names. */
  public Contributions contributions() {
    return contributions;
  }

  /** Returns the function that a name of the kind FUNCTION stands for. */
  public BuiltinFunction function(Builtin name) {
    return Objects.requireNonNull(functions.get(name));
  }

  /** Returns the type of an analysis's setting; null for any other or an unknown one. */
  public AnalysisEntry.@Nullable Type typeOf(Setting setting) {
    if (!(setting.eContainer() instanceof AnalysisBlock analysis) || analysis.getKind() == null) {
      return null;
    }
    return contributions.analysis(analysis.getKind()).stream()
        .flatMap(entry -> entry.settings().stream())
        .filter(known -> known.name().equals(setting.getKey()))
        .map(AnalysisEntry.Setting::type)
        .findFirst()
        .orElse(null);
  }

  /** Returns the kernel that a name of the kind KERNEL stands for. */
  public KernelEntry kernel(Builtin name) {
    return contributions.kernel(name.getName()).orElseThrow();
  }

  /** Returns the unknown that a rotating solution has beside the states. */
  public Equation frequency() {
    return frequency;
  }

  /** Returns the unknown that an orbit has beside the states. */
  public Equation guessedPeriod() {
    return guessedPeriod;
  }

  /** Returns the name by which a line reads the period of the orbit. */
  public Builtin period() {
    return period;
  }

  /**
   * Returns the variable that the first argument of {@code transfer} has beside all other names.
   */
  public Variable laplace() {
    return laplace;
  }

  /** Returns whether a name of the kind CONSTANT is the imaginary unit. */
  public static boolean isImaginaryUnit(Builtin name) {
    return name.getName().equals("i");
  }

  /** Returns the value of any other name of the kind CONSTANT. */
  public static double constant(Builtin name) {
    return Set.of("pi", "π").contains(name.getName()) ? Math.PI : Double.POSITIVE_INFINITY;
  }

  @Nullable Builtin find(String name) {
    return byName.get(name);
  }

  List<Builtin> listed() {
    return listed;
  }

  Map<String, Builtin> solvers() {
    return solvers;
  }
}
