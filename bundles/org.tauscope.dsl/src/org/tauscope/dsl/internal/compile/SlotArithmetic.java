package org.tauscope.dsl.internal.compile;

import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;

/** Arithmetic on slots that leaves out what is trivial, so that equal results share a slot. */
final class SlotArithmetic {
  final int zero;
  final int one;
  private final Compilation compilation;
  private final Recorder recorder;

  SlotArithmetic(Compilation compilation) {
    this.compilation = compilation;
    recorder = compilation.recorder;
    zero = recorder.constant(0);
    one = recorder.constant(1);
  }

  /** Returns the slot of 0 for one that is zero throughout the analysis at hand; else the same. */
  int settled(int slot) {
    if (compilation.isFixed(slot) && value(slot) == 0) {
      compilation.keep(slot);
      return zero;
    }
    return slot;
  }

  double value(int slot) {
    return compilation.tape.value(slot);
  }

  int plus(int a, int b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    return isOpposite(a, b) || isOpposite(b, a)
        ? zero
        : recorder.apply(Op.ADD, Math.min(a, b), Math.max(a, b));
  }

  int minus(int a, int b) {
    return plus(a, negated(b));
  }

  int negated(int a) {
    return compilation.tape.op(a) == Op.NEGATE
        ? compilation.tape.left(a)
        : recorder.apply(Op.NEGATE, a);
  }

  int times(int a, int b) {
    if (isZero(a) || isZero(b)) {
      return zero;
    }
    if (isUnit(a) || isUnit(b)) {
      int other = isUnit(a) ? b : a;
      return value(isUnit(a) ? a : b) > 0 ? other : negated(other);
    }
    return recorder.apply(Op.MULTIPLY, Math.min(a, b), Math.max(a, b));
  }

  int over(int a, int b) {
    return isZero(a) || isUnit(b) ? times(a, b) : recorder.apply(Op.DIVIDE, a, b);
  }

  int size(int a) {
    return recorder.apply(Op.ABS, a);
  }

  boolean isZero(int slot) {
    return recorder.isConstant(slot, 0);
  }

  private boolean isUnit(int slot) {
    return recorder.isConstant(slot, 1) || recorder.isConstant(slot, -1);
  }

  private boolean isOpposite(int a, int b) {
    return compilation.tape.op(a) == Op.NEGATE && compilation.tape.left(a) == b;
  }
}
