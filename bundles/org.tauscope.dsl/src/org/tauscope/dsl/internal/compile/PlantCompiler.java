package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.program.EquationSlots;
import org.tauscope.core.program.Part;
import org.tauscope.core.program.Plant;
import org.tauscope.core.program.Target;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.DelayedMatrix;
import org.tauscope.model.Equation;
import org.tauscope.model.Equilibrium;
import org.tauscope.model.Expression;
import org.tauscope.model.Guess;
import org.tauscope.model.Named;
import org.tauscope.model.Setting;
import org.tauscope.model.SystemBlock;

/** Compiles the system block. */
final class PlantCompiler {
  private final Compilation compilation;
  private final SystemBlock system;

  PlantCompiler(Compilation compilation, SystemBlock system) {
    this.compilation = compilation;
    this.system = system;
  }

  Plant compile() {
    List<Equation> equations = Trees.only(Equation.class, system.getStatements());
    Plant plant = equations.isEmpty() ? ofMatrices() : ofEquations(equations);
    if (plant.dependsOnTime(compilation.tape)
        && Trees.setting(system.getStatements(), "period") == null) {
      throw compilation.context.refuse(
          IssueCode.MISSING,
          Place.ofHead(system),
          "a coefficient depends on t, so the system must state its period, as in 'period = 2 * pi'");
    }
    return plant;
  }

  private Plant ofMatrices() {
    List<DelayedMatrix> written = Trees.only(DelayedMatrix.class, system.getStatements());
    Setting setting = Trees.setting(system.getStatements(), "A");
    Expression first = setting != null ? setting.getValue() : written.get(0).getMatrix();
    String role = setting != null ? "A" : "a delayed matrix";
    Term.Mat model = compilation.matrix(first, role);
    int n = model.rows();
    if (n != model.columns()) {
      throw compilation.mismatch(first, role + " must be square, with ';' between its rows", model);
    }
    Part<Matrix> a =
        setting != null
            ? square(compilation, first, "A", n)
            : compilation.matrices.constant(Matrix.identity(n).times(0));
    List<Plant.DelayedMatrixParts> terms = new ArrayList<>();
    for (DelayedMatrix term : written) {
      requireFewDelays(compilation.context, terms.size(), Place.ofHead(term), "delayed terms");
      Part<Matrix> matrix = square(compilation, term.getMatrix(), "a delayed matrix", n);
      Part<Delay> delay =
          compilation.kernels.delay(compilation.term(term.getDelay()), term.getDelay());
      terms.add(new Plant.DelayedMatrixParts(matrix, delay));
    }
    List<String> states = IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toList();
    return Plant.ofMatrices(states, a, terms, 0, compilation.time, period());
  }

  private Plant ofEquations(List<Equation> written) {
    int n = written.size();
    if (n > Limits.STATES) {
      throw compilation.context.refuse(
          IssueCode.LIMIT,
          Place.ofName(written.get(Limits.STATES)),
          "the system has " + n + " states; the limit is " + Limits.STATES);
    }
    States states = compilation.states;
    states.declare(written);
    int[] rates =
        written.stream()
            .mapToInt(equation -> compilation.number(equation.getValue(), "a right-hand side"))
            .toArray();
    int[] guess = new int[n];
    Arrays.fill(guess, compilation.recorder.constant(0));
    for (Equilibrium near : Trees.only(Equilibrium.class, system.getStatements())) {
      for (Guess given : near.getGuesses()) {
        guess[states.index(given.getState())] = compilation.number(given.getValue(), "a guess");
      }
    }
    List<String> names = written.stream().map(Named::getName).toList();
    compilation.context.charge(2L * (1 + states.lags().size()) * n * n);
    EquationSlots equations =
        new EquationSlots(
            names, List.of(), List.of(), states.lags(), states.readings(), rates, new int[0]);
    return Plant.ofEquations(
        compilation.parts, equations, new Target(guess, 0, null), compilation.time, period());
  }

  private int period() {
    Setting stated = Trees.setting(system.getStatements(), "period");
    if (stated == null) {
      return compilation.recorder.constant(Double.NaN);
    }
    int period = compilation.number(stated.getValue(), "the period");
    compilation.guards.add(
        compilation.checked(compilation.delays.periodGuard(period), stated.getValue()));
    return period;
  }

  /** Compiles a matrix that must be n×n and finite. */
  static Part<Matrix> square(Compilation compilation, Expression written, String role, int n) {
    Term term = compilation.term(written);
    Term.Mat matrix = compilation.asMatrix(term, written, role);
    if (matrix.rows() != n || matrix.columns() != n) {
      String advice = term instanceof Term.Num ? "; multiply it by identity(" + n + ")" : "";
      throw compilation.refuse(
          IssueCode.MISMATCH,
          written,
          "%s must be %s×%s like the system, but this is %s%s"
              .formatted(role, n, n, term.kind(), advice));
    }
    return compilation.checked(compilation.matrices.finite(matrix.part(), role), written);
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
