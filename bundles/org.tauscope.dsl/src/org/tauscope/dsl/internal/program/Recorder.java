package org.tauscope.dsl.internal.program;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a {@link Tape}. Equal expressions share a slot, and constant ones are folded. */
public final class Recorder {
  private final Tape tape = new Tape();
  private final Map<Step, Integer> steps = new HashMap<>();
  private final Map<Double, Integer> constants = new HashMap<>();
  private final BitSet constant = new BitSet();
  private final Runnable onGrowth;
  private int parts;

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
    this.onGrowth = onGrowth;
  }

  /** Returns what has been written. */
  public Tape tape() {
    return tape;
  }

  /** Returns the slot of a constant. */
  public int constant(double value) {
    int slot = constants.computeIfAbsent(value, v -> append(Op.LEAF, 0, 0, 0, v));
    constant.set(slot);
    return slot;
  }

  /** Returns whether a slot holds the same value whatever the parameters are. */
  public boolean isConstant(int slot) {
    return constant.get(slot);
  }

  /** Returns whether a slot always holds this value. */
  public boolean isConstant(int slot, double value) {
    return constant.get(slot) && tape.value(slot) == value;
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
    if (constant.get(a) && constant.get(b)) {
      return constant(value);
    }
    int bits = tape.variation(a) | tape.variation(b);
    return steps.computeIfAbsent(new Step(op, a, b), step -> append(op, a, b, bits, value));
  }

  /** Returns a new part that a recipe makes from some slots and other parts. */
  <T> Part<T> part(int[] slots, List<? extends Part<?>> inputs, Function<Frame, T> recipe) {
    int bits = 0;
    for (int slot : slots) {
      bits |= tape.variation(slot);
    }
    for (Part<?> input : inputs) {
      bits |= input.variation();
    }
    onGrowth.run();
    return new Part<>(parts++, bits, slots, inputs, recipe);
  }

  private int append(Op op, int a, int b, int bits, double value) {
    onGrowth.run();
    return tape.append(op, a, b, bits, value);
  }
}
