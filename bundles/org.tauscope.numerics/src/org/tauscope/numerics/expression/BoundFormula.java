package org.tauscope.numerics.expression;

/** A {@link Formula} with registers of its own. One thread uses it. */
public final class BoundFormula {
  private final Formula formula;
  private final double[] registers;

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
    System.arraycopy(values, 0, registers, first, count);
  }

  /** Computes the outputs. */
  public void run() {
    formula.run(registers);
  }

  /** Returns one output. */
  public double output(int index) {
    return formula.output(registers, index);
  }

  /** Copies all outputs to the start of an array. */
  public void copyTo(double[] values) {
    for (int i = 0; i < formula.outputs(); i++) {
      values[i] = formula.output(registers, i);
    }
  }
}
