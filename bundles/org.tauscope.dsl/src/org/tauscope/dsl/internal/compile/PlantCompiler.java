package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.program.EquationSlots;
import org.tauscope.core.program.Part;
import org.tauscope.core.program.Plant;
import org.tauscope.core.program.Target;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.DelayedMatrix;
import org.tauscope.model.Expression;
import org.tauscope.model.Setting;
import org.tauscope.model.SystemBlock;

/** Compiles the system block. */
final class PlantCompiler {
  private static final String DELAYED = "a delayed matrix";

  private final Compilation compilation;
  private final SystemBlock system;
  private @Nullable StateLayout layout;

  PlantCompiler(Compilation compilation, SystemBlock system) {
    this.compilation = compilation;
    this.system = system;
  }

  Plant compile() {
    return Trees.hasEquations(system) ? ofEquations() : ofMatrices();
  }

  /** Returns the states of the plant that was compiled. */
  StateLayout layout() {
    return Objects.requireNonNull(layout);
  }

  private Plant ofMatrices() {
    compilation.states.terms.outputs(system);
    List<DelayedMatrix> written = Trees.only(DelayedMatrix.class, system.getStatements());
    Setting setting = Trees.setting(system.getStatements(), BlockSettings.MATRIX);
    Map<Expression, Term> matrices = new LinkedHashMap<>();
    if (setting != null) {
      matrices.put(setting.getValue(), compilation.term(setting.getValue()));
    }
    for (DelayedMatrix term : written) {
      requireFewDelays(
          compilation.context, written.indexOf(term), Place.ofHead(term), "delayed terms");
      matrices.put(term.getMatrix(), compilation.term(term.getMatrix()));
    }
    StateLayout states = layoutOf(matrices, setting != null ? BlockSettings.MATRIX : DELAYED);
    layout = states;
    BiFunction<Expression, String, Part<Matrix>> square =
        (matrix, role) ->
            new StateMatrices(compilation, states, matrix, role)
                .of(Objects.requireNonNull(matrices.get(matrix)));
    Part<Matrix> a =
        setting != null
            ? square.apply(setting.getValue(), BlockSettings.MATRIX)
            : compilation.matrices.constant(Matrix.identity(states.size()).times(0));
    List<Plant.DelayedMatrixParts> terms = new ArrayList<>();
    for (DelayedMatrix term : written) {
      Part<Matrix> matrix = square.apply(term.getMatrix(), DELAYED);
      Part<Delay> delay =
          compilation.kernels.delay(compilation.term(term.getDelay()), term.getDelay());
      terms.add(new Plant.DelayedMatrixParts(matrix, delay));
    }
    return Plant.ofMatrices(states.names(), a, terms, trivial(), compilation.time, period());
  }

  /** The first matrix gives the size, and any complex one makes all states complex. */
  private StateLayout layoutOf(Map<Expression, Term> matrices, String role) {
    Map.Entry<Expression, Term> first = matrices.entrySet().iterator().next();
    Term.Mat model =
        compilation.asMatrix(ComplexMatrices.re(first.getValue()), first.getKey(), role);
    int n = model.rows();
    if (n != model.columns()) {
      throw compilation.mismatch(
          first.getKey(), role + " must be square, with ';' between its rows", model);
    }
    BitSet complex = new BitSet();
    complex.set(0, n, matrices.values().stream().anyMatch(Term::isComplex));
    if (n + complex.cardinality() > Limits.STATES) {
      throw compilation.context.refuse(
          IssueCode.LIMIT,
          Place.ofHead(first.getKey()),
          "the limit is " + Limits.STATES + " states, and a complex one counts twice");
    }
    return new StateLayout(IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toList(), complex);
  }

  private Plant ofEquations() {
    EquationSlots equations = new EquationsCompiler(compilation, system).compile();
    layout = compilation.states.layout;
    Target target = new TargetCompiler(compilation, system).compile(equations, trivial());
    return Plant.ofEquations(compilation.parts, equations, target, compilation.time, period());
  }

  private int trivial() {
    Setting stated = Trees.setting(system.getStatements(), BlockSettings.TRIVIAL);
    if (stated == null) {
      return 0;
    }
    String role = "the number of trivial roots";
    Expression value = stated.getValue();
    int count =
        compilation.size(
            compilation.steady(compilation.number(value, role), value, role), value, role, 0);
    if (count > layout().total()) {
      throw compilation.refuse(
          IssueCode.INVALID_VALUE,
          value,
          role + " is at most that of the states, " + layout().total());
    }
    return count;
  }

  private int period() {
    Setting stated = Trees.setting(system.getStatements(), BlockSettings.PERIOD);
    if (stated == null) {
      return compilation.recorder.constant(Double.NaN);
    }
    int period = compilation.number(stated.getValue(), "the period");
    compilation.steady(period, stated.getValue(), "the period");
    compilation.guards.add(
        compilation.checked(compilation.delays.periodGuard(period), stated.getValue()));
    return period;
  }

  static void requireFewDelays(CompilerContext context, int earlier, Place place, String things) {
    if (earlier >= Limits.DELAYS) {
      throw context.refuse(
          IssueCode.LIMIT,
          place,
          "there are too many %s; the limit is %s, so join some in a density"
              .formatted(things, Limits.DELAYS));
    }
  }
}
