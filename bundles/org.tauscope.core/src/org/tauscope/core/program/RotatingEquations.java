package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.Equations;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/**
 * Records a plant's equations in the frame that turns with a rotating solution, where that solution
 * rests. With z = exp(iωt) w, a delayed z(t - τ) becomes exp(-iωτ) w(t - τ), and w' gains -iωw. The
 * frequency ω is one more unknown, and its equation keeps the phase nearest to that of the guess.
 */
final class RotatingEquations {
  private static final double ASYMMETRY = 1e-9;

  /** The symmetry is checked all round, since a switch may break it in one sector only. */
  private static final int ANGLES = 12;

  /** An amplitude below this share of its guess is zero. */
  private static final double VANISHED = 1e-10;

  private final Parts parts;
  private final Recorder recorder;
  private final EquationSlots fixed;
  private final Target.Rotation rotation;
  private final int[] present;
  private final int frequency;

  /** Each delay needs its value in a slot, and both parts of a complex state are read together. */
  RotatingEquations(Parts parts, EquationSlots fixed, Target.Rotation rotation) {
    this.parts = parts;
    this.fixed = fixed;
    this.rotation = rotation;
    recorder = parts.recorder();
    present = Arrays.copyOf(fixed.argumentSlots(), fixed.states().size());
    frequency = recorder.input(Varies.STATE);
  }

  EquationSlots equations(int[] guess) {
    Derivatives derivatives = new Derivatives(recorder);
    Map<Integer, Integer> turned = new HashMap<>();
    List<EquationSlots.Lag> lags = new ArrayList<>();
    for (EquationSlots.Lag lag : fixed.lags()) {
      int value = derivatives.substitute(new int[] {lag.slot()}, turned)[0];
      int[] behind = new int[present.length];
      Arrays.fill(behind, recorder.constant(0));
      List<EquationSlots.Reading> readings =
          fixed.arguments().stream().filter(r -> r.delay() == lags.size()).toList();
      readings.forEach(reading -> behind[reading.signal()] = reading.slot());
      int[] back = turnedBack(behind, value);
      readings.forEach(reading -> turned.put(reading.slot(), back[reading.signal()]));
      lags.add(new EquationSlots.Lag(lag.text(), lag.delay(), value));
    }
    int[] values =
        Arrays.copyOf(derivatives.substitute(fixed.values(), turned), present.length + 1);
    int phase = recorder.constant(0);
    for (int k : rotation.turning()) {
      values[k] = recorder.apply(Op.ADD, values[k], times(frequency, present[k + 1]));
      values[k + 1] = recorder.apply(Op.SUBTRACT, values[k + 1], times(frequency, present[k]));
      int cross =
          recorder.apply(
              Op.SUBTRACT, times(guess[k], present[k + 1]), times(guess[k + 1], present[k]));
      phase = recorder.apply(Op.ADD, phase, cross);
    }
    values[present.length] = phase;
    List<EquationSlots.Reading> arguments = new ArrayList<>(fixed.arguments());
    arguments.add(
        present.length, new EquationSlots.Reading(present.length, Equations.PRESENT, frequency));
    List<String> names = Stream.concat(fixed.states().stream(), Stream.of("frequency")).toList();
    return new EquationSlots(names, List.of(), List.of(), lags, arguments, values, new int[0]);
  }

  /** Returns the slots of the lines' force on the rotating solution. */
  int[] force() {
    MatrixExpansion expansion = MatrixExpansion.inPlace(recorder);
    SlotMatrix force = new SlotMatrix(present.length, 1);
    for (Target.FixedLine line : rotation.lines()) {
      int[] late = turnedBack(present, line.latency());
      int[] delayed = turnedBack(present, recorder.apply(Op.ADD, line.latency(), line.delay()));
      int[] signal = new int[present.length];
      Arrays.setAll(
          signal, i -> times(line.gain(), recorder.apply(Op.SUBTRACT, delayed[i], late[i])));
      expansion
          .product(expansion.of(line.coupling()), expansion.dense(signal.length, 1, signal))
          .forEach((i, j, slot) -> force.add(recorder, i, 0, slot));
    }
    return IntStream.range(0, present.length).map(i -> force.get(recorder, i, 0)).toArray();
  }

  private int[] turnedBack(int[] state, int lag) {
    int cos = recorder.apply(Op.COS, times(frequency, lag));
    int sin = recorder.apply(Op.SIN, times(frequency, lag));
    int[] turned = state.clone();
    for (int k : rotation.turning()) {
      turned[k] = recorder.apply(Op.ADD, times(cos, state[k]), times(sin, state[k + 1]));
      turned[k + 1] = recorder.apply(Op.SUBTRACT, times(cos, state[k + 1]), times(sin, state[k]));
    }
    return turned;
  }

  private int times(int a, int b) {
    return recorder.apply(Op.MULTIPLY, a, b);
  }

  /**
   * Zero solves the turning equations at any frequency, but has no root that the turning causes.
   */
  static void requireAmplitude(
      Target.Rotation rotation, List<Double> state, IntToDoubleFunction guess) {
    double amplitude = 0;
    double guessed = 0;
    for (int k : rotation.turning()) {
      amplitude += Math.hypot(state.get(k), state.get(k + 1));
      guessed += Math.hypot(guess.applyAsDouble(k), guess.applyAsDouble(k + 1));
    }
    if (amplitude <= VANISHED * guessed) {
      throw new InvalidSystemException(
          "no rotating solution was found, only the one on which all complex states are 0; give a closer guess after 'rotating near', or use 'equilibrium near'");
    }
  }

  /** Returns a guard that gives no system unless turning all complex states turns their rates. */
  Part<Double> symmetryGuard(int[] guess) {
    Formula formula =
        new Formula(
            recorder.tape(),
            fixed.argumentSlots(),
            Tape.join(fixed.values(), fixed.variableLags()));
    return parts.part(
        Tape.join(formula.captured(), guess),
        List.of(),
        frame -> {
          for (int k = 0; k < ANGLES; k++) {
            requireSymmetry(formula, frame.numbers(), guess, 0.3 + 2 * Math.PI * k / ANGLES);
          }
          return 0.0;
        });
  }

  private void requireSymmetry(Formula formula, double[] numbers, int[] guess, double angle) {
    double[] plain = formula.bind(numbers);
    List<EquationSlots.Reading> arguments = fixed.arguments();
    for (int a = 0; a < arguments.size(); a++) {
      int signal = arguments.get(a).signal();
      int first = rotation.turning().contains(signal - 1) ? signal - 1 : signal;
      double size =
          Math.abs(numbers[guess[first]])
              + (rotation.turning().contains(first) ? Math.abs(numbers[guess[first + 1]]) : 0);
      // Unequal offsets, so that no term vanishes by chance.
      plain[a] =
          numbers[guess[signal]]
              + (0.05 + 0.1 * ((a + angle) * Math.sqrt(2) % 1)) * (size > 0 ? size : 0.1);
    }
    double[] turned = plain.clone();
    for (int a = 0; a < arguments.size(); a++) {
      if (rotation.turning().contains(arguments.get(a).signal())) {
        turned[a] = Math.cos(angle) * plain[a] - Math.sin(angle) * plain[a + 1];
        turned[a + 1] = Math.sin(angle) * plain[a] + Math.cos(angle) * plain[a + 1];
      }
    }
    formula.run(plain);
    formula.run(turned);
    double[] sizes = plain.clone();
    formula.magnitudes(plain, sizes);
    for (int i = 0; i < formula.outputs(); i++) {
      int other =
          rotation.turning().contains(i) ? i + 1 : rotation.turning().contains(i - 1) ? i - 1 : i;
      double expected =
          other == i
              ? formula.output(plain, i)
              : Math.cos(angle) * formula.output(plain, i)
                  + (i - other) * Math.sin(angle) * formula.output(plain, other);
      if (Math.abs(formula.output(turned, i) - expected)
          > ASYMMETRY * (formula.output(sizes, i) + formula.output(sizes, other))) {
        String subject =
            i < present.length ? "the equation of '" + fixed.states().get(i) + "'" : "a delay";
        throw new InvalidSystemException(
            subject
                + " changes when all complex states are turned by one angle, so there is no rotating solution; use 'equilibrium near'");
      }
    }
  }
}
