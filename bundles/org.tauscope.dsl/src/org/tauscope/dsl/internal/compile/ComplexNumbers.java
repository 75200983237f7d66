package org.tauscope.dsl.internal.compile;

import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.BuiltinFunction;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;

/**
 * Records the arithmetic and the functions of complex numbers as operations on their parts. The
 * logarithm, and all that follows from it, has its cut along the negative real axis.
 */
final class ComplexNumbers {
  /** Whole powers up to this one are products, which are smooth at zero. */
  private static final int LARGEST_PRODUCT = 200;

  private final Compilation compilation;
  private final Recorder recorder;
  private final EObject at;
  private final int zero;

  /** Creates the operations of one place in the text. */
  ComplexNumbers(Compilation compilation, EObject at) {
    this.compilation = compilation;
    this.at = at;
    recorder = compilation.recorder;
    zero = recorder.constant(0);
  }

  /** Returns a real or complex number as a complex one. */
  Term.Complex of(Term scalar) {
    return scalar instanceof Term.Num real
        ? new Term.Complex(real.slot(), zero)
        : (Term.Complex) scalar;
  }

  Term apply(Op op, Term.Complex a, Term.Complex b) {
    if (op == Op.ADD && areConjugate(a, b)) {
      return new Term.Num(add(a.re(), b.re()));
    }
    return switch (op) {
      case ADD -> plus(a, b);
      case SUBTRACT -> minus(a, b);
      case MULTIPLY -> areConjugate(a, b) ? new Term.Num(squaredModulus(a)) : times(a, b);
      case DIVIDE -> over(a, b);
      default -> power(a, b);
    };
  }

  boolean areConjugate(Term.Complex a, Term.Complex b) {
    return a.re() == b.re() && (negate(a.im()) == b.im() || negate(b.im()) == a.im());
  }

  Term.Complex conjugate(Term.Complex z) {
    return new Term.Complex(z.re(), negate(z.im()));
  }

  /** Returns a function's value, or null if it takes only real numbers. */
  @Nullable Term call(BuiltinFunction function, Term.Complex z) {
    return switch (function) {
      case ABS -> new Term.Num(compilation.moduli.of(squaredModulus(z)));
      case ARG -> new Term.Num(angle(z));
      case EXP -> polar(op(Op.EXP, z.re()), z.im());
      case LOG -> log(z);
      case LOG10 -> times(constant(1 / Math.log(10)), log(z));
      case SQRT -> sqrt(z);
      case SINH -> sinh(z);
      case COSH -> cosh(z);
      case TANH -> tanh(z);
      case SIN -> overI(sinh(timesI(z)));
      case COS -> cosh(timesI(z));
      case TAN -> overI(tanh(timesI(z)));
      case ASIN -> asin(z);
      case ACOS -> minus(constant(Math.PI / 2), asin(z));
      case ATAN -> atan(z);
      default -> null;
    };
  }

  private Term.Complex plus(Term.Complex a, Term.Complex b) {
    return new Term.Complex(add(a.re(), b.re()), add(a.im(), b.im()));
  }

  private Term.Complex minus(Term.Complex a, Term.Complex b) {
    return new Term.Complex(subtract(a.re(), b.re()), subtract(a.im(), b.im()));
  }

  private Term.Complex times(Term.Complex a, Term.Complex b) {
    return new Term.Complex(
        subtract(multiply(a.re(), b.re()), multiply(a.im(), b.im())),
        add(multiply(a.re(), b.im()), multiply(a.im(), b.re())));
  }

  Term.Complex over(Term.Complex a, Term.Complex b) {
    boolean real = isZero(b.im());
    Term.Complex above = real ? a : times(a, conjugate(b));
    int below = real ? b.re() : squaredModulus(b);
    return new Term.Complex(op(Op.DIVIDE, above.re(), below), op(Op.DIVIDE, above.im(), below));
  }

  private Term.Complex power(Term.Complex z, Term.Complex exponent) {
    if (!isZero(exponent.im())) {
      Term.Complex product = times(exponent, log(z));
      return polar(op(Op.EXP, product.re()), product.im());
    }
    int p = exponent.re();
    double value = compilation.tape.value(p);
    if (!compilation.isFixed(p) || value != Math.rint(value) || Math.abs(value) > LARGEST_PRODUCT) {
      return realPower(z, p);
    }
    compilation.keep(p);
    Term.Complex result = constant(1);
    Term.Complex square = z;
    for (int rest = (int) Math.abs(value); rest > 0; rest /= 2) {
      result = rest % 2 == 1 ? times(result, square) : result;
      square = rest > 1 ? times(square, square) : square;
    }
    return value < 0 ? over(constant(1), result) : result;
  }

  private Term.Complex realPower(Term.Complex z, int p) {
    int half = multiply(recorder.constant(0.5), p);
    return polar(op(Op.POWER, squaredModulus(z), half), multiply(p, angle(z)));
  }

  private Term.Complex sqrt(Term.Complex z) {
    return realPower(z, recorder.constant(0.5));
  }

  private Term.Complex log(Term.Complex z) {
    return new Term.Complex(
        multiply(recorder.constant(0.5), op(Op.LOG, squaredModulus(z))), angle(z));
  }

  private Term.Complex sinh(Term.Complex z) {
    return new Term.Complex(
        multiply(op(Op.SINH, z.re()), op(Op.COS, z.im())),
        multiply(op(Op.COSH, z.re()), op(Op.SIN, z.im())));
  }

  private Term.Complex cosh(Term.Complex z) {
    return new Term.Complex(
        multiply(op(Op.COSH, z.re()), op(Op.COS, z.im())),
        multiply(op(Op.SINH, z.re()), op(Op.SIN, z.im())));
  }

  /** Numerator and denominator are divided by cosh(re), so that neither overflows. */
  private Term.Complex tanh(Term.Complex z) {
    int tanh = op(Op.TANH, z.re());
    int cos = op(Op.COS, z.im());
    int sin = op(Op.SIN, z.im());
    return over(
        new Term.Complex(multiply(tanh, cos), sin), new Term.Complex(cos, multiply(tanh, sin)));
  }

  private Term.Complex asin(Term.Complex z) {
    return overI(log(plus(timesI(z), sqrt(minus(constant(1), times(z, z))))));
  }

  private Term.Complex atan(Term.Complex z) {
    Term.Complex turned = timesI(z);
    Term.Complex twice = minus(log(plus(constant(1), turned)), log(minus(constant(1), turned)));
    return overI(times(constant(0.5), twice));
  }

  private Term.Complex timesI(Term.Complex z) {
    return new Term.Complex(negate(z.im()), z.re());
  }

  private Term.Complex overI(Term.Complex z) {
    return new Term.Complex(z.im(), negate(z.re()));
  }

  private Term.Complex polar(int modulus, int angle) {
    return new Term.Complex(
        multiply(modulus, op(Op.COS, angle)), multiply(modulus, op(Op.SIN, angle)));
  }

  private Term.Complex constant(double value) {
    return new Term.Complex(recorder.constant(value), zero);
  }

  private int angle(Term.Complex z) {
    return op(Op.ATAN2, z.im(), z.re());
  }

  private int squaredModulus(Term.Complex z) {
    return add(multiply(z.re(), z.re()), multiply(z.im(), z.im()));
  }

  // Parts that are always zero are left out, so that a real factor costs what it would alone.

  private int add(int a, int b) {
    return isZero(a) ? b : isZero(b) ? a : op(Op.ADD, a, b);
  }

  private int subtract(int a, int b) {
    return isZero(b) ? a : op(Op.SUBTRACT, a, b);
  }

  private int multiply(int a, int b) {
    if (isZero(a) || isZero(b)) {
      return zero;
    }
    return recorder.isConstant(a, 1) ? b : recorder.isConstant(b, 1) ? a : op(Op.MULTIPLY, a, b);
  }

  private int negate(int a) {
    return recorder.apply(Op.NEGATE, a);
  }

  private boolean isZero(int slot) {
    return recorder.isConstant(slot, 0);
  }

  private int op(Op op, int a) {
    return op(op, a, a);
  }

  private int op(Op op, int a, int b) {
    return compilation.apply(op, a, b, at);
  }
}
