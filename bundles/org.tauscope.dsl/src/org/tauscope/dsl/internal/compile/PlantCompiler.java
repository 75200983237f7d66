package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.equilibrium.Equations;
import org.tauscope.dsl.internal.program.Part;
import org.tauscope.dsl.internal.program.Varies;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.study.Blueprint;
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
  private final List<Part<DelayedTerm>> terms = new ArrayList<>();
  private final List<Part<Delay>> delays = new ArrayList<>();

  PlantCompiler(Compilation compilation, SystemBlock system) {
    this.compilation = compilation;
    this.system = system;
  }

  Blueprint.Plant compile() {
    List<Equation> equations = Trees.only(Equation.class, system.getStatements());
    return equations.isEmpty() ? ofMatrices() : ofEquations(equations);
  }

  private Blueprint.Plant ofMatrices() {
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
    for (DelayedMatrix term : written) {
      requireFewDelays(compilation.workshop, terms.size(), Place.ofHead(term), "delayed terms");
      Part<Matrix> matrix = square(compilation, term.getMatrix(), "a delayed matrix", n);
      add(matrix, compilation.kernels.delay(compilation.term(term.getDelay()), term.getDelay()));
    }
    List<String> states = IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toList();
    boolean timed = a.varies(Varies.TIME) || terms.stream().anyMatch(t -> t.varies(Varies.TIME));
    return plant(states, a, timed, null);
  }

  private Blueprint.Plant ofEquations(List<Equation> written) {
    int n = written.size();
    if (n > Limits.STATES) {
      throw compilation.workshop.refuse(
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
    int[][] inputs = states.inputs();
    compilation.workshop.charge(2L * inputs.length * n * n);
    Equations equations =
        new Equations(compilation.recorder, names, compilation.time, inputs, rates, guess);
    List<Part<Delay>> behind = states.delays();
    for (int k = 0; k < behind.size(); k++) {
      add(slopes(equations, k + 1, n), behind.get(k));
    }
    boolean timed = Arrays.stream(rates).anyMatch(r -> compilation.tape.varies(r, Varies.TIME));
    return plant(names, slopes(equations, 0, n), timed, equations);
  }

  private Part<Matrix> slopes(Equations equations, int copy, int n) {
    return compilation.matrices.finite(
        compilation.matrices.of(n, n, equations.slopes(copy)), "the linearisation");
  }

  private void add(Part<Matrix> matrix, Part<Delay> delay) {
    terms.add(compilation.delays.term(matrix, delay));
    delays.add(delay);
  }

  private Blueprint.Plant plant(
      List<String> states, Part<Matrix> a, boolean timed, @Nullable Equations equations) {
    Setting stated = Trees.setting(system.getStatements(), "period");
    if (timed && stated == null) {
      throw compilation.workshop.refuse(
          IssueCode.MISSING,
          Place.ofHead(system),
          "a coefficient depends on t, so the system must state its period, as in 'period = 2 * pi'");
    }
    int period = compilation.recorder.constant(1);
    if (stated != null) {
      period = compilation.number(stated.getValue(), "the period");
      compilation.guards.add(
          compilation.checked(compilation.delays.periodGuard(period), stated.getValue()));
    }
    return new Blueprint.Plant(
        states,
        a,
        compilation.delays.list(terms),
        compilation.delays.list(delays),
        compilation.time,
        period,
        equations);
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

  static void requireFewDelays(Workshop workshop, int earlier, Place place, String things) {
    if (earlier >= Limits.DELAYS) {
      throw workshop.refuse(
          IssueCode.LIMIT,
          place,
          "there are too many %s; the limit is %s, so join some in a density"
              .formatted(things, Limits.DELAYS));
    }
  }
}
