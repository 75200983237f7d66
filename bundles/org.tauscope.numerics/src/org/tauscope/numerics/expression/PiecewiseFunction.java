package org.tauscope.numerics.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tauscope.numerics.Budget;

/**
 * Some outputs as a function of one variable that is smooth between switches, with the derivatives
 * that bound it. The work on the expressions is done once, and serves all values of the other
 * slots. Immutable and thread-safe.
 */
public final class PiecewiseFunction {
  /** The highest derivative that is enclosed. */
  public static final int HIGHEST_ORDER = 4;

  final int size;
  final Surfaces surfaces;

  /** The outputs, of the variable. */
  final Formula values;

  /** Each σ and then its slope, of the variable. */
  final Formula sigmas;

  /** Each σ alone, for locating a crossing. */
  final List<Formula> singleSigmas;

  /** By order, the derivatives of the outputs, of the variable and the branches. */
  final List<Formula> derivatives = new ArrayList<>();

  /**
   * Cuts the function out of a tape, which is left as it is.
   *
   * @throws Budget.ExhaustedException if its derivatives take too many operations
   */
  public PiecewiseFunction(Tape source, int variable, int[] outputs) {
    Recorder recorder = Recorder.extending(source);
    Tape tape = recorder.tape();
    Derivatives calculus = new Derivatives(recorder);
    Map<Integer, Integer> byVariable = Map.of(variable, recorder.constant(1));
    int[] input = {variable};
    size = outputs.length;
    surfaces = new Surfaces(recorder, input, outputs);
    values = new Formula(tape, input, outputs);
    int[] sigma = surfaces.sigmas();
    sigmas = new Formula(tape, input, Tape.join(sigma, calculus.along(sigma, byVariable)));
    singleSigmas =
        Arrays.stream(sigma).mapToObj(slot -> new Formula(tape, input, new int[] {slot})).toList();
    int[] slots = surfaces.heldOutputs();
    for (int order = 0; order <= HIGHEST_ORDER; order++) {
      slots = order == 0 ? slots : calculus.along(slots, byVariable);
      derivatives.add(new Formula(tape, Tape.join(input, surfaces.branchInputs()), slots));
    }
  }

  /** Returns the function at some values of the source's slots, for one thread. */
  public FunctionBounds at(double[] numbers) {
    return new FunctionBounds(this, numbers);
  }
}
