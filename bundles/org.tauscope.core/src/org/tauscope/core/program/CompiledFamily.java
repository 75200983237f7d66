package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.internal.equilibrium.EquilibriumBranch;
import org.tauscope.core.internal.equilibrium.SteadySlots;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.study.LoopChange;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/** The inner loop of a map: it redoes only what depends on the parameters that changed. */
final class CompiledFamily implements LoopFamily {
  /** The bit of the equilibrium. Each free parameter has a lower one; the last may be shared. */
  private static final long STATE = 1L << 62;

  private final Program program;
  private final Plant plant;
  private final Frame frame;
  private final int[] free;
  private final int[] held;
  private final Schedule schedule;
  private final @Nullable Schedule preconditions;
  private final @Nullable EquilibriumBranch branch;
  private final boolean timed;
  private final long equilibriumMask;
  private final long plantMask;
  private final long[] matrixMasks;
  private final @Nullable PeriodicMatrix[] periodic;
  private final Link[] undelayed;

  /** The changes that no call has seen through yet, since one may end in an exception. */
  private long pending = Schedule.FIRST;

  private OperatingPoint point;
  private EquilibriumBranch.@Nullable SteadyState steadyState;
  private @Nullable LinearLoop uncontrolled;
  private @Nullable LinearLoop loop;
  private @Nullable FamilyChanges changes;

  CompiledFamily(
      Program program,
      Frame frame,
      Map<Integer, Long> fixed,
      int[] free,
      Cancellation cancellation) {
    this.program = program;
    this.frame = frame;
    this.free = free;
    BitSet swept = Tape.setOf(free);
    held =
        fixed.keySet().stream()
            .mapToInt(Integer::intValue)
            .filter(slot -> !swept.get(slot))
            .toArray();
    plant = program.plant();
    point = plant.origin();
    Map<Integer, Long> inputs = new HashMap<>(fixed);
    for (int i = 0; i < free.length; i++) {
      inputs.put(free[i], Schedule.bit(i));
    }
    Set<Integer> replaced = Set.copyOf(inputs.keySet());
    SteadySlots steady = plant.steady;
    int[] slots = {plant.period};
    if (steady != null) {
      slots = Tape.join(slots, steady.neededSlots());
      Arrays.stream(steady.stateSlots()).forEach(slot -> inputs.put(slot, STATE));
    }
    List<Part<?>> parts = new ArrayList<>(program.guards());
    parts.addAll(plant.linkParts());
    parts.add(program.lines());
    schedule = new Schedule(program.tape(), inputs, slots, parts);
    preconditions =
        plant.rest.guards().isEmpty()
            ? null
            : new Schedule(program.tape(), inputs, new int[0], plant.rest.guards());
    schedule.runSlots(frame, Schedule.FIRST);
    branch = steady == null ? null : branch(program, steady, replaced, frame, cancellation);
    timed = plant.dependsOnTime(program.tape());
    equilibriumMask = schedule.maskOf(slots) & ~STATE;
    long periodMask = schedule.maskOf(plant.period);
    plantMask =
        plant.linkParts().stream()
            .mapToLong(schedule::maskOf)
            .reduce(periodMask | STATE, (a, b) -> a | b);
    matrixMasks =
        plant.links.stream()
            .mapToLong(link -> schedule.maskOf(link.matrix()) | periodMask)
            .toArray();
    periodic = new PeriodicMatrix[plant.links.size()];
    undelayed = new Link[plant.links.size()];
  }

  /** Returns the equilibria of a frame in which some slots, beside the program's, are replaced. */
  static EquilibriumBranch branch(
      Program program,
      SteadySlots steady,
      Set<Integer> replaced,
      Frame frame,
      Cancellation cancellation) {
    List<EquilibriumBranch.Moved> moved =
        program.awayFromHome(replaced).stream()
            .map(number -> new EquilibriumBranch.Moved(number.name(), number.slot(), number.home()))
            .toList();
    return new EquilibriumBranch(steady, moved, frame.numbers(), cancellation);
  }

  @Override
  public LinearLoop at(double... values) {
    if (values.length != free.length) {
      throw new IllegalArgumentException(values.length + " values for " + free.length + " names");
    }
    for (int i = 0; i < free.length; i++) {
      pending |= frame.set(free[i], values[i]) ? Schedule.bit(i) : 0;
    }
    if (pending == 0 && loop != null) {
      return loop;
    }
    schedule.runSlots(frame, pending);
    if ((pending & Schedule.FIRST) != 0) {
      requireLinearisation();
    }
    if (preconditions != null) {
      preconditions.run(frame, pending);
    }
    if (branch != null && (pending & equilibriumMask) != 0) {
      settle(branch);
    }
    schedule.runParts(frame, pending);
    if (uncontrolled == null || (pending & plantMask) != 0) {
      uncontrolled = plant();
    }
    loop = uncontrolled.controlledBy(frame.get(program.lines()));
    pending = 0;
    return loop;
  }

  @Override
  public Optional<LoopChange> change(double[] from, double[] to, double[] spread) {
    if (changes == null) {
      changes =
          new FamilyChanges(this, program, frame, free, held, equilibriumMask != Schedule.FIRST);
    }
    return changes.along(from, to, spread);
  }

  private void requireLinearisation() {
    if (!plant.rest.obstacle().isEmpty()) {
      throw new InvalidSystemException(plant.rest.obstacle());
    }
    if (timed
        && program.tape().isConstant(plant.period)
        && Double.isNaN(frame.numbers()[plant.period])) {
      throw new InvalidSystemException(
          "the system depends on t, so for its stability it must state its period, as in"
              + " 'period = 2 * pi'; without one it can only be simulated");
    }
  }

  private void settle(EquilibriumBranch following) {
    double[] numbers = frame.numbers();
    EquilibriumBranch.SteadyState found = following.find(numbers, numbers[plant.period]);
    List<Double> state = found.state();
    if (found != steadyState) {
      point = plant.point(found, numbers);
      pending |= steadyState != null && steadyState.equals(found) ? 0 : STATE;
      steadyState = found;
    }
    pending |= following.place(numbers, state) ? STATE : 0;
    if (following.checkSmoothness(numbers)) {
      // The formula of the Jacobian failed at that very point, so its rank there says nothing.
      point = plant.point(new EquilibriumBranch.SteadyState(state, 0), frame.numbers());
      pending |= STATE;
    }
    schedule.runSlots(frame, pending & STATE);
  }

  private LinearLoop plant() {
    double period = timed ? frame.numbers()[plant.period] : Double.POSITIVE_INFINITY;
    List<Link> links = new ArrayList<>(undelayed.length);
    for (int k = 0; k < undelayed.length; k++) {
      Plant.LinkParts parts = plant.links.get(k);
      if ((pending & matrixMasks[k]) != 0) {
        undelayed[k] =
            parts.matrix().varies(Varies.TIME)
                ? Link.of(parts.target(), parts.source(), periodic(k).at(frame.numbers(), period))
                : Link.of(parts.target(), parts.source(), frame.get(parts.matrix()));
      }
      links.add(
          parts.delay() == null ? undelayed[k] : undelayed[k].through(frame.get(parts.delay())));
    }
    LinearLoop.Builder builder = LinearLoop.builder(plant.states.size()).period(period).at(point);
    if (plant.equations != null && !plant.equations.inputs().isEmpty()) {
      builder.ports(plant.equations.inputs(), plant.equations.outputs());
    }
    if (plant.equations == null || plant.equations.algebraic().isEmpty()) {
      links.forEach(builder::link);
    } else {
      AlgebraicSignals.addTo(
          builder, plant.equations, !frame.get(program.lines()).isEmpty(), links);
    }
    return builder.build();
  }

  private PeriodicMatrix periodic(int link) {
    PeriodicMatrix matrix = periodic[link];
    if (matrix == null) {
      int[] states = plant.steady == null ? new int[0] : plant.steady.stateSlots();
      matrix =
          PeriodicMatrix.of(
              program.tape(),
              frame,
              plant.links.get(link).matrix(),
              plant.time,
              Tape.join(free, states));
      periodic[link] = matrix;
    }
    return matrix;
  }
}
