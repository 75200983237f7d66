package org.tauscope.numerics.expression;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Formula} with registers of its own, compiled once it has run often. One thread uses it.
 */
public final class BoundFormula {
  private static final int RUNS_PER_REPORT = 1000;

  private final Formula formula;
  private final double[] registers;
  private @Nullable Consumer<double[]> code;
  private int runs;

  /** Takes the values that do not depend on the inputs from those of a tape's slots. */
  public BoundFormula(Formula formula, double[] numbers) {
    this.formula = formula;
    registers = formula.bind(numbers);
  }

  /** Sets one input. */
  public void set(int input, double value) {
    registers[input] = value;
  }

  /** Sets so many inputs, from a first one on. */
  public void load(int first, double[] values, int count) {
    // For the few inputs of a small system, a call of arraycopy costs more than the formula.
    for (int i = 0; i < count; i++) {
      registers[first + i] = values[i];
    }
  }

  /** Computes the outputs. */
  public void run() {
    if (code != null) {
      code.accept(registers);
    } else {
      interpret();
    }
  }

  private void interpret() {
    formula.run(registers);
    if (++runs == RUNS_PER_REPORT) {
      runs = 0;
      code = HotFormulas.afterRuns(formula, RUNS_PER_REPORT);
    }
  }

  /** Returns whether it runs as bytecode by now. */
  public boolean isCompiled() {
    return code != null;
  }

  /** Returns one output. */
  public double output(int index) {
    return formula.output(registers, index);
  }

  /**
   * Writes the rounding error of each output to the start of an array, as {@link Formula#roundoff}.
   */
  public void roundoff(double[] errors) {
    double[] all = formula.roundoff(registers);
    for (int i = 0; i < formula.outputs(); i++) {
      errors[i] = formula.output(all, i);
    }
  }

  /** Copies all outputs to the start of an array. */
  public void copyTo(double[] values) {
    for (int i = 0; i < formula.outputs(); i++) {
      values[i] = formula.output(registers, i);
    }
  }
}
