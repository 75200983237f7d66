package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Study;
import org.tauscope.core.study.Value;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Equilibrium;
import org.tauscope.model.Parameter;
import org.tauscope.model.Spec;
import org.tauscope.model.SystemBlock;

/** Compiles a spec that has passed the rules. */
public final class StudyCompiler {
  private final Spec spec;
  private final Builtins builtins;
  private final Definitions written;
  private final String circumstance;

  /** Creates the compiler; the overrides are only named in messages. */
  public StudyCompiler(
      Spec spec, Builtins builtins, Definitions definitions, List<String> overrides) {
    this.spec = spec;
    this.builtins = builtins;
    written = definitions.asHome();
    circumstance = overrides.isEmpty() ? "" : " (with " + String.join(", ", overrides) + ")";
  }

  /** Returns the study with some parameters set to numbers, or null after reporting why not. */
  public @Nullable Study compile(Map<String, Double> values, Report report) {
    CompilerContext context = new CompilerContext(spec, builtins, report, values.isEmpty());
    return context.attempt(spec, () -> study(context, values));
  }

  private Study study(CompilerContext context, Map<String, Double> values) {
    Compilation compilation = new Compilation(context, written, Set.of());
    Model model = new ModelCompiler(compilation).compile(Map.of());
    Map<String, Double> home = new HashMap<>();
    for (Binding binding : model.parameters()) {
      if (binding.value() instanceof Value.Scalar scalar) {
        home.put(binding.name(), scalar.value());
      }
    }
    Definitions definitions = written;
    for (Parameter parameter : context.all(Parameter.class)) {
      Double value = values.get(parameter.getName());
      definitions = value == null ? definitions : definitions.with(parameter, value);
    }
    if (!values.isEmpty()) {
      compilation = new Compilation(context, definitions, Set.of());
      model = new ModelCompiler(compilation).compile(home);
    }
    if (context.checksValues) {
      requireSystem(compilation, model);
    }
    List<AnalysisRequest> requests = new ArrayList<>();
    for (AnalysisBlock analysis : context.all(AnalysisBlock.class)) {
      AnalysisCompiler compiler = new AnalysisCompiler(context, analysis, definitions, home);
      context.attempt(analysis, () -> requests.add(compiler.compile()));
    }
    return new Study(model, requests);
  }

  /** A spec that only follows trajectories needs no equilibrium. */
  private void requireSystem(Compilation compilation, Model model) {
    CompilerContext context = compilation.context;
    List<AnalysisBlock> analyses = context.all(AnalysisBlock.class);
    boolean needed =
        analyses.isEmpty()
            || analyses.stream().anyMatch(block -> AnalysisCompiler.linearises(builtins, block));
    Compilation.Fault fault = compilation.fault();
    if (fault == null && needed) {
      fault = linearisationFault(context, model);
    }
    if (fault != null) {
      boolean inSpec = EcoreUtil.getRootContainer(fault.place().element()).equals(spec);
      throw context.refuse(
          IssueCode.INVALID_VALUE, fault.place(), fault.message() + (inSpec ? circumstance : ""));
    }
  }

  static Compilation.@Nullable Fault linearisationFault(CompilerContext context, Model model) {
    try {
      model.loops(List.of(), Cancellation.NEVER).at();
      return null;
    } catch (InvalidSystemException | AnalysisException invalid) {
      SystemBlock system = context.all(SystemBlock.class).get(0);
      List<Equilibrium> guesses = Trees.only(Equilibrium.class, system.getStatements());
      return new Compilation.Fault(
          Place.ofHead(guesses.isEmpty() ? system : guesses.get(0)),
          String.valueOf(invalid.getMessage()));
    }
  }
}
