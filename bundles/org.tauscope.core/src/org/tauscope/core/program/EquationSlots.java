package org.tauscope.core.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.Equations;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;

/**
 * A plant's equations as slots of a tape, in the terms of {@link Equations}.
 *
 * @param states the names of the states
 * @param algebraic the names of the algebraic signals; each reads only those before it, unless they
 *     form a difference equation
 * @param inputs the names of the signals from outside
 * @param outputs the names of the outputs
 * @param lags the delays; a variable one reads only arguments behind those before it
 * @param arguments ascending by delay, and starting with all present states in their order
 * @param values the slots of the rates, and then of the algebraic signals
 * @param observed the slots of the outputs
 */
public record EquationSlots(
    List<String> states,
    List<String> algebraic,
    List<String> inputs,
    List<String> outputs,
    List<Lag> lags,
    List<Reading> arguments,
    int[] values,
    int[] observed) {
  /** Creates equations without inputs. */
  EquationSlots(
      List<String> states,
      List<String> algebraic,
      List<String> outputs,
      List<Lag> lags,
      List<Reading> arguments,
      int[] values,
      int[] observed) {
    this(states, algebraic, List.of(), outputs, lags, arguments, values, observed);
  }

  /**
   * A delay.
   *
   * @param text how the user wrote it
   * @param delay what a kernel gives; null for a variable delay
   * @param slot its value if it is variable or a plain number; otherwise -1
   */
  public record Lag(String text, @Nullable Part<Delay> delay, int slot) {}

  /**
   * An argument of the equations.
   *
   * @param delay an index into the lags, or {@link Equations#PRESENT}
   * @param slot an input of the tape
   */
  public record Reading(int signal, int delay, int slot) {}

  /** Returns the number of states, algebraic signals and inputs. */
  int signals() {
    return values.length + inputs.size();
  }

  /** As {@link Equations#stateOfRate}. */
  int stateOfRate(int index) {
    return states.stream().map(name -> name + "'").toList().indexOf(algebraic.get(index));
  }

  int[] argumentSlots() {
    return arguments.stream().mapToInt(Reading::slot).toArray();
  }

  int[] variableLags() {
    return lags.stream().filter(lag -> lag.delay() == null).mapToInt(Lag::slot).toArray();
  }

  /** Returns the slots of the values, the outputs and the variable delays. */
  int[] results() {
    return Tape.join(values, observed, variableLags());
  }

  List<Part<Delay>> kernels() {
    return lags.stream().map(Lag::delay).filter(Objects::nonNull).toList();
  }

  /** Writes the derivatives of some slots by the present signals and by those behind each delay. */
  List<SlotMatrix> jacobians(Recorder recorder, int[] rows) {
    Derivatives derivatives = new Derivatives(recorder);
    Map<Integer, Reading> bySlot = new HashMap<>();
    arguments.forEach(reading -> bySlot.put(reading.slot(), reading));
    List<SlotMatrix> jacobians =
        IntStream.rangeClosed(0, lags.size())
            .mapToObj(k -> new SlotMatrix(rows.length, signals()))
            .toList();
    for (int i = 0; i < rows.length; i++) {
      for (Map.Entry<Integer, Integer> slope : derivatives.gradient(rows[i]).entrySet()) {
        Reading by = Objects.requireNonNull(bySlot.get(slope.getKey()));
        jacobians.get(by.delay() + 1).add(recorder, i, by.signal(), slope.getValue());
      }
    }
    return jacobians;
  }
}
