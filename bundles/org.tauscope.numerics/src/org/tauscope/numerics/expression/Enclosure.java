package org.tauscope.numerics.expression;

/**
 * Receives the range of an operation over ranges of its operands. Ends are rounded to nearest, not
 * outward. An end is infinite or NaN where the operation is unbounded or undefined.
 */
final class Enclosure {
  private double low;
  private double high;

  double low() {
    return low;
  }

  double high() {
    return high;
  }

  /** Computes the range of op(a, b) for a in [a0, a1] and b in [b0, b1]. */
  void apply(Op op, double a0, double a1, double b0, double b1) {
    // An enclosure that is a little too wide must not spoil a function at the edge of its domain.
    boolean fromZero =
        op == Op.SQRT
            || op == Op.LOG
            || op == Op.LOG10
            || (op == Op.POWER && b0 == b1 && b0 != Math.rint(b0));
    if (fromZero && a0 < 0 && a1 >= 0) {
      within(op, 0, a1, b0, b1);
    } else if ((op == Op.ASIN || op == Op.ACOS) && a0 <= 1 && a1 >= -1) {
      within(op, Math.max(-1, a0), Math.min(1, a1), b0, b1);
    } else if ((op == Op.SIN || op == Op.COS) && a1 - a0 >= 2 * Math.PI) {
      low = -1;
      high = 1;
    } else {
      within(op, a0, a1, b0, b1);
    }
  }

  private void within(Op op, double a0, double a1, double b0, double b1) {
    low = op.apply(a0, b0);
    high = low;
    if (a0 == a1 && b0 == b1) {
      return;
    }
    // The extremes lie at the corners, except for the turning points and poles added below.
    include(op.apply(a1, b1));
    switch (op) {
      case SUBTRACT, MULTIPLY, CHAIN, DIVIDE, POWER, ATAN2 -> {
        include(op.apply(a0, b1));
        include(op.apply(a1, b0));
      }
      default -> {}
    }
    boolean zeroInside = a0 <= 0 && a1 >= 0;
    switch (op) {
      case DIVIDE -> unboundedIf(b0 <= 0 && b1 >= 0);
      case POWER -> {
        unboundedIf((a0 < 0 && b0 != b1) || (zeroInside && b0 < 0));
        includeIf(zeroInside, Math.pow(0, b1));
      }
      case SIN -> {
        includeIf(passes(a0, a1, Math.PI / 2, 2 * Math.PI), 1);
        includeIf(passes(a0, a1, -Math.PI / 2, 2 * Math.PI), -1);
      }
      case COS -> {
        includeIf(passes(a0, a1, 0, 2 * Math.PI), 1);
        includeIf(passes(a0, a1, Math.PI, 2 * Math.PI), -1);
      }
      case TAN -> unboundedIf(passes(a0, a1, Math.PI / 2, Math.PI));
      case ATAN2 -> unboundedIf(zeroInside && b0 <= 0);
      case COSH, ABS, TANH_SLOPE -> includeIf(zeroInside, op.apply(0, 0));
      case SIGN_SLOPE -> unboundedIf(zeroInside);
      case FLOOR_SLOPE -> unboundedIf(Math.floor(a0) != Math.floor(a1));
      default -> {}
    }
  }

  private static boolean passes(double from, double to, double point, double period) {
    return point + period * Math.ceil((from - point) / period) <= to;
  }

  private void include(double value) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }

  private void includeIf(boolean condition, double value) {
    if (condition) {
      include(value);
    }
  }

  private void unboundedIf(boolean condition) {
    if (condition) {
      low = Double.NEGATIVE_INFINITY;
      high = Double.POSITIVE_INFINITY;
    }
  }
}
