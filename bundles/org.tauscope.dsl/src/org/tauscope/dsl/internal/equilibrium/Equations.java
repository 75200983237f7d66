package org.tauscope.dsl.internal.equilibrium;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tauscope.core.system.VectorField;
import org.tauscope.dsl.internal.program.Calculus;
import org.tauscope.dsl.internal.program.Formula;
import org.tauscope.dsl.internal.program.Frame;
import org.tauscope.dsl.internal.program.Recorder;
import org.tauscope.dsl.internal.program.Tape;

/** The slots of a system of equations and of its derivatives. Immutable. */
public final class Equations {
  final Tape tape;
  final List<String> states;
  final int time;

  /** By copy and state, the input's slot or -1. Copy 0 is the present; copy k is behind delay k. */
  final int[][] inputs;

  final int[] rates;
  final int[] guess;

  /** The partial derivatives of the rates by each copy, as n×n matrices of slots. */
  final int[][] slopes;

  /** The rates of a state that has always been the same. */
  final int[] steadyRates;

  /** The entries of their Jacobian that are not always zero: places in the matrix, and slots. */
  final int[] steadyPlaces;

  final int[] steadySlopes;
  final boolean rough;

  /**
   * Differentiates the rates.
   *
   * @param inputs by copy and state, the input's slot or -1 if no rate reads it; copy 0 is complete
   */
  public Equations(
      Recorder recorder, List<String> states, int time, int[][] inputs, int[] rates, int[] guess) {
    this.tape = recorder.tape();
    this.states = List.copyOf(states);
    this.time = time;
    this.inputs = inputs.clone();
    this.rates = rates.clone();
    this.guess = guess.clone();
    int n = rates.length;
    int zero = recorder.constant(0);
    Calculus calculus = new Calculus(recorder);
    slopes = new int[inputs.length][n * n];
    Map<Integer, Integer> toPresent = new HashMap<>();
    for (int i = 0; i < n; i++) {
      Map<Integer, Integer> gradient = calculus.gradient(rates[i]);
      for (int copy = 0; copy < inputs.length; copy++) {
        for (int j = 0; j < n; j++) {
          slopes[copy][i * n + j] = gradient.getOrDefault(inputs[copy][j], zero);
        }
        toPresent.put(inputs[copy][i], inputs[0][i]);
      }
    }
    steadyRates = calculus.substitute(rates, toPresent);
    int[] jacobian = new int[n * n];
    for (int i = 0; i < n; i++) {
      Map<Integer, Integer> gradient = calculus.gradient(steadyRates[i]);
      for (int j = 0; j < n; j++) {
        jacobian[i * n + j] = gradient.getOrDefault(inputs[0][j], zero);
      }
    }
    steadyPlaces = IntStream.range(0, n * n).filter(at -> jacobian[at] != zero).toArray();
    steadySlopes = Arrays.stream(steadyPlaces).map(at -> jacobian[at]).toArray();
    rough = calculus.isRough(rates);
  }

  /** Returns the slots of the derivatives by one copy of the state, row after row. */
  public int[] slopes(int copy) {
    return slopes[copy].clone();
  }

  /** Returns the slots of all inputs that hold a state. */
  public int[] stateSlots() {
    return Arrays.stream(Tape.join(inputs)).filter(slot -> slot >= 0).toArray();
  }

  /** Returns, in the order of {@link #stateSlots}, copy times n plus state. */
  int[] statePlaces() {
    int[] all = Tape.join(inputs);
    return IntStream.range(0, all.length).filter(at -> all[at] >= 0).toArray();
  }

  /** Returns the slots that must be up to date before the equilibrium is sought. */
  public int[] neededSlots() {
    return Tape.join(rates, guess, steadyRates, steadySlopes, Tape.join(slopes));
  }

  /** Returns the right-hand side at the parameter values of a frame, for one thread. */
  public VectorField field(Frame frame) {
    int n = rates.length;
    int[] places = statePlaces();
    Formula formula = new Formula(tape, Tape.join(stateSlots(), new int[] {time}), rates);
    double[] registers = formula.bind(frame);
    int[] copies = Arrays.stream(places).map(at -> at / n).toArray();
    int[] indices = Arrays.stream(places).map(at -> at % n).toArray();
    return (t, state, delayed, rate) -> {
      for (int k = 0; k < copies.length; k++) {
        registers[k] = (copies[k] == 0 ? state : delayed[copies[k] - 1])[indices[k]];
      }
      registers[copies.length] = t;
      formula.run(registers);
      for (int i = 0; i < n; i++) {
        rate[i] = formula.output(registers, i);
      }
    };
  }
}
