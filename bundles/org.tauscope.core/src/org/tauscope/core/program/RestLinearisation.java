package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.internal.equilibrium.SteadySlots;
import org.tauscope.core.kernel.Delay;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;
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

  /** At rest, each argument that reads an algebraic signal equals that signal's expression. */
  private final Map<Integer, Integer> atRest = new HashMap<>();

  RestLinearisation(Parts parts, EquationSlots equations, int moving, int time, int period) {
    this.moving = moving;
    this.parts = parts;
    this.equations = equations;
    this.time = time;
    this.period = period;
    recorder = parts.recorder();
    derivatives = new Derivatives(recorder);
    n = equations.states().size();
    for (int signal = n; signal < equations.values().length; signal++) {
      int value = resting(equations.values()[signal])[0];
      for (EquationSlots.Reading reading : equations.arguments()) {
        if (reading.signal() == signal) {
          atRest.put(reading.slot(), value);
        }
      }
    }
  }

  /** Returns the links, and the steady equations with the slots of a force added to the rates. */
  Plant.AtRest record(String noun, int[] guess, int[] force) {
    List<Plant.LinkParts> links = new ArrayList<>();
    List<SlotMatrix> jacobians = equations.jacobians(recorder, equations.values());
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
                List.of(group(i), group(j)), key -> new SlotMatrix(i < n ? n : 1, j < n ? n : 1))
            .add(recorder, i < n ? i : 0, j < n ? j : 0, slots[at]);
        slopes.add(slots[at]);
        slopeRows.add(i);
      }
      blocks.forEach(
          (groups, block) ->
              links.add(
                  new Plant.LinkParts(
                      groups.get(0),
                      groups.get(1),
                      matrices.finite(matrices.of(block), "the linearisation"),
                      delay)));
    }
    List<EquationSlots.Reading> readings =
        equations.arguments().stream().filter(r -> r.signal() < n).toList();
    int[] rates = resting(Arrays.copyOf(equations.values(), n));
    for (int i = 0; i < force.length; i++) {
      rates[i] = recorder.apply(Op.ADD, rates[i], force[i]);
    }
    SteadySlots steady =
        new SteadySlots(
            recorder,
            noun,
            Stream.concat(equations.states().stream(), equations.algebraic().stream()).toList(),
            time,
            new SteadySlots.Readings(
                readings.stream().mapToInt(EquationSlots.Reading::slot).toArray(),
                readings.stream().mapToInt(EquationSlots.Reading::signal).toArray()),
            rates,
            new SteadySlots.Slopes(slopes.build().toArray(), slopeRows.build().toArray()),
            guess);
    boolean movingSignal =
        atRest.values().stream().anyMatch(slot -> recorder.tape().varies(slot, Varies.TIME));
    String obstacle =
        movingSignal
            ? "a named term that depends on t cannot be linearised behind a kernel; delay the states in it instead"
            : "";
    return new Plant.AtRest(links, steady, obstacle, List.of());
  }

  private int group(int signal) {
    return Math.max(0, signal - n + 1);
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
