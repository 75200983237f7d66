package org.tauscope.numerics.expression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Exact derivatives of any order, written onto a tape as further slots. Where a function has a
 * kink, the slope is that on one side; at a jump it is zero, and its enclosure is unbounded.
 */
public final class Derivatives {
  private final Recorder recorder;
  private final Tape tape;
  private final int zero;
  private final int one;

  /** Creates the derivatives of one tape. */
  public Derivatives(Recorder recorder) {
    this.recorder = recorder;
    tape = recorder.tape();
    zero = recorder.constant(0);
    one = recorder.constant(1);
  }

  /**
   * Differentiates by the states in reverse mode, at a cost in proportion to the expression's size.
   *
   * @return for each state input that the output depends on, the slot of the partial derivative
   */
  public Map<Integer, Integer> gradient(int output) {
    TreeMap<Integer, Integer> waiting = new TreeMap<>();
    Map<Integer, Integer> gradient = new TreeMap<>();
    if (tape.varies(output, Varies.STATE)) {
      waiting.put(output, one);
    }
    while (!waiting.isEmpty()) {
      Map.Entry<Integer, Integer> last = waiting.pollLastEntry();
      int slot = last.getKey();
      if (tape.op(slot) == Op.LEAF) {
        gradient.put(slot, last.getValue());
        continue;
      }
      if (tape.varies(tape.left(slot), Varies.STATE)) {
        waiting.merge(tape.left(slot), chain(last.getValue(), byLeft(slot)), this::add);
      }
      if (tape.op(slot).isBinary() && tape.varies(tape.right(slot), Varies.STATE)) {
        waiting.merge(tape.right(slot), chain(last.getValue(), byRight(slot)), this::add);
      }
    }
    return gradient;
  }

  /**
   * Differentiates along one direction in forward mode.
   *
   * @param tangents for some slots, the slot of their derivative; nothing behind them is looked at
   * @return the slot of each output's derivative
   */
  public int[] along(int[] outputs, Map<Integer, Integer> tangents) {
    Map<Integer, Integer> known = new HashMap<>(tangents);
    BitSet cut = new BitSet();
    tangents.keySet().forEach(cut::set);
    for (int slot : tape.sources(outputs, cut).stream().toArray()) {
      if (tape.op(slot) != Op.LEAF && !cut.get(slot)) {
        int left = known.getOrDefault(tape.left(slot), zero);
        int right = tape.op(slot).isBinary() ? known.getOrDefault(tape.right(slot), zero) : zero;
        known.put(
            slot,
            add(
                isZero(left) ? zero : chain(left, byLeft(slot)),
                isZero(right) ? zero : chain(right, byRight(slot))));
      }
    }
    return Arrays.stream(outputs).map(slot -> known.getOrDefault(slot, zero)).toArray();
  }

  /** Returns the outputs with some slots replaced by others; terms that cancel drop out. */
  public int[] substitute(int[] outputs, Map<Integer, Integer> replacements) {
    Map<Integer, Integer> renamed = new HashMap<>(replacements);
    BitSet cut = new BitSet();
    replacements.keySet().forEach(cut::set);
    for (int slot : tape.sources(outputs, cut).stream().toArray()) {
      Op op = tape.op(slot);
      int left = tape.left(slot);
      int right = tape.right(slot);
      if (op != Op.LEAF
          && !cut.get(slot)
          && (renamed.containsKey(left) || renamed.containsKey(right))) {
        int a = renamed.getOrDefault(left, left);
        int b = renamed.getOrDefault(right, right);
        boolean product = op == Op.MULTIPLY || op == Op.CHAIN;
        boolean vanishes = (op == Op.SUBTRACT && a == b) || (product && (isZero(a) || isZero(b)));
        renamed.put(slot, vanishes ? zero : recorder.apply(op, a, b));
      }
    }
    return Arrays.stream(outputs).map(slot -> renamed.getOrDefault(slot, slot)).toArray();
  }

  /** Returns whether the outputs can have a kink, a jump or a vertical tangent in the states. */
  public boolean isRough(int[] outputs) {
    return tape.sources(outputs, new BitSet()).stream()
        .anyMatch(slot -> tape.varies(slot, Varies.STATE) && isRough(slot));
  }

  private boolean isRough(int slot) {
    int exponent = tape.right(slot);
    return switch (tape.op(slot)) {
      case ABS, SIGN, STEP, FLOOR, MIN, MAX, SQRT, ASIN, ACOS, ATAN2, LOG, LOG10 -> true;
      case POWER -> !recorder.isConstant(exponent, Math.rint(Math.abs(tape.value(exponent))));
      default -> false;
    };
  }

  private int byLeft(int slot) {
    int a = tape.left(slot);
    int b = tape.right(slot);
    return switch (tape.op(slot)) {
      case PARAMETER, ADD, SUBTRACT -> one;
      case MULTIPLY, CHAIN -> b;
      case DIVIDE -> over(one, b);
      case POWER -> chain(b, power(a, minus(b, one)));
      case NEGATE -> negated(one);
      case SIN -> recorder.apply(Op.COS, a);
      case COS -> negated(recorder.apply(Op.SIN, a));
      case TAN -> add(one, square(slot));
      case ASIN -> over(one, recorder.apply(Op.SQRT, minus(one, square(a))));
      case ACOS -> over(negated(one), recorder.apply(Op.SQRT, minus(one, square(a))));
      case ATAN -> over(one, add(one, square(a)));
      case ATAN2 -> over(b, add(square(a), square(b)));
      case SINH -> recorder.apply(Op.COSH, a);
      case COSH -> recorder.apply(Op.SINH, a);
      case TANH -> recorder.apply(Op.TANH_SLOPE, a);
      case TANH_SLOPE -> chain(chain(recorder.constant(-2), recorder.apply(Op.TANH, a)), slot);
      case EXP -> slot;
      case LOG -> over(one, a);
      case LOG10 -> over(recorder.constant(1 / Math.log(10)), a);
      case SQRT -> over(recorder.constant(0.5), slot);
      case ABS -> minus(chain(recorder.constant(2), recorder.apply(Op.STEP, a)), one);
      case SIGN, STEP, SIGN_SLOPE -> recorder.apply(Op.SIGN_SLOPE, a);
      case FLOOR, FLOOR_SLOPE -> recorder.apply(Op.FLOOR_SLOPE, a);
      case MIN -> recorder.apply(Op.STEP, minus(b, a));
      case MAX -> recorder.apply(Op.STEP, minus(a, b));
      case LEAF -> throw new IllegalArgumentException("a leaf has no operand");
    };
  }

  private int byRight(int slot) {
    int a = tape.left(slot);
    int b = tape.right(slot);
    return switch (tape.op(slot)) {
      case ADD -> one;
      case SUBTRACT -> negated(one);
      case MULTIPLY, CHAIN -> a;
      case DIVIDE -> negated(over(slot, b));
      case POWER -> chain(slot, recorder.apply(Op.LOG, a));
      case ATAN2 -> negated(over(a, add(square(a), square(b))));
      case MIN, MAX -> minus(one, byLeft(slot));
      default -> throw new IllegalArgumentException(tape.op(slot) + " has one operand");
    };
  }

  private boolean isZero(int slot) {
    return recorder.isConstant(slot, 0);
  }

  private int chain(int a, int b) {
    if (recorder.isConstant(a, 1) || recorder.isConstant(b, 1)) {
      return recorder.isConstant(a, 1) ? b : a;
    }
    return isZero(a) || isZero(b) ? zero : recorder.apply(Op.CHAIN, a, b);
  }

  private int add(int a, int b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    return recorder.apply(Op.ADD, a, b);
  }

  private int power(int base, int exponent) {
    if (isZero(exponent)) {
      return one;
    }
    return recorder.isConstant(exponent, 1) ? base : recorder.apply(Op.POWER, base, exponent);
  }

  private int minus(int a, int b) {
    return recorder.apply(Op.SUBTRACT, a, b);
  }

  private int over(int a, int b) {
    return recorder.apply(Op.DIVIDE, a, b);
  }

  private int negated(int a) {
    return recorder.apply(Op.NEGATE, a);
  }

  private int square(int a) {
    return recorder.apply(Op.MULTIPLY, a, a);
  }
}
