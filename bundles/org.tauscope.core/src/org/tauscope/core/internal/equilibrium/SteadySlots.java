package org.tauscope.core.internal.equilibrium;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;

/** The slots of a plant's equations at a state that has always been the same. Immutable. */
public final class SteadySlots {
  /** The inputs that hold a state, now or earlier, and which; all present states come first. */
  public record Readings(int[] slots, int[] states) {}

  /** The partial derivatives by single readings that are not always zero, and their equations. */
  public record Slopes(int[] slots, int[] rows) {}

  final Tape tape;

  /** What messages call the solution; its first word is that of its statement. */
  final String noun;

  /** The name of each equation, the states' first. */
  final List<String> names;

  final int time;
  final Readings readings;
  final int[] rates;
  final Slopes slopes;
  final int[] guess;

  /** The rates with each reading replaced by the present state. */
  final int[] steadyRates;

  /** The entries of their Jacobian that are not always zero: places in the matrix, and slots. */
  final int[] steadyPlaces;

  final int[] steadySlopes;
  final boolean rough;

  /** Records the steady equations and their Jacobian. */
  public SteadySlots(
      Recorder recorder,
      String noun,
      List<String> names,
      int time,
      Readings readings,
      int[] rates,
      Slopes slopes,
      int[] guess) {
    this.tape = recorder.tape();
    this.noun = noun;
    this.names = List.copyOf(names);
    this.time = time;
    this.readings = readings;
    this.rates = rates.clone();
    this.slopes = slopes;
    this.guess = guess.clone();
    int n = rates.length;
    Derivatives derivatives = new Derivatives(recorder);
    Map<Integer, Integer> toPresent = new HashMap<>();
    Map<Integer, Integer> stateOf = new HashMap<>();
    for (int k = 0; k < readings.slots().length; k++) {
      toPresent.put(readings.slots()[k], readings.slots()[readings.states()[k]]);
      stateOf.put(readings.slots()[k], readings.states()[k]);
    }
    steadyRates = derivatives.substitute(rates, toPresent);
    Map<Integer, Integer> jacobian = new TreeMap<>();
    for (int i = 0; i < n; i++) {
      for (Map.Entry<Integer, Integer> slope : derivatives.gradient(steadyRates[i]).entrySet()) {
        if (!recorder.isConstant(slope.getValue(), 0)) {
          jacobian.put(
              i * n + Objects.requireNonNull(stateOf.get(slope.getKey())), slope.getValue());
        }
      }
    }
    steadyPlaces = jacobian.keySet().stream().mapToInt(Integer::intValue).toArray();
    steadySlopes = jacobian.values().stream().mapToInt(Integer::intValue).toArray();
    rough = derivatives.isRough(rates);
  }

  /** Returns the slots of all inputs that hold a state. */
  public int[] stateSlots() {
    return readings.slots().clone();
  }

  int[] presentSlots() {
    return Arrays.copyOf(readings.slots(), rates.length);
  }

  /** Returns the slots that must be up to date before the equilibrium is sought. */
  public int[] neededSlots() {
    return Tape.join(rates, guess, steadyRates, steadySlopes, slopes.slots());
  }
}
