package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tauscope.core.study.Model;
import org.tauscope.core.system.DelayLine;
import org.tauscope.dsl.internal.program.Part;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.study.Blueprint;
import org.tauscope.dsl.internal.study.CompiledModel;
import org.tauscope.model.Declaration;
import org.tauscope.model.Expression;
import org.tauscope.model.KernelDefinition;
import org.tauscope.model.LineBlock;
import org.tauscope.model.Parameter;
import org.tauscope.model.SystemBlock;

/** Compiles the parameters, the system and the lines into a model. */
final class ModelCompiler {
  private final Compilation compilation;
  private final Workshop workshop;

  ModelCompiler(Compilation compilation) {
    this.compilation = compilation;
    workshop = compilation.workshop;
  }

  /**
   * Returns the model, after reporting the errors of all declarations if there are any.
   *
   * @param home the numbers of the spec itself, by name
   */
  Model compile(Map<String, Double> home) {
    int errors = workshop.report.errors();
    workshop.charge(workshop.spec.getDeclarations().size());
    List<Blueprint.Entry> entries = new ArrayList<>();
    for (Declaration declaration : workshop.spec.getDeclarations()) {
      if (declaration instanceof Parameter parameter) {
        workshop.attempt(parameter, () -> entries.add(entry(parameter, home)));
      } else if (declaration instanceof KernelDefinition definition) {
        workshop.attempt(definition, () -> compilation.kernels.define(definition));
      }
    }
    SystemBlock system = workshop.all(SystemBlock.class).get(0);
    Blueprint.Plant plant =
        workshop.attempt(system, () -> new PlantCompiler(compilation, system).compile());
    if (plant == null) {
      throw new Refusal();
    }
    List<Part<DelayLine>> lines = new ArrayList<>();
    for (LineBlock line : workshop.all(LineBlock.class)) {
      PlantCompiler.requireFewDelays(workshop, lines.size(), Place.ofHead(line), "lines");
      int n = plant.states().size();
      workshop.attempt(line, () -> lines.add(new LineCompiler(compilation, line).compile(n)));
    }
    if (workshop.report.errors() > errors) {
      throw new Refusal();
    }
    return new CompiledModel(
        new Blueprint(
            compilation.tape,
            List.copyOf(entries),
            plant,
            compilation.delays.list(lines),
            List.copyOf(compilation.guards)));
  }

  Blueprint.Entry entry(Parameter parameter, Map<String, Double> home) {
    String name = parameter.getName();
    Term term = compilation.parameters.term(parameter);
    Definitions definitions = compilation.parameters.definitions();
    if (term instanceof Term.Num number) {
      double value = home.getOrDefault(name, compilation.tape.value(number.slot()));
      return new Blueprint.NumberEntry(
          name, number.slot(), value, definitions.isAwayFromHome(parameter));
    }
    if (term instanceof Term.Mat matrix) {
      return new Blueprint.MatrixEntry(name, matrix.part());
    }
    if (term instanceof Term.Kernel kernel) {
      return new Blueprint.TextEntry(name, kernel.symbol().getName());
    }
    Expression delay = Objects.requireNonNull(definitions.of(parameter).expression());
    return new Blueprint.TextEntry(
        name, NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(delay)));
  }
}
