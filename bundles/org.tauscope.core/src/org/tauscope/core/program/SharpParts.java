package org.tauscope.core.program;

import java.util.Arrays;
import java.util.BitSet;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Surfaces;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/**
 * The expressions of a state within some equations that can be flat on both sides of a narrow pulse
 * or front, under given branches. One thread uses an instance.
 */
final class SharpParts {
  /** A power up to this one is too broad to fit between the stages of a step. */
  private static final int BROAD_POWER = 8;

  private final Formula formula;
  private final int inputs;
  private final double[] lowRegisters;
  private final double[] highRegisters;

  /** The inputs are the time and the arguments; the parts are those that {@link #find} gave. */
  SharpParts(Tape source, int[] inputs, int[] results, int[] parts, double[] numbers) {
    Recorder recorder = Recorder.extending(source, Double.POSITIVE_INFINITY);
    // The parts lie within the results, so the surfaces are those of the results alone.
    Surfaces surfaces = new Surfaces(recorder, inputs, Tape.join(results, parts));
    int[] held =
        Arrays.copyOfRange(surfaces.heldOutputs(), results.length, results.length + parts.length);
    this.inputs = inputs.length;
    formula = new Formula(recorder.tape(), Tape.join(inputs, surfaces.branchInputs()), held);
    lowRegisters = formula.bind(numbers);
    highRegisters = lowRegisters.clone();
  }

  /** Returns the slots of the sharp parts of some results. */
  static int[] find(Tape tape, int[] results) {
    return tape.sources(results, new BitSet()).stream()
        .filter(slot -> tape.varies(slot, Varies.STATE) && isSharp(tape, slot))
        .toArray();
  }

  private static boolean isSharp(Tape tape, int slot) {
    int right = tape.right(slot);
    return switch (tape.op(slot)) {
      case EXP, TANH, ATAN, ATAN2 -> true;
      case DIVIDE -> tape.varies(right, Varies.STATE);
      case POWER ->
          !(tape.isConstant(right) && tape.value(right) >= 0 && tape.value(right) <= BROAD_POWER);
      default -> false;
    };
  }

  void evaluate(double time, double[] arguments, double[] branches, double[] values) {
    fill(lowRegisters, time, arguments, branches);
    formula.run(lowRegisters);
    for (int k = 0; k < formula.outputs(); k++) {
      values[k] = formula.output(lowRegisters, k);
    }
  }

  void enclose(
      double from,
      double to,
      double[] lowArguments,
      double[] highArguments,
      double[] branches,
      double[] low,
      double[] high) {
    fill(lowRegisters, from, lowArguments, branches);
    fill(highRegisters, to, highArguments, branches);
    TapeSwitching.enclose(formula, lowRegisters, highRegisters, low, high);
  }

  private void fill(double[] registers, double time, double[] arguments, double[] branches) {
    registers[0] = time;
    System.arraycopy(arguments, 0, registers, 1, inputs - 1);
    System.arraycopy(branches, 0, registers, inputs, branches.length);
  }
}
