package org.tauscope.dsl.internal.compile;

import java.util.Arrays;
import java.util.List;
import org.tauscope.core.program.EquationSlots;
import org.tauscope.core.program.Target;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Equation;
import org.tauscope.model.Equilibrium;
import org.tauscope.model.Expression;
import org.tauscope.model.Guess;
import org.tauscope.model.LineBlock;
import org.tauscope.model.PeriodicSolution;
import org.tauscope.model.RotatingSolution;
import org.tauscope.model.SystemBlock;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/** Compiles the guess for the equilibrium, rotating solution or orbit of some equations. */
final class TargetCompiler {
  private final Compilation compilation;
  private final SystemBlock system;
  private final States states;

  TargetCompiler(Compilation compilation, SystemBlock system) {
    this.compilation = compilation;
    this.system = system;
    states = compilation.states;
  }

  Target compile(EquationSlots equations, int trivial) {
    List<PeriodicSolution> orbits = Trees.only(PeriodicSolution.class, system.getStatements());
    if (!orbits.isEmpty()) {
      if (states.signals.recurs || !equations.inputs().isEmpty()) {
        throw refuse(
            orbits.get(0),
            "an orbit needs equations without inputs, neutral terms and difference equations");
      }
      return orbit(orbits, trivial);
    }
    int frequency = compilation.recorder.constant(0);
    int[] guess = new int[states.layout.total()];
    Arrays.fill(guess, frequency);
    for (Equilibrium near : Trees.only(Equilibrium.class, system.getStatements())) {
      for (Guess given : near.getGuesses()) {
        if (given.getState().equals(compilation.context.builtins.frequency())) {
          String role = "the frequency";
          frequency =
              compilation.steady(
                  compilation.number(given.getValue(), role), given.getValue(), role);
        } else {
          put(given, guess);
        }
      }
    }
    List<RotatingSolution> rotating = Trees.only(RotatingSolution.class, system.getStatements());
    if (rotating.isEmpty()) {
      return new Target(guess, trivial, null);
    }
    requireRotation(rotating.get(0), equations, guess);
    List<Target.FixedLine> lines =
        compilation.context.all(LineBlock.class).stream()
            .map(line -> new LineCompiler(compilation, line).fixed(states.layout))
            .toList();
    return new Target(
        guess, trivial, new Target.Rotation(states.layout.turning(), frequency, lines));
  }

  private Target orbit(List<PeriodicSolution> statements, int trivial) {
    if (trivial > 0) {
      throw refuse(
          statements.get(0),
          "with a conserved quantity or a symmetry, orbits come in families and none can be singled out;"
              + " use it to remove a state, and leave out 'trivial'");
    }
    int n = states.layout.total();
    int[] guess = new int[n + 1];
    Arrays.fill(guess, compilation.recorder.constant(Double.NaN));
    for (PeriodicSolution near : statements) {
      for (Guess given : near.getGuesses()) {
        if (given.getState().equals(compilation.context.builtins.guessedPeriod())) {
          Expression value = given.getValue();
          guess[n] =
              compilation.steady(compilation.number(value, "the period"), value, "the period");
          compilation.checked(compilation.delays.periodGuard(guess[n]), value);
        } else {
          put(given, guess);
        }
      }
    }
    int[] origin = new int[n];
    Arrays.fill(origin, compilation.recorder.constant(0));
    return new Target(
        origin,
        0,
        null,
        new Target.Orbit(
            guess, compilation.orbitPeriod(), compilation.context.builtins.contributions()));
  }

  private void put(Guess given, int[] guess) {
    Equation equation = given.getState();
    int derivative = Trees.order(given.getPrimes());
    if (derivative >= States.order(equation)) {
      throw compilation.context.refuse(
          IssueCode.MISPLACED,
          Place.ofName(given),
          "%s%s is no state, since only derivatives below an equation's own order are"
              .formatted(equation.getName(), "'".repeat(derivative)));
    }
    Expression value = given.getValue();
    Term term = compilation.scalar(value, "a guess");
    Term.Complex parts = new ComplexNumbers(compilation, value).of(term);
    compilation.steady(parts.re(), value, "a guess");
    compilation.steady(parts.im(), value, "a guess");
    states.layout.put(states.index(equation, derivative), term, guess, compilation, value);
  }

  private void requireRotation(RotatingSolution rotating, EquationSlots equations, int[] guess) {
    List<Integer> turning = states.layout.turning();
    if (turning.isEmpty()) {
      throw refuse(rotating, "only complex states rotate, but all equations here are real");
    }
    Recorder recorder = compilation.recorder;
    if (turning.stream()
        .allMatch(k -> recorder.isConstant(guess[k], 0) && recorder.isConstant(guess[k + 1], 0))) {
      String first = states.layout.names().get(turning.get(0)).replaceFirst("\\.re$", "");
      throw refuse(
          rotating, "a rotating solution needs a guess of its size, such as " + first + " = 1");
    }
    for (EquationSlots.Lag lag : equations.lags()) {
      if (lag.slot() < 0) {
        throw refuse(
            rotating,
            "a rotating solution needs delays without kernels, but %s has one"
                .formatted(Words.quote(lag.text())));
      }
    }
    if (!equations.algebraic().isEmpty()
        || !equations.inputs().isEmpty()
        || states.layout.total() > states.layout.size()) {
      throw refuse(
          rotating,
          "a rotating solution needs equations without inputs, blocks, neutral terms and difference equations");
    }
    int[] moving =
        Tape.join(
            equations.values(),
            equations.lags().stream().mapToInt(EquationSlots.Lag::slot).toArray());
    if (Arrays.stream(moving).anyMatch(slot -> compilation.tape.varies(slot, Varies.TIME))) {
      throw refuse(rotating, "a rotating solution needs equations that do not depend on t");
    }
  }

  private CompileAbort refuse(Equilibrium guess, String message) {
    return compilation.context.refuse(IssueCode.UNSUPPORTED, Place.ofHead(guess), message);
  }
}
