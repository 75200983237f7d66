package org.tauscope.dsl.internal.program;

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

  Tape() {}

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

  int variation(int slot) {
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

  double[] sharedValues() {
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
