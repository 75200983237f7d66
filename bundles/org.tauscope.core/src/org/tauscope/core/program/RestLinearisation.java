package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.internal.equilibrium.SteadySlots;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Link;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/** Records the links of a plant's equations at a state that has always been the same. */
final class RestLinearisation {
  private final Parts parts;
  private final Recorder recorder;
  private final Derivatives derivatives;
  private final EquationSlots equations;
  private final int time;
  private final int period;
  private final int n;

  /** The states that move; a further one is only an unknown of the steady state. */
  private final int moving;

  /**
   * At rest, inputs and rates are zero, and each argument that reads another algebraic signal
   * equals that signal's expression.
   */
  private final Map<Integer, Integer> atRest = new HashMap<>();

  /** The algebraic signals that come back to themselves, and so are further unknowns at rest. */
  private final List<Integer> unknowns = new ArrayList<>();

  RestLinearisation(Parts parts, EquationSlots equations, int moving, int time, int period) {
    this.moving = moving;
    this.parts = parts;
    this.equations = equations;
    this.time = time;
    this.period = period;
    recorder = parts.recorder();
    derivatives = new Derivatives(recorder);
    n = equations.states().size();
    int[] values = equations.values();
    for (int signal = n; signal < equations.signals(); signal++) {
      if (signal >= values.length || equations.stateOfRate(signal - n) >= 0) {
        readings(signal).forEach(reading -> atRest.put(reading.slot(), recorder.constant(0)));
      }
    }
    BitSet read = new BitSet();
    for (int signal = n; signal < values.length; signal++) {
      read.or(recorder.tape().sources(new int[] {values[signal]}, new BitSet()));
      if (equations.stateOfRate(signal - n) >= 0) {
        continue;
      }
      if (readings(signal).anyMatch(reading -> read.get(reading.slot()))) {
        unknowns.add(signal);
      } else {
        int value = resting(values[signal])[0];
        readings(signal).forEach(reading -> atRest.put(reading.slot(), value));
      }
    }
  }

  private Stream<EquationSlots.Reading> readings(int signal) {
    return equations.arguments().stream().filter(reading -> reading.signal() == signal);
  }

  /** Returns the links, and the steady equations with the slots of a force added to the rates. */
  Plant.AtRest record(String noun, int[] guess, int[] force) {
    List<Plant.LinkParts> links = new ArrayList<>();
    List<SlotMatrix> jacobians =
        equations.jacobians(
            recorder,
            equations.inputs().isEmpty()
                ? equations.values()
                : Tape.join(equations.values(), equations.observed()));
    IntStream.Builder slopes = IntStream.builder();
    IntStream.Builder slopeRows = IntStream.builder();
    MatrixParts matrices = new MatrixParts(parts);
    for (int k = 0; k < jacobians.size(); k++) {
      Part<Delay> delay = k == 0 ? null : frozen(equations.lags().get(k - 1));
      Map<List<Integer>, SlotMatrix> blocks = new LinkedHashMap<>();
      blocks.put(List.of(0, 0), new SlotMatrix(moving, moving));
      int[] slots = resting(jacobians.get(k).slots());
      int[] rows = jacobians.get(k).rowIndices();
      int[] columns = jacobians.get(k).columnIndices();
      for (int at = 0; at < slots.length; at++) {
        int i = rows[at];
        int j = columns[at];
        if (moving < n && Math.max(i, j) >= moving) {
          continue;
        }
        blocks
            .computeIfAbsent(
                List.of(group(i), group(j)),
                key -> new SlotMatrix(size(i, equations.outputs()), size(j, equations.inputs())))
            .add(recorder, within(i), within(j), slots[at]);
        if (Math.max(i, j) < equations.values().length) {
          slopes.add(slots[at]);
          slopeRows.add(i < n ? i : i + unknowns.size());
        }
      }
      blocks.forEach(
          (groups, block) ->
              links.add(
                  new Plant.LinkParts(
                      groups.get(0),
                      groups.get(1),
                      groups.contains(Link.PORT)
                          ? matrices.of(block)
                          : matrices.finite(matrices.of(block), "the linearisation"),
                      delay)));
    }
    List<EquationSlots.Reading> readings = steadyReadings();
    int[] rates = resting(Arrays.copyOf(equations.values(), n + unknowns.size()));
    List<String> names = new ArrayList<>(equations.states());
    for (int k = 0; k < unknowns.size(); k++) {
      int value = resting(equations.values()[unknowns.get(k)])[0];
      rates[n + k] = recorder.apply(Op.SUBTRACT, value, readings.get(n + k).slot());
      names.add(equations.algebraic().get(unknowns.get(k) - n));
    }
    names.addAll(equations.algebraic());
    for (int i = 0; i < force.length; i++) {
      rates[i] = recorder.apply(Op.ADD, rates[i], force[i]);
    }
    SteadySlots steady =
        new SteadySlots(
            recorder,
            noun,
            names,
            time,
            new SteadySlots.Readings(
                readings.stream().mapToInt(EquationSlots.Reading::slot).toArray(),
                readings.stream().mapToInt(EquationSlots.Reading::signal).toArray()),
            rates,
            new SteadySlots.Slopes(slopes.build().toArray(), slopeRows.build().toArray()),
            Tape.join(guess, unknowns.stream().mapToInt(signal -> recorder.constant(0)).toArray()));
    boolean movingSignal =
        atRest.values().stream().anyMatch(slot -> recorder.tape().varies(slot, Varies.TIME));
    String obstacle =
        movingSignal
            ? "a named term that depends on t cannot be linearised behind a kernel; delay the states in it instead"
            : "";
    return new Plant.AtRest(links, steady, obstacle, List.of());
  }

  /** Returns the readings of the states and then the unknowns, starting with a present one each. */
  private List<EquationSlots.Reading> steadyReadings() {
    List<EquationSlots.Reading> readings =
        new ArrayList<>(equations.arguments().stream().filter(r -> r.signal() < n).toList());
    for (int k = 0; k < unknowns.size(); k++) {
      int place = n + k;
      readings.add(
          place, new EquationSlots.Reading(place, Equations.PRESENT, recorder.input(Varies.STATE)));
      readings(unknowns.get(k))
          .forEach(own -> readings.add(new EquationSlots.Reading(place, own.delay(), own.slot())));
    }
    return readings;
  }

  /** Returns the group of a row or a column of the Jacobians. */
  private int group(int index) {
    return index >= equations.values().length ? Link.PORT : Math.max(0, index - n + 1);
  }

  private int size(int index, List<String> ports) {
    return group(index) == Link.PORT ? ports.size() : index < n ? n : 1;
  }

  private int within(int index) {
    return group(index) == Link.PORT ? index - equations.values().length : index < n ? index : 0;
  }

  private int[] resting(int... slots) {
    return atRest.isEmpty() ? slots : derivatives.substitute(slots, atRest);
  }

  /** At rest, a change of a delay changes nothing that it reads, so only its own value counts. */
  private Part<Delay> frozen(EquationSlots.Lag lag) {
    Part<Delay> delay = lag.delay();
    return delay != null
        ? delay
        : new DelayParts(parts).frozen(lag.text(), resting(lag.slot())[0], time, period);
  }
}
