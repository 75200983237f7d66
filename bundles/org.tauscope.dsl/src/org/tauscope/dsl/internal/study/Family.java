package org.tauscope.dsl.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.PeriodicPlant;
import org.tauscope.dsl.internal.equilibrium.Equations;
import org.tauscope.dsl.internal.equilibrium.Tracker;
import org.tauscope.dsl.internal.program.Frame;
import org.tauscope.dsl.internal.program.Part;
import org.tauscope.dsl.internal.program.Schedule;
import org.tauscope.dsl.internal.program.Tape;

/** The inner loop of a map: it redoes only what depends on the parameters that changed. */
final class Family implements SystemFamily {
  /** The bit of the equilibrium. Each free parameter has a lower one; the last may be shared. */
  private static final long STATE = 1L << 62;

  private final Blueprint blueprint;
  private final Blueprint.Plant plant;
  private final Frame frame;
  private final int[] free;
  private final Schedule schedule;
  private final @Nullable Tracker tracker;
  private final long equilibriumMask;
  private final @Nullable MovingMatrices moving;
  private final long plantMask;

  /** The changes that no call has seen through yet, since one may end in an exception. */
  private long pending = Schedule.FIRST;

  private List<Double> equilibrium = List.of();
  private @Nullable PeriodicPlant periodic;
  private @Nullable LinearSystem system;

  Family(
      Blueprint blueprint,
      Frame frame,
      Map<Integer, Long> fixed,
      int[] free,
      Cancellation cancellation) {
    this.blueprint = blueprint;
    this.frame = frame;
    this.free = free;
    plant = blueprint.plant();
    Map<Integer, Long> inputs = new HashMap<>(fixed);
    for (int i = 0; i < free.length; i++) {
      inputs.put(free[i], bit(i));
    }
    Set<Integer> replaced = Set.copyOf(inputs.keySet());
    Equations equations = plant.equations();
    int[] slots = {plant.period()};
    if (equations != null) {
      slots = Tape.join(slots, equations.neededSlots());
      Arrays.stream(equations.stateSlots()).forEach(slot -> inputs.put(slot, STATE));
    }
    List<Part<?>> parts = new ArrayList<>(blueprint.guards());
    parts.addAll(List.of(plant.a(), plant.terms(), blueprint.lines()));
    schedule = new Schedule(blueprint.tape(), inputs, slots, parts);
    schedule.runSlots(frame, Schedule.FIRST);
    tracker =
        equations == null ? null : tracker(blueprint, equations, replaced, frame, cancellation);
    equilibriumMask = schedule.maskOf(slots) & ~STATE;
    moving = plant.isPeriodic() ? new MovingMatrices(blueprint) : null;
    plantMask =
        schedule.maskOf(plant.a())
            | schedule.maskOf(plant.terms())
            | schedule.maskOf(plant.period());
  }

  /** Returns a tracker for a frame in which some slots, beside the blueprint's, are replaced. */
  static Tracker tracker(
      Blueprint blueprint,
      Equations equations,
      Set<Integer> replaced,
      Frame frame,
      Cancellation cancellation) {
    List<Tracker.Moved> moved = new ArrayList<>();
    for (Blueprint.Entry entry : blueprint.parameters()) {
      if (entry instanceof Blueprint.NumberEntry number
          && (number.replaced() || replaced.contains(number.slot()))) {
        moved.add(new Tracker.Moved(number.name(), number.slot(), number.home()));
      }
    }
    return new Tracker(equations, moved, frame, cancellation);
  }

  private static long bit(int index) {
    return 1L << Math.min(index, 61);
  }

  @Override
  public LinearSystem at(double... values) {
    if (values.length != free.length) {
      throw new IllegalArgumentException(values.length + " values for " + free.length + " names");
    }
    double[] numbers = frame.numbers();
    for (int i = 0; i < free.length; i++) {
      if (Double.doubleToRawLongBits(values[i]) != Double.doubleToRawLongBits(numbers[free[i]])) {
        numbers[free[i]] = values[i];
        pending |= bit(i);
      }
    }
    if (pending == 0 && system != null) {
      return system;
    }
    schedule.runSlots(frame, pending);
    if (tracker != null && (pending & equilibriumMask) != 0) {
      settle(tracker);
    }
    schedule.runParts(frame, pending);
    if (moving != null && (pending & plantMask) != 0) {
      periodic = moving.plant(frame);
    }
    system =
        new LinearSystem(
            frame.get(plant.a()),
            frame.get(plant.terms()),
            frame.get(blueprint.lines()),
            periodic,
            equilibrium);
    pending = 0;
    return system;
  }

  private void settle(Tracker following) {
    equilibrium = following.find(frame, frame.numbers()[plant.period()]);
    pending |= following.place(frame, equilibrium) ? STATE : 0;
    pending |= following.checkSmoothness(frame) ? STATE : 0;
    schedule.runSlots(frame, pending & STATE);
  }
}
