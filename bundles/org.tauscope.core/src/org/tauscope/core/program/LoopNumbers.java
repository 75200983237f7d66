package org.tauscope.core.program;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/**
 * All numbers that a program's loop is made of, as slots of a copy of its tape. The time, and the
 * argument of each waveform and density, are written through one input that runs from 0 to 1.
 */
final class LoopNumbers {
  final Recorder recorder;

  /** The input that runs once through the period, or through the range of an argument. */
  final int phase;

  /** The entries of matrices, the gains, and the values of waveforms and densities. */
  final BitSet unlimited = new BitSet();

  /** The numbers that not every value suits: arguments of kernels, latencies, the period. */
  final BitSet limited = new BitSet();

  /** The equations of the equilibrium, and its guess. */
  final BitSet steady = new BitSet();

  private final Derivatives derivatives;
  private final BitSet live;
  private final Map<Integer, Integer> inTime;
  private final Map<Part<?>, Boolean> moving = new HashMap<>();

  /**
   * Collects the numbers that depend on some slots.
   *
   * @throws Budget.ExhaustedException if the matrices take too many operations
   */
  LoopNumbers(Program program, int[] liveSlots) {
    Plant plant = program.plant();
    recorder = Recorder.extending(program.tape());
    derivatives = new Derivatives(recorder);
    phase = recorder.input(Varies.ARGUMENT);
    inTime = Map.of(plant.time, recorder.apply(Op.MULTIPLY, phase, plant.period));
    live = program.tape().dependents(liveSlots);
    if (live.get(plant.period)) {
      live.or(program.tape().dependents(plant.time));
    }
    MatrixExpansion expansion = MatrixExpansion.inPlace(recorder);
    Deque<Part<?>> waiting = new ArrayDeque<>(program.guards());
    waiting.addAll(plant.linkParts());
    for (Part<?> line : program.lines().inputs()) {
      // A line's first number is its gain, for which every value will do.
      add(unlimited, line.slots()[0]);
      add(limited, Arrays.copyOfRange(line.slots(), 1, line.slots().length));
      waiting.addAll(line.inputs());
    }
    Set<Part<?>> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      Part<?> part = waiting.pop();
      if (!seen.add(part) || !moves(part)) {
        continue;
      }
      Function<MatrixExpansion, SlotMatrix> entries = part.entries();
      if (entries != null) {
        add(unlimited, entries.apply(expansion).slots());
      } else {
        add(limited, part.slots());
        addShape(part.shape());
        waiting.addAll(part.inputs());
      }
    }
    if (plant.steady != null) {
      add(steady, plant.steady.neededSlots());
    }
  }

  private void add(BitSet numbers, int... slots) {
    numbers.or(Tape.setOf(derivatives.substitute(slots, inTime)));
  }

  private void addShape(Part.@Nullable Shape shape) {
    if (shape != null) {
      int width = recorder.apply(Op.SUBTRACT, shape.to(), shape.from());
      int place = recorder.apply(Op.ADD, shape.from(), recorder.apply(Op.MULTIPLY, phase, width));
      add(
          unlimited,
          derivatives.substitute(new int[] {shape.value()}, Map.of(shape.variable(), place)));
    }
  }

  private boolean moves(Part<?> part) {
    return MatrixExpansion.moves(part, live, moving);
  }
}
