package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.internal.equilibrium.SteadySlots;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Dynamics;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.linear.RealLu;

/** A program with some numbers replaced. */
final class CompiledModel implements Model {
  private final Program program;
  private final Plant plant;
  private final Map<Integer, Double> pinned;

  /** Null unless the plant is analysed at an orbit. */
  private final @Nullable OrbitStore orbits;

  CompiledModel(Program program, Map<Integer, Double> pinned, @Nullable OrbitStore orbits) {
    this.orbits = orbits;
    this.program = program;
    this.pinned = pinned;
    plant = program.plant();
  }

  @Override
  public List<String> states() {
    return plant.states();
  }

  @Override
  public List<Binding> parameters() {
    IntStream.Builder slots = IntStream.builder();
    List<Part<?>> parts = new ArrayList<>();
    for (Program.Entry entry : program.parameters()) {
      if (entry instanceof Program.NumberEntry number) {
        slots.add(number.slot());
      } else if (entry instanceof Program.MatrixEntry matrix) {
        parts.add(matrix.matrix());
      }
    }
    Frame frame = evaluate(slots.build().toArray(), parts);
    return program.parameters().stream()
        .map(entry -> new Binding(entry.name(), valueOf(entry, frame)))
        .toList();
  }

  private static Value valueOf(Program.Entry entry, Frame frame) {
    if (entry instanceof Program.NumberEntry number) {
      return new Value.Scalar(frame.numbers()[number.slot()]);
    }
    return entry instanceof Program.MatrixEntry matrix
        ? new Value.Array(frame.get(matrix.matrix()))
        : new Value.Name(((Program.TextEntry) entry).text());
  }

  @Override
  public Model with(String parameter, double value) {
    Map<Integer, Double> more = new HashMap<>(pinned);
    more.put(program.number(parameter).slot(), value);
    return new CompiledModel(program, more, orbits);
  }

  @Override
  public LoopFamily loops(List<String> parameters, Cancellation cancellation) {
    int[] free = parameters.stream().mapToInt(name -> program.number(name).slot()).toArray();
    return orbits == null
        ? new CompiledFamily(program, newFrame(), fixedInputs(), free, cancellation)
        : new OrbitFamily(program, newFrame(), fixedInputs(), free, orbits, cancellation);
  }

  @Override
  public ClosedLoop closedLoop() {
    Target.Orbit orbit = plant.orbit();
    if (orbit == null) {
      return compiledLoop();
    }
    Schedule lines =
        new Schedule(
            program.tape(), Map.of(orbit.period(), 1L), new int[0], List.of(program.lines()));
    boolean readsPeriod = (lines.maskOf(program.lines()) & 1) != 0;
    return readsPeriod ? closedLoop(operatingPoint(Cancellation.NEVER).period()) : compiledLoop();
  }

  @Override
  public ClosedLoop closedLoop(double period) {
    Target.Orbit orbit = plant.orbit();
    if (orbit == null) {
      return compiledLoop();
    }
    Map<Integer, Double> more = new HashMap<>(pinned);
    more.put(orbit.period(), period);
    return new CompiledModel(program, more, orbits).compiledLoop();
  }

  @Override
  public boolean seeksOrbit() {
    return orbits != null;
  }

  private ClosedLoop compiledLoop() {
    List<Part<?>> parts = new ArrayList<>(program.guards());
    parts.add(program.lines());
    EquationSlots slots = plant.equations;
    parts.addAll(slots == null ? plant.linkParts() : slots.kernels());
    int[] period = {plant.period};
    Frame frame = evaluate(slots == null ? period : Tape.join(period, slots.results()), parts);
    ProgramValues values = new ProgramValues(program, frame, pinned.keySet());
    return ClosedLoop.of(
        slots == null
            ? MatrixEquations.of(values)
            : new TapeEquations(program.tape(), slots, values),
        frame.get(program.lines()));
  }

  /** Returns equations without arguments, whose values are those of some slots. */
  Equations course(int[] slots) {
    Frame frame = evaluate(Tape.join(slots, new int[] {plant.period}), List.of());
    EquationSlots course =
        new EquationSlots(
            plant.states, List.of(), List.of(), List.of(), List.of(), slots, new int[0]);
    return new TapeEquations(
        program.tape(), course, new ProgramValues(program, frame, pinned.keySet()));
  }

  @Override
  public OperatingPoint operatingPoint(Cancellation cancellation) {
    if (orbits != null) {
      return new OrbitFamily(program, newFrame(), fixedInputs(), new int[0], orbits, cancellation)
          .orbit()
          .point();
    }
    SteadySlots steady = plant.steady;
    if (steady == null) {
      return plant.origin();
    }
    Frame frame =
        evaluate(Tape.join(steady.neededSlots(), new int[] {plant.period}), plant.rest.guards());
    return plant.point(
        CompiledFamily.branch(program, steady, pinned.keySet(), frame, cancellation)
            .find(frame.numbers(), frame.numbers()[plant.period]),
        frame.numbers());
  }

  @Override
  public SystemFamily family(List<String> parameters) {
    return family(parameters, Cancellation.NEVER);
  }

  @Override
  public SystemFamily family(List<String> parameters, Cancellation cancellation) {
    LoopFamily loops = loops(parameters, cancellation);
    return new SystemFamily() {
      private @Nullable LinearLoop loop;
      private @Nullable LinearSystem system;

      @Override
      public LinearSystem at(double... values) {
        LinearLoop next = loops.at(values);
        if (system == null || next != loop) {
          requireExactZeroRoots(next);
          system = next.asLinearSystem().orElseThrow(CompiledModel::beyondThePlugIn);
          loop = next;
        }
        return system;
      }
    };
  }

  @Override
  public Dynamics dynamics() {
    ClosedLoop loop = closedLoop();
    List<Double> rest;
    try {
      OperatingPoint point = operatingPoint(Cancellation.NEVER);
      rest =
          switch (point.kind()) {
            case ORIGIN -> Collections.nCopies(states().size(), 0.0);
            case EQUILIBRIUM -> point.state();
            default -> List.of();
          };
    } catch (InvalidSystemException none) {
      rest = List.of();
    }
    return loop.asDynamics(rest).orElseThrow(CompiledModel::beyondThePlugIn);
  }

  /** A {@link LinearSystem} cannot say that a root lies at zero, so its matrices must show it. */
  private static void requireExactZeroRoots(LinearLoop loop) {
    if (loop.point().kind() != OperatingPoint.Kind.EQUILIBRIUM || loop.point().nullity() == 0) {
      return;
    }
    Matrix sum = Matrix.identity(loop.states()).times(0);
    for (Link link : loop.uncontrolled().links()) {
      sum = link.target() == 0 && link.source() == 0 ? sum.plus(link.matrix()) : sum;
    }
    if (new RealLu(loop.states()).factor(sum.toArray())) {
      throw new InvalidSystemException(
          "the equilibrium lies on a bifurcation, where rounding would decide its stability");
    }
  }

  private static InvalidSystemException beyondThePlugIn() {
    return new InvalidSystemException(
        "the system has a variable delay, a rotating solution, an orbit, a neutral term, a difference equation or a named term behind a kernel, which this analysis cannot read");
  }

  private Frame evaluate(int[] slots, List<Part<?>> parts) {
    Frame frame = newFrame();
    new Schedule(program.tape(), fixedInputs(), slots, parts).run(frame, Schedule.FIRST);
    return frame;
  }

  private Frame newFrame() {
    double[] numbers = program.tape().values();
    pinned.forEach((slot, value) -> numbers[slot] = value);
    return new Frame(numbers);
  }

  private Map<Integer, Long> fixedInputs() {
    Map<Integer, Long> inputs = new HashMap<>();
    pinned.keySet().forEach(slot -> inputs.put(slot, 0L));
    return inputs;
  }
}
