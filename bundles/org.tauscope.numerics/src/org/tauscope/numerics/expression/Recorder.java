package org.tauscope.numerics.expression;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;

/** Writes a {@link Tape}. Equal expressions share a slot, and constant ones are folded. */
public final class Recorder {
  /** The slots that may be added to a copy of a tape: some hundred megabytes. */
  private static final double MOST_FURTHER_SLOTS = 2e6;

  private final Tape tape;
  private final Map<Step, Integer> steps = new HashMap<>();
  private final Map<Double, Integer> constants = new HashMap<>();

  private final Runnable onGrowth;

  private record Step(Op op, int a, int b) {
    // Spelt out because the generated pair takes tens of milliseconds to link in a fresh JVM.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Step that && op == that.op && a == that.a && b == that.b;
    }

    @Override
    public int hashCode() {
      return (a * 92821 + b) * 31 + op.name().hashCode();
    }
  }

  /** Creates a recorder that calls back for each new slot, so that its user can set a limit. */
  public Recorder(Runnable onGrowth) {
    this(new Tape(), onGrowth);
  }

  private Recorder(Tape tape, Runnable onGrowth) {
    this.tape = tape;
    this.onGrowth = onGrowth;
  }

  /**
   * Returns a recorder that appends to a copy of a tape, so that the original can stay shared. It
   * throws {@link Budget.ExhaustedException} after two million further slots.
   */
  public static Recorder extending(Tape original) {
    return extending(original, MOST_FURTHER_SLOTS);
  }

  /** Returns the same with another limit, which may be infinite. */
  public static Recorder extending(Tape original, double mostSlots) {
    Budget budget = new Budget(mostSlots, () -> {});
    return new Recorder(new Tape(original), () -> budget.spend(1));
  }

  /** Returns what has been written. */
  public Tape tape() {
    return tape;
  }

  /** Returns the slot of a constant. */
  public int constant(double value) {
    int slot = constants.computeIfAbsent(value, v -> append(Op.LEAF, 0, 0, 0, v));
    tape.markConstant(slot);
    return slot;
  }

  /** Returns whether a slot holds the same value whatever the parameters are. */
  public boolean isConstant(int slot) {
    return tape.isConstant(slot);
  }

  /** Returns whether a slot always holds this value. */
  public boolean isConstant(int slot, double value) {
    return tape.isConstant(slot) && tape.value(slot) == value;
  }

  /** Returns a new slot that is set from outside, with its {@link Varies} bit. */
  public int input(int varies) {
    return append(Op.LEAF, 0, 0, varies, 0);
  }

  /** Returns a new slot that copies a definition and can be set apart from it. */
  public int parameter(int definition, boolean swept) {
    int bits = tape.variation(definition) | (swept ? Varies.SWEEP : 0);
    return append(Op.PARAMETER, definition, definition, bits, tape.value(definition));
  }

  /** Returns the slot of an operation on one operand. */
  public int apply(Op op, int a) {
    return apply(op, a, a);
  }

  /** Returns the slot of an operation on two operands. */
  public int apply(Op op, int a, int b) {
    double value = op.apply(tape.value(a), tape.value(b));
    if (tape.isConstant(a) && tape.isConstant(b)) {
      return constant(value);
    }
    int bits = tape.variation(a) | tape.variation(b);
    return steps.computeIfAbsent(new Step(op, a, b), step -> append(op, a, b, bits, value));
  }

  /**
   * Returns the slot of a choice. The other branch does not count, even if it has no value.
   *
   * @param condition a slot that holds 1 or 0
   */
  public int choose(int condition, int ifOne, int ifZero) {
    int otherwise = apply(Op.SUBTRACT, constant(1), condition);
    return apply(Op.ADD, apply(Op.CHAIN, condition, ifOne), apply(Op.CHAIN, otherwise, ifZero));
  }

  /** Counts something that is kept beside the tape as if it were a slot. */
  public void charge() {
    onGrowth.run();
  }

  private int append(Op op, int a, int b, int bits, double value) {
    onGrowth.run();
    return tape.append(op, a, b, bits, value);
  }
}
