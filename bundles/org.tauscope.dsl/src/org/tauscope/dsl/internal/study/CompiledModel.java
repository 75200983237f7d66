package org.tauscope.dsl.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Dynamics;
import org.tauscope.dsl.internal.equilibrium.Equations;
import org.tauscope.dsl.internal.program.Frame;
import org.tauscope.dsl.internal.program.Part;
import org.tauscope.dsl.internal.program.Schedule;
import org.tauscope.dsl.internal.program.Tape;

/** A blueprint with some numbers replaced. */
public final class CompiledModel implements Model {
  private final Blueprint blueprint;
  private final Map<Integer, Double> pinned;

  /** Creates the model at the values that were compiled. */
  public CompiledModel(Blueprint blueprint) {
    this(blueprint, Map.of());
  }

  private CompiledModel(Blueprint blueprint, Map<Integer, Double> pinned) {
    this.blueprint = blueprint;
    this.pinned = pinned;
  }

  @Override
  public List<String> states() {
    return blueprint.plant().states();
  }

  @Override
  public List<Binding> parameters() {
    IntStream.Builder slots = IntStream.builder();
    List<Part<?>> parts = new ArrayList<>();
    for (Blueprint.Entry entry : blueprint.parameters()) {
      if (entry instanceof Blueprint.NumberEntry number) {
        slots.add(number.slot());
      } else if (entry instanceof Blueprint.MatrixEntry matrix) {
        parts.add(matrix.matrix());
      }
    }
    Frame frame = evaluate(slots.build().toArray(), parts);
    return blueprint.parameters().stream()
        .map(entry -> new Binding(entry.name(), valueOf(entry, frame)))
        .toList();
  }

  private static Value valueOf(Blueprint.Entry entry, Frame frame) {
    if (entry instanceof Blueprint.NumberEntry number) {
      return new Value.Scalar(frame.numbers()[number.slot()]);
    }
    return entry instanceof Blueprint.MatrixEntry matrix
        ? new Value.Array(frame.get(matrix.matrix()))
        : new Value.Name(((Blueprint.TextEntry) entry).text());
  }

  @Override
  public Model with(String parameter, double value) {
    Map<Integer, Double> more = new HashMap<>(pinned);
    more.put(blueprint.number(parameter).slot(), value);
    return new CompiledModel(blueprint, more);
  }

  @Override
  public SystemFamily family(List<String> parameters) {
    return family(parameters, Cancellation.NEVER);
  }

  @Override
  public SystemFamily family(List<String> parameters, Cancellation cancellation) {
    int[] free = parameters.stream().mapToInt(name -> blueprint.number(name).slot()).toArray();
    return new Family(blueprint, newFrame(), fixedInputs(), free, cancellation);
  }

  @Override
  public Dynamics dynamics() {
    Blueprint.Plant plant = blueprint.plant();
    List<Part<?>> parts = new ArrayList<>(blueprint.guards());
    parts.addAll(List.of(plant.delays(), blueprint.lines()));
    Equations equations = plant.equations();
    if (equations == null) {
      parts.addAll(List.of(plant.a(), plant.terms()));
    }
    Frame frame =
        evaluate(
            Tape.join(
                new int[] {plant.period()},
                equations == null ? new int[0] : equations.neededSlots()),
            parts);
    return new Dynamics(
        plant.states(),
        equations == null ? new MovingMatrices(blueprint).field(frame) : equations.field(frame),
        frame.get(plant.delays()),
        frame.get(blueprint.lines()),
        equations == null
            ? Collections.nCopies(plant.states().size(), 0.0)
            : equilibrium(equations, frame));
  }

  private List<Double> equilibrium(Equations equations, Frame frame) {
    try {
      return Family.tracker(blueprint, equations, pinned.keySet(), frame, Cancellation.NEVER)
          .find(frame, frame.numbers()[blueprint.plant().period()]);
    } catch (InvalidSystemException none) {
      return List.of();
    }
  }

  private Frame evaluate(int[] slots, List<Part<?>> parts) {
    Frame frame = newFrame();
    new Schedule(blueprint.tape(), fixedInputs(), slots, parts).run(frame, Schedule.FIRST);
    return frame;
  }

  private Frame newFrame() {
    double[] numbers = blueprint.tape().values();
    pinned.forEach((slot, value) -> numbers[slot] = value);
    return new Frame(numbers);
  }

  private Map<Integer, Long> fixedInputs() {
    Map<Integer, Long> inputs = new HashMap<>();
    pinned.keySet().forEach(slot -> inputs.put(slot, 0L));
    return inputs;
  }
}
