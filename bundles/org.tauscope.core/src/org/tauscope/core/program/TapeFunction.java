package org.tauscope.core.program;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.expression.BoundFormula;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Surfaces;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/**
 * Something that follows from a plant's results, as a function of the time and the arguments. It is
 * written once for free branches and once for held ones, each when it is first needed.
 */
final class TapeFunction {
  /** Writes the function's outputs. */
  @FunctionalInterface
  interface Writer {
    /** Returns their slots, given those of the results and of the further inputs. */
    int[] write(Recorder recorder, int[] results, int[] furtherInputs);
  }

  private final Tape tape;
  private final int[] inputs;
  private final int[] results;
  private final double[] numbers;
  private final int further;
  private final Writer writer;
  private @Nullable BoundFormula free;
  private @Nullable BoundFormula held;

  /** The inputs are the time and the arguments; so many further ones follow the arguments. */
  TapeFunction(
      Tape tape, int[] inputs, int[] results, double[] numbers, int further, Writer writer) {
    this.tape = tape;
    this.inputs = inputs;
    this.results = results;
    this.numbers = numbers;
    this.further = further;
    this.writer = writer;
  }

  /** Evaluates it on the branches that are held, if any are. */
  BoundFormula run(@Nullable TapeSwitching switching, double time, double[] arguments) {
    double[] branches = switching == null ? null : switching.held();
    BoundFormula formula;
    if (switching == null || branches == null) {
      free = free != null ? free : write(tape, results, new int[0]);
      formula = free;
    } else {
      Surfaces surfaces = switching.surfaces;
      held =
          held != null
              ? held
              : write(switching.tape, surfaces.heldOutputs(), surfaces.branchInputs());
      formula = held;
      formula.load(inputs.length + further, branches, branches.length);
    }
    formula.set(0, time);
    formula.load(1, arguments, inputs.length - 1 + further);
    formula.run();
    return formula;
  }

  private BoundFormula write(Tape source, int[] from, int[] branchInputs) {
    Recorder recorder = Recorder.extending(source, Double.POSITIVE_INFINITY);
    int[] more = IntStream.range(0, further).map(k -> recorder.input(Varies.ARGUMENT)).toArray();
    int[] outputs = writer.write(recorder, from, more);
    return new BoundFormula(
        new Formula(recorder.tape(), Tape.join(inputs, more, branchInputs), outputs), numbers);
  }
}
