package org.tauscope.core.program;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.orbit.ConfirmedOrbit;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.system.DelayLine;

/**
 * The loops of a program at its orbit. Where only noninvasive lines change, a point costs no more
 * than those lines.
 */
final class OrbitFamily implements LoopFamily {
  private static final long PERIOD = 1L << 62;

  private final Program program;
  private final Frame frame;
  private final int[] free;
  private final int[] moved;
  private final int period;
  private final Schedule checks;
  private final Schedule lines;
  private final FollowedOrbit orbit;
  private long pending = Schedule.FIRST;
  private @Nullable LinearLoop loop;

  OrbitFamily(
      Program program,
      Frame frame,
      Map<Integer, Long> fixed,
      int[] free,
      OrbitStore store,
      Cancellation cancellation) {
    this.program = program;
    this.frame = frame;
    this.free = free;
    period = Objects.requireNonNull(program.plant().orbit()).period();
    Map<Integer, Long> inputs = new HashMap<>(fixed);
    IntStream.range(0, free.length).forEach(k -> inputs.put(free[k], Schedule.bit(k)));
    List<Program.NumberEntry> parameters = program.awayFromHome(inputs.keySet());
    moved = parameters.stream().mapToInt(Program.NumberEntry::slot).toArray();
    inputs.put(period, PERIOD);
    checks = new Schedule(program.tape(), inputs, moved, program.guards());
    lines = new Schedule(program.tape(), inputs, new int[0], List.of(program.lines()));
    orbit = new FollowedOrbit(program, parameters, store, cancellation);
  }

  @Override
  public LinearLoop at(double... values) {
    if (values.length != free.length) {
      throw new IllegalArgumentException(values.length + " values for " + free.length + " names");
    }
    for (int k = 0; k < free.length; k++) {
      pending |= frame.set(free[k], values[k]) ? Schedule.bit(k) : 0;
    }
    if (pending != 0 || loop == null) {
      loop = null;
      double[] present = present();
      OrbitStore.Found found = orbit.at(present, this::lines);
      loop = orbit.plant(found, present).controlledBy(lines(found.orbit.period()));
    }
    return loop;
  }

  /** Returns the orbit at the values in the frame, without linearising at it. */
  ConfirmedOrbit orbit() {
    return orbit.at(present(), this::lines).orbit;
  }

  private double[] present() {
    checks.run(frame, pending);
    double[] values = new double[moved.length];
    Arrays.setAll(values, k -> frame.numbers()[moved[k]]);
    return values;
  }

  private List<DelayLine> lines(double length) {
    pending |= frame.set(period, length) ? PERIOD : 0;
    lines.run(frame, pending);
    pending = 0;
    return frame.get(program.lines());
  }
}
