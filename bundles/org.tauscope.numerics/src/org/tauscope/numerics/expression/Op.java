package org.tauscope.numerics.expression;

/** The operations on numbers. One that takes a single operand ignores the second. */
public enum Op {
  /** A leaf: a constant, or an input that its user sets. */
  LEAF,
  /** A parameter's value: that of its definition, unless a sweep replaces it. */
  PARAMETER,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  NEGATE,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  ATAN2,
  SINH,
  COSH,
  TANH,
  EXP,
  LOG,
  LOG10,
  SQRT,
  ABS,
  SIGN,
  FLOOR,
  MIN,
  MAX,
  /** A product of the chain rule: zero if either factor is, even if the other is infinite. */
  CHAIN,
  /** The slope of {@link #TANH}, 1 / cosh², which stays finite where cosh overflows. */
  TANH_SLOPE,
  /** 1 from zero upward, else 0. */
  STEP,
  /** The slope of {@link #SIGN}: zero at a point, unbounded over a range with a jump. */
  SIGN_SLOPE,
  /** The slope of {@link #FLOOR}, likewise. */
  FLOOR_SLOPE;

  /** Returns the result for the operands a and b. */
  public double apply(double a, double b) {
    return switch (this) {
      case LEAF, PARAMETER -> a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case NEGATE -> 0 - a;
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ATAN2 -> Math.atan2(a, b);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case CHAIN -> a == 0 || b == 0 ? 0 : a * b;
      case TANH_SLOPE -> 1 / (Math.cosh(a) * Math.cosh(a));
      case STEP -> a >= 0 ? 1 : a < 0 ? 0 : a;
      case SIGN_SLOPE, FLOOR_SLOPE -> 0;
    };
  }

  /** Returns whether it reads its second operand. */
  public boolean isBinary() {
    return switch (this) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, ATAN2, MIN, MAX, CHAIN -> true;
      default -> false;
    };
  }
}
