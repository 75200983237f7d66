package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tauscope.core.program.Part;
import org.tauscope.core.program.Plant;
import org.tauscope.core.program.Program;
import org.tauscope.core.study.Model;
import org.tauscope.core.system.DelayLine;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.model.Declaration;
import org.tauscope.model.Expression;
import org.tauscope.model.KernelDefinition;
import org.tauscope.model.LineBlock;
import org.tauscope.model.Parameter;
import org.tauscope.model.SystemBlock;

/** Compiles the parameters, the system and the lines into a model. */
final class ModelCompiler {
  private final Compilation compilation;
  private final CompilerContext context;
  private StateLayout layout = new StateLayout(List.of(), new BitSet());

  ModelCompiler(Compilation compilation) {
    this.compilation = compilation;
    context = compilation.context;
  }

  /**
   * Returns the model, after reporting the errors of all declarations if there are any.
   *
   * @param home the numbers of the spec itself, by name
   */
  Model compile(Map<String, Double> home) {
    int errors = context.report.errors();
    context.charge(context.spec.getDeclarations().size());
    List<Program.Entry> entries = new ArrayList<>();
    for (Declaration declaration : context.spec.getDeclarations()) {
      if (declaration instanceof Parameter parameter) {
        context.attempt(parameter, () -> entries.add(entry(parameter, home)));
      } else if (declaration instanceof KernelDefinition definition) {
        context.attempt(definition, () -> compilation.kernels.define(definition));
      }
    }
    SystemBlock system = context.all(SystemBlock.class).get(0);
    PlantCompiler plants = new PlantCompiler(compilation, system);
    Plant plant = context.attempt(system, plants::compile);
    if (plant == null) {
      throw new CompileAbort();
    }
    layout = plants.layout();
    List<Part<DelayLine>> lines = new ArrayList<>();
    for (LineBlock line : context.all(LineBlock.class)) {
      PlantCompiler.requireFewDelays(context, lines.size(), Place.ofHead(line), "lines");

      context.attempt(line, () -> lines.add(new LineCompiler(compilation, line).compile(layout)));
    }
    if (context.report.errors() > errors) {
      throw new CompileAbort();
    }
    return new Program(
            compilation.tape,
            List.copyOf(entries),
            plant,
            compilation.delays.list(lines),
            List.copyOf(compilation.guards))
        .model();
  }

  /** Returns the states of the model that was compiled. */
  StateLayout layout() {
    return layout;
  }

  Program.Entry entry(Parameter parameter, Map<String, Double> home) {
    String name = parameter.getName();
    Term term = compilation.parameters.term(parameter);
    Definitions definitions = compilation.parameters.definitions();
    if (term instanceof Term.Num number) {
      double value = home.getOrDefault(name, compilation.tape.value(number.slot()));
      return new Program.NumberEntry(
          name, number.slot(), value, definitions.isAwayFromHome(parameter));
    }
    if (term instanceof Term.Mat matrix) {
      return new Program.MatrixEntry(name, matrix.part());
    }
    if (term instanceof Term.Kernel kernel) {
      return new Program.TextEntry(name, kernel.symbol().getName());
    }
    Expression written = Objects.requireNonNull(definitions.of(parameter).expression());
    return new Program.TextEntry(
        name, NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(written)));
  }
}
