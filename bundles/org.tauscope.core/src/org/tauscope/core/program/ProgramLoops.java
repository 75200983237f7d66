package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.orbit.OrbitLoops;
import org.tauscope.numerics.expression.Tape;

/**
 * The closed loops of a program as some parameters and the orbit's period change. The equations are
 * made anew only when a parameter that they read has changed. One thread uses an instance.
 */
final class ProgramLoops {
  private static final long PERIOD = 1L << 62;

  private final Program program;
  private final EquationSlots slots;
  private final Target.Orbit target;
  private final int[] moved;
  private final Frame frame;
  private final Schedule schedule;
  private final long plantMask;
  private final long linesMask;
  private long pending = Schedule.FIRST;
  private @Nullable Equations equations;

  /** Takes the slots of the parameters that are set apart from their definitions. */
  ProgramLoops(Program program, int[] moved) {
    this.program = program;
    this.moved = moved;
    Plant plant = program.plant();
    slots = Objects.requireNonNull(plant.equations);
    target = Objects.requireNonNull(plant.orbit());
    frame = new Frame(program.tape().values());
    Map<Integer, Long> inputs = new HashMap<>(Map.of(target.period(), PERIOD));
    IntStream.range(0, moved.length).forEach(k -> inputs.put(moved[k], Schedule.bit(k)));
    int[] read = Tape.join(new int[] {plant.period}, slots.results());
    List<Part<?>> parts = new ArrayList<>(slots.kernels());
    parts.add(program.lines());
    schedule = new Schedule(program.tape(), inputs, Tape.join(read, target.guess()), parts);
    plantMask =
        slots.kernels().stream()
            .mapToLong(schedule::maskOf)
            .reduce(schedule.maskOf(read), (a, b) -> a | b);
    linesMask = schedule.maskOf(program.lines());
  }

  boolean movesPlant(int parameter) {
    return (plantMask & Schedule.bit(parameter)) != 0;
  }

  boolean movesLines(int parameter) {
    return (linesMask & Schedule.bit(parameter)) != 0;
  }

  /** Returns the guess of each state and then of the period, at some values of the parameters. */
  List<Double> guess(double[] values) {
    set(values);
    schedule.runSlots(frame, pending);
    return Arrays.stream(target.guess()).mapToObj(slot -> frame.numbers()[slot]).toList();
  }

  /** Returns the loop at some values of the parameters. */
  ClosedLoop at(double[] values, double period) {
    set(values);
    pending |= frame.set(target.period(), period) ? PERIOD : 0;
    schedule.run(frame, pending);
    if (equations == null || (pending & plantMask) != 0) {
      Set<Integer> pinned = Arrays.stream(moved).boxed().collect(Collectors.toSet());
      equations =
          new TapeEquations(
              program.tape(), slots, new ProgramValues(program, frame.copy(), pinned));
    }
    pending = 0;
    return ClosedLoop.of(equations, frame.get(program.lines()));
  }

  /** Returns the loops along one parameter, with the others held. */
  OrbitLoops along(int parameter, double[] held) {
    double[] values = held.clone();
    return (period, value) -> {
      values[parameter] = value;
      return at(values, period);
    };
  }

  private void set(double[] values) {
    for (int k = 0; k < moved.length; k++) {
      pending |= frame.set(moved[k], values[k]) ? Schedule.bit(k) : 0;
    }
  }
}
