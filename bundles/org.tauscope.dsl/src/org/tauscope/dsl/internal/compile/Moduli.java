package org.tauscope.dsl.internal.compile;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;

/**
 * The absolute values of complex numbers. Their powers are written without the square root, whose
 * slope at zero would keep abs(z)^2 from being linearised there.
 */
final class Moduli {
  private final Recorder recorder;
  private final Map<Integer, Integer> squares = new HashMap<>();

  Moduli(Recorder recorder) {
    this.recorder = recorder;
  }

  /** Returns the modulus whose square is in a slot. */
  int of(int square) {
    int modulus = recorder.apply(Op.SQRT, square);
    if (!recorder.isConstant(modulus)) {
      squares.put(modulus, square);
    }
    return modulus;
  }

  /** Returns the slot of a power of a modulus, or nothing for any other operation. */
  OptionalInt power(Op op, int a, int b) {
    Integer square = squares.get(a);
    if (square == null || !(op == Op.POWER || (op == Op.MULTIPLY && a == b))) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        op == Op.MULTIPLY || recorder.isConstant(b, 2)
            ? square
            : recorder.apply(
                Op.POWER, square, recorder.apply(Op.MULTIPLY, recorder.constant(0.5), b)));
  }
}
