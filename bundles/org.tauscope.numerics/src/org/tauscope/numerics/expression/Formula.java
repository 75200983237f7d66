package org.tauscope.numerics.expression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Some outputs as a function of some inputs, cut out of a tape. It works on a small array of
 * registers: the inputs first, then the values that do not depend on them, then one per operation.
 * Immutable; two formulas are equal if they do the same with the same registers.
 */
public final class Formula {
  private final int inputs;
  private final int[] captured;
  private final Op[] ops;
  private final int[] left;
  private final int[] right;
  private final int[] outputs;

  /** In a copy of a tape, computes the captured slots that the original lacks; otherwise null. */
  private final @Nullable Formula preparation;

  /** The values of those captured slots that are constants of the copy. */
  private final double[] literals;

  private final int stored;

  /** Cuts out what computes the output slots from the input slots. */
  public Formula(Tape tape, int[] inputSlots, int[] outputSlots) {
    this(tape, inputSlots, outputSlots, false);
  }

  private Formula(Tape tape, int[] inputSlots, int[] outputSlots, boolean prepares) {
    stored = tape.stored();
    BitSet cut = Tape.setOf(inputSlots);
    BitSet moving = Tape.setOf(inputSlots);
    BitSet still = Tape.setOf(outputSlots);
    for (int slot : tape.sources(outputSlots, cut).stream().toArray()) {
      boolean computed = tape.op(slot) != Op.LEAF && !cut.get(slot);
      boolean moves =
          prepares ? slot >= stored : moving.get(tape.left(slot)) || moving.get(tape.right(slot));
      if (computed && moves) {
        moving.set(slot);
        still.set(tape.left(slot));
        still.set(tape.right(slot));
      }
    }
    still.andNot(moving);
    moving.andNot(cut);
    int[] steps = moving.stream().toArray();
    inputs = inputSlots.length;
    captured = still.stream().toArray();
    int[] order = Tape.join(inputSlots, captured, steps);
    int[] register = new int[tape.size()];
    for (int i = 0; i < order.length; i++) {
      register[order[i]] = i;
    }
    ops = Arrays.stream(steps).mapToObj(tape::op).toArray(Op[]::new);
    left = Arrays.stream(steps).map(slot -> register[tape.left(slot)]).toArray();
    right = Arrays.stream(steps).map(slot -> register[tape.right(slot)]).toArray();
    outputs = Arrays.stream(outputSlots).map(slot -> register[slot]).toArray();
    literals =
        Arrays.stream(captured).mapToDouble(slot -> slot < stored ? 0 : tape.value(slot)).toArray();
    boolean prepared =
        Arrays.stream(captured).anyMatch(slot -> slot >= stored && tape.op(slot) != Op.LEAF);
    preparation = prepared ? new Formula(tape, new int[0], captured, true) : null;
  }

  /** Returns the slots that {@link #bind} reads. */
  public int[] captured() {
    return captured.clone();
  }

  /** Returns the number of outputs. */
  public int outputs() {
    return outputs.length;
  }

  /**
   * Returns new registers that hold the fixed values, taken from those of the original tape's
   * slots. The caller sets the inputs.
   */
  public double[] bind(double[] numbers) {
    double[] registers = new double[inputs + captured.length + ops.length];
    if (preparation != null) {
      double[] prepared = preparation.bind(numbers);
      preparation.run(prepared);
      for (int i = 0; i < captured.length; i++) {
        registers[inputs + i] = preparation.output(prepared, i);
      }
      return registers;
    }
    for (int i = 0; i < captured.length; i++) {
      registers[inputs + i] = captured[i] < stored ? numbers[captured[i]] : literals[i];
    }
    return registers;
  }

  /** Computes the outputs from the inputs. */
  public void run(double[] registers) {
    int first = inputs + captured.length;
    for (int i = 0; i < ops.length; i++) {
      registers[first + i] = ops[i].apply(registers[left[i]], registers[right[i]]);
    }
  }

  /**
   * Returns the {@link Residues} of the outputs at random inputs, which a seed picks.
   *
   * @param registers hold the fixed values
   */
  public long[] residues(double[] registers, long seed) {
    int first = inputs + captured.length;
    long[] residues = new long[registers.length];
    for (int i = 0; i < first; i++) {
      boolean fixed = i >= inputs && Double.isFinite(registers[i]);
      residues[i] = fixed ? Residues.of(registers[i]) : Residues.random(seed + i);
    }
    for (int i = 0; i < ops.length; i++) {
      residues[first + i] = Residues.apply(ops[i], residues[left[i]], residues[right[i]]);
    }
    return Arrays.stream(outputs).mapToLong(output -> residues[output]).toArray();
  }

  int operations() {
    return ops.length;
  }

  /** Returns bytecode that does what {@link #run} does. */
  Consumer<double[]> compile() {
    return FormulaCompiler.compile(ops, left, right, inputs + captured.length);
  }

  /** Returns the output with this index. */
  public double output(double[] registers, int index) {
    return registers[outputs[index]];
  }

  /**
   * Computes, after a {@link #run}, the size of the terms that each register was made of. Its
   * rounding error is a small multiple of that size times the machine precision.
   */
  public void magnitudes(double[] registers, double[] sizes) {
    int first = inputs + captured.length;
    for (int i = 0; i < first; i++) {
      sizes[i] = Math.abs(registers[i]);
    }
    for (int i = 0; i < ops.length; i++) {
      double a = sizes[left[i]];
      double b = sizes[right[i]];
      double size =
          switch (ops[i]) {
            case ADD, SUBTRACT -> a + b;
            case MULTIPLY, CHAIN ->
                Math.max(a * Math.abs(registers[right[i]]), b * Math.abs(registers[left[i]]));
            case DIVIDE -> a / Math.abs(registers[right[i]]);
            case PARAMETER, NEGATE, ABS -> a;
            default -> 0;
          };
      double own = Math.abs(registers[first + i]);
      sizes[first + i] = Double.isFinite(size) ? Math.max(size, own) : own;
    }
  }

  /**
   * Estimates, after a {@link #run}, the rounding error of each register to first order, with exact
   * inputs. Jumps are ignored.
   */
  public double[] roundoff(double[] registers) {
    // Errors are magnified while they are carried along, so that adding them changes an operand.
    double magnified = 64;
    int first = inputs + captured.length;
    double[] errors = new double[registers.length];
    for (int i = 0; i < ops.length; i++) {
      double a = registers[left[i]];
      double b = registers[right[i]];
      double value = registers[first + i];
      double carried =
          Math.abs(ops[i].apply(a + magnified * errors[left[i]], b) - value)
              + Math.abs(ops[i].apply(a, b + magnified * errors[right[i]]) - value);
      boolean jumps = ops[i] == Op.SIGN || ops[i] == Op.FLOOR || ops[i] == Op.STEP;
      double error = carried / magnified + Math.ulp(value) / 2;
      errors[first + i] = jumps || !Double.isFinite(error) ? 0 : error;
    }
    return errors;
  }

  /** Computes bounds of the outputs from bounds of the inputs, given in two sets of registers. */
  public void enclose(double[] low, double[] high) {
    int first = inputs + captured.length;
    Enclosure result = new Enclosure();
    for (int i = 0; i < ops.length; i++) {
      result.apply(ops[i], low[left[i]], high[left[i]], low[right[i]], high[right[i]]);
      boolean square = (ops[i] == Op.MULTIPLY || ops[i] == Op.CHAIN) && left[i] == right[i];
      low[first + i] = square ? Math.max(0, result.low()) : result.low();
      high[first + i] = result.high();
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that
        && inputs == that.inputs
        && captured.length == that.captured.length
        && Arrays.equals(ops, that.ops)
        && Arrays.equals(left, that.left)
        && Arrays.equals(right, that.right)
        && Arrays.equals(outputs, that.outputs);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(left) + Arrays.hashCode(right);
  }
}
