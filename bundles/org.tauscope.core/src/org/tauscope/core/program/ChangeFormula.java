package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/**
 * The numbers of a loop with their first and third derivatives along a way, on which the parameters
 * move straight and the equilibrium on a parabola. Immutable.
 *
 * <p>The inputs are the phase, then the value and the rate of each parameter, then the value and
 * two rates of each state, then the parameters that are held, then one for each of the {@link
 * #surfaces}. Each number has three outputs.
 */
final class ChangeFormula {
  /** What a number is to the loop. */
  enum Role {
    /** Every value will do. */
    UNLIMITED,
    /** Some values leave no loop. */
    LIMITED,
    /** It depends on the phase. */
    PHASED,
    /** It depends on the phase, and a phased number switches where it passes zero. */
    SURFACE,
    /** The same, where it passes any whole number. */
    STAIRCASE
  }

  final Formula formula;
  final List<Role> roles = new ArrayList<>();

  /** The arguments of the switches that read a moving state, of the same inputs. */
  final Formula surfaces;

  private final Recorder recorder;
  private final Tape tape;
  private final Derivatives derivatives;
  private final int phase;
  private final BitSet phased;
  private final BitSet moving;
  private final int[] movingStates;

  /** By its argument, the input that is 0 while such a switch is held, and otherwise 1. */
  private final Map<Integer, Integer> releases = new LinkedHashMap<>();

  private final IntStream.Builder outputs = IntStream.builder();

  /**
   * Writes the derivatives.
   *
   * @param states the slots that hold the equilibrium
   * @param statesMove whether the parameters move it
   * @throws Budget.ExhaustedException if they take too many operations
   */
  ChangeFormula(Program program, int[] free, int[] states, boolean statesMove, int[] held) {
    int[] live = statesMove ? Tape.join(free, states) : free;
    LoopNumbers numbers = new LoopNumbers(program, live);
    recorder = numbers.recorder;
    tape = recorder.tape();
    derivatives = new Derivatives(recorder);
    phase = numbers.phase;
    phased = tape.dependents(phase);
    moving = tape.dependents(live);
    movingStates = statesMove ? states : new int[0];
    IntStream.Builder inputs = IntStream.builder().add(phase);
    Map<Integer, Integer> atRest = new HashMap<>();
    for (int slot : free) {
      atRest.put(slot, recorder.input(Varies.SWEEP));
      inputs.add(slot).add(Objects.requireNonNull(atRest.get(slot)));
    }
    Arrays.stream(held).forEach(slot -> atRest.put(slot, recorder.constant(0)));
    Map<Integer, Integer> onWay = new HashMap<>(atRest);
    for (int slot : states) {
      int rate = recorder.input(Varies.SWEEP);
      int bend = recorder.input(Varies.SWEEP);
      inputs.add(slot).add(rate).add(bend);
      if (statesMove) {
        onWay.put(slot, rate);
        onWay.put(rate, bend);
      }
    }
    Arrays.stream(held).forEach(inputs::add);
    write(numbers.unlimited, Role.UNLIMITED, onWay);
    write(numbers.limited, Role.LIMITED, onWay);
    // Along the equilibrium its equations stay zero, so they are read at fixed states.
    write(numbers.steady, Role.UNLIMITED, atRest);
    releases.values().forEach(inputs::add);
    int[] all = inputs.build().toArray();
    formula = new Formula(tape, all, outputs.build().toArray());
    surfaces =
        new Formula(tape, all, releases.keySet().stream().mapToInt(Integer::intValue).toArray());
  }

  /** Writes some numbers, with those of their terms that a bound over all phases could hide. */
  private void write(BitSet numbers, Role role, Map<Integer, Integer> tangents) {
    Map<Integer, Role> wanted = new TreeMap<>();
    numbers.stream().forEach(slot -> wanted.put(slot, phased.get(slot) ? Role.PHASED : role));
    for (int slot : tape.sources(numbers.stream().toArray(), new BitSet()).stream().toArray()) {
      if (phased.get(slot) && moving.get(slot) && tape.op(slot) != Op.LEAF) {
        IntStream.of(tape.left(slot), tape.right(slot))
            .filter(operand -> !phased.get(operand))
            .forEach(operand -> wanted.putIfAbsent(operand, Role.UNLIMITED));
        switch (tape.op(slot)) {
          case SIGN, STEP, ABS -> wanted.put(tape.left(slot), Role.SURFACE);
          case FLOOR -> wanted.put(tape.left(slot), Role.STAIRCASE);
          case MIN, MAX ->
              wanted.put(
                  recorder.apply(Op.SUBTRACT, tape.left(slot), tape.right(slot)), Role.SURFACE);
          default -> {}
        }
      }
    }
    int[] values = wanted.keySet().stream().mapToInt(Integer::intValue).toArray();
    int[] first = along(values, tangents);
    int[] third = along(along(first, tangents), tangents);
    int k = 0;
    for (Role own : wanted.values()) {
      boolean parabola = recorder.isConstant(third[k], 0);
      boolean harmless = parabola && (own == Role.UNLIMITED || own == Role.PHASED);
      if (!harmless && !recorder.isConstant(first[k], 0)) {
        roles.add(own);
        outputs.add(values[k]).add(first[k]).add(third[k]);
      }
      k++;
    }
  }

  /**
   * A switch in time is no switch of the loop, so its branch is held, and its surface is watched. A
   * switch in the state can be held, for an equilibrium that moves along it.
   */
  private int[] along(int[] slots, Map<Integer, Integer> tangents) {
    Map<Integer, Integer> holding = new HashMap<>(tangents);
    BitSet used = tape.sources(slots, new BitSet());
    BitSet inTime = tape.dependents(phase);
    BitSet inState = tape.dependents(movingStates);
    for (int slot : used.stream().toArray()) {
      Op op = tape.op(slot);
      boolean sign = op == Op.SIGN || op == Op.STEP || op == Op.SIGN_SLOPE;
      if (inTime.get(slot) && (sign || op == Op.FLOOR || op == Op.FLOOR_SLOPE)) {
        holding.put(slot, recorder.constant(0));
      } else if (inState.get(slot) && sign) {
        int argument = tape.left(slot);
        int release = releases.computeIfAbsent(argument, key -> recorder.input(Varies.BRANCH));
        holding.put(
            slot, recorder.apply(Op.CHAIN, release, recorder.apply(Op.SIGN_SLOPE, argument)));
      }
    }
    return derivatives.along(slots, holding);
  }
}
