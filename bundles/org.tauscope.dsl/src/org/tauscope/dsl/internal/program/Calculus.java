package org.tauscope.dsl.internal.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Exact derivatives with respect to the states, written onto the tape as further slots. */
public final class Calculus {
  private final Recorder recorder;
  private final Tape tape;
  private final int zero;
  private final int one;

  /** Creates the calculus of one tape. */
  public Calculus(Recorder recorder) {
    this.recorder = recorder;
    tape = recorder.tape();
    zero = recorder.constant(0);
    one = recorder.constant(1);
  }

  /**
   * Differentiates in reverse mode, at a cost in proportion to the expression's size.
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
      if (isBinary(tape.op(slot)) && tape.varies(tape.right(slot), Varies.STATE)) {
        waiting.merge(tape.right(slot), chain(last.getValue(), byRight(slot)), this::add);
      }
    }
    return gradient;
  }

  /** Returns the outputs with some state inputs replaced by others; terms that cancel drop out. */
  public int[] substitute(int[] outputs, Map<Integer, Integer> replacements) {
    Map<Integer, Integer> renamed = new HashMap<>(replacements);
    for (int slot : tape.sources(outputs, new BitSet()).stream().toArray()) {
      Op op = tape.op(slot);
      if (op != Op.LEAF && tape.varies(slot, Varies.STATE)) {
        int a = renamed.getOrDefault(tape.left(slot), tape.left(slot));
        int b = renamed.getOrDefault(tape.right(slot), tape.right(slot));
        boolean vanishes =
            (op == Op.SUBTRACT && a == b) || (op == Op.MULTIPLY && (a == zero || b == zero));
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
      case ABS, SIGN, FLOOR, MIN, MAX, SQRT, ASIN, ACOS, ATAN2, LOG, LOG10 -> true;
      case POWER -> !recorder.isConstant(exponent, Math.rint(Math.abs(tape.value(exponent))));
      default -> false;
    };
  }

  private static boolean isBinary(Op op) {
    return switch (op) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, ATAN2, MIN, MAX -> true;
      default -> false;
    };
  }

  private int byLeft(int slot) {
    int a = tape.left(slot);
    int b = tape.right(slot);
    return switch (tape.op(slot)) {
      case PARAMETER, ADD, SUBTRACT -> one;
      case MULTIPLY -> b;
      case DIVIDE -> over(one, b);
      case POWER -> chain(b, recorder.apply(Op.POWER, a, minus(b, one)));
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
      case TANH -> over(one, square(recorder.apply(Op.COSH, a)));
      case EXP -> slot;
      case LOG -> over(one, a);
      case LOG10 -> over(recorder.constant(1 / Math.log(10)), a);
      case SQRT -> over(recorder.constant(0.5), slot);
      case ABS -> minus(chain(recorder.constant(2), recorder.apply(Op.STEP, a)), one);
      case SIGN -> recorder.apply(Op.SIGN_SLOPE, a);
      case FLOOR -> recorder.apply(Op.FLOOR_SLOPE, a);
      case MIN -> recorder.apply(Op.STEP, minus(b, a));
      case MAX -> recorder.apply(Op.STEP, minus(a, b));
      case LEAF, CHAIN, STEP, SIGN_SLOPE, FLOOR_SLOPE ->
          throw new IllegalArgumentException("no spec can write " + tape.op(slot));
    };
  }

  private int byRight(int slot) {
    int a = tape.left(slot);
    int b = tape.right(slot);
    return switch (tape.op(slot)) {
      case ADD -> one;
      case SUBTRACT -> negated(one);
      case MULTIPLY -> a;
      case DIVIDE -> negated(over(slot, b));
      case POWER -> chain(slot, recorder.apply(Op.LOG, a));
      case ATAN2 -> negated(over(a, add(square(a), square(b))));
      case MIN, MAX -> minus(one, byLeft(slot));
      default -> throw new IllegalArgumentException(tape.op(slot) + " has one operand");
    };
  }

  private int chain(int a, int b) {
    if (a == one || b == one) {
      return a == one ? b : a;
    }
    return a == zero || b == zero ? zero : recorder.apply(Op.CHAIN, a, b);
  }

  private int add(int a, int b) {
    return recorder.apply(Op.ADD, a, b);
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
