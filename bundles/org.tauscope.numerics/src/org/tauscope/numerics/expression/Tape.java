package org.tauscope.numerics.expression;

import java.util.Arrays;
import java.util.BitSet;

/**
 * All numbers of a spec as a list of operations. Each fills one slot from earlier slots, so running
 * them in order evaluates everything. Only a {@link Recorder} appends, and only while compiling.
 */
public final class Tape {
  private Op[] ops = new Op[64];
  private int[] left = new int[64];
  private int[] right = new int[64];
  private int[] varies = new int[64];
  private double[] values = new double[64];
  private int size;

  private final BitSet constant;
  private int stored = Integer.MAX_VALUE;

  Tape() {
    constant = new BitSet();
  }

  /** Returns a copy to be extended. Formulas compute its further slots when they are bound. */
  Tape(Tape original) {
    size = original.size;
    ops = Arrays.copyOf(original.ops, size + 64);
    left = Arrays.copyOf(original.left, size + 64);
    right = Arrays.copyOf(original.right, size + 64);
    varies = Arrays.copyOf(original.varies, size + 64);
    values = Arrays.copyOf(original.values, size + 64);
    constant = (BitSet) original.constant.clone();
    stored = original.stored();
  }

  /** Returns how many slots, from the first on, get their values from the user of a formula. */
  int stored() {
    return Math.min(stored, size);
  }

  void markConstant(int slot) {
    constant.set(slot);
  }

  /** Returns whether a slot holds the same value whatever the parameters are. */
  public boolean isConstant(int slot) {
    return constant.get(slot);
  }

  int append(Op op, int a, int b, int bits, double value) {
    if (size == ops.length) {
      ops = Arrays.copyOf(ops, 2 * size);
      left = Arrays.copyOf(left, 2 * size);
      right = Arrays.copyOf(right, 2 * size);
      varies = Arrays.copyOf(varies, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    ops[size] = op;
    left[size] = a;
    right[size] = b;
    varies[size] = bits;
    values[size] = value;
    return size++;
  }

  /** Returns the number of slots. */
  public int size() {
    return size;
  }

  /** Returns the operation that fills a slot. */
  public Op op(int slot) {
    return ops[slot];
  }

  /** Returns the slot of the first operand. */
  public int left(int slot) {
    return left[slot];
  }

  /** Returns the slot of the second operand, or of the only one. */
  public int right(int slot) {
    return right[slot];
  }

  /** Returns whether a slot changes with any of some {@link Varies} bits. */
  public boolean varies(int slot, int bits) {
    return (varies[slot] & bits) != 0;
  }

  /** Returns the {@link Varies} bits of a slot. */
  public int variation(int slot) {
    return varies[slot];
  }

  /** Returns a slot's value at the parameter values that were compiled, with all inputs zero. */
  public double value(int slot) {
    return values[slot];
  }

  /** Returns a copy of all {@link #value}s. */
  public double[] values() {
    return Arrays.copyOf(values, size);
  }

  /** Returns the {@link #value}s without a copy, valid until the tape grows. Do not change them. */
  public double[] sharedValues() {
    return values;
  }

  /** Returns the outputs and all that they are computed from, looking behind no slot in a cut. */
  public BitSet sources(int[] outputs, BitSet cut) {
    BitSet found = setOf(outputs);
    for (int slot = found.length() - 1; slot >= 0; slot = found.previousSetBit(slot - 1)) {
      if (ops[slot] != Op.LEAF && !cut.get(slot)) {
        found.set(left[slot]);
        found.set(right[slot]);
      }
    }
    return found;
  }

  /** Returns some slots and all that are computed from them. */
  public BitSet dependents(int... inputs) {
    BitSet found = setOf(inputs);
    for (int slot = 0; slot < size; slot++) {
      if (ops[slot] != Op.LEAF && (found.get(left[slot]) || found.get(right[slot]))) {
        found.set(slot);
      }
    }
    return found;
  }

  /**
   * Returns the largest expressions within some results that depend on the time and on no state.
   */
  public int[] partsInTime(int[] results) {
    BitSet parts = setOf(results);
    sources(results, new BitSet()).stream()
        .filter(slot -> op(slot) != Op.LEAF && varies(slot, Varies.STATE))
        .forEach(
            slot -> {
              parts.set(left(slot));
              parts.set(right(slot));
            });
    return parts.stream()
        .filter(slot -> varies(slot, Varies.TIME) && !varies(slot, Varies.STATE))
        .toArray();
  }

  /** Returns some slots as a set. */
  public static BitSet setOf(int... slots) {
    BitSet set = new BitSet();
    for (int slot : slots) {
      set.set(slot);
    }
    return set;
  }

  /** Returns several lists of slots as one. */
  public static int[] join(int[]... lists) {
    return Arrays.stream(lists).flatMapToInt(Arrays::stream).toArray();
  }
}
