package org.tauscope.dsl.internal.compile;

import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.system.Matrix;
import org.tauscope.model.Operator;

/** Compiles operations that have a complex operand and a matrix, as those of real matrices. */
final class ComplexMatrices {
  private final Compilation compilation;
  private final Arithmetic real;
  private final EObject at;

  ComplexMatrices(Compilation compilation, EObject at) {
    this.compilation = compilation;
    this.at = at;
    real = new Arithmetic(compilation);
  }

  /** Returns the real part of a number or a matrix. */
  static Term re(Term term) {
    if (term instanceof Term.Complex number) {
      return new Term.Num(number.re());
    }
    return term instanceof Term.ComplexMat matrix ? matrix.re() : term;
  }

  /** Returns the imaginary part of a number or a matrix. */
  Term im(Term term) {
    if (term instanceof Term.Complex number) {
      return new Term.Num(number.im());
    }
    if (term instanceof Term.Mat matrix) {
      Matrix zeros =
          Matrix.of(matrix.rows(), matrix.columns(), new double[matrix.rows() * matrix.columns()]);
      return compilation.sized(
          compilation.matrices.constant(zeros), matrix.rows(), matrix.columns());
    }
    return term instanceof Term.ComplexMat matrix
        ? matrix.im()
        : new Term.Num(compilation.recorder.constant(0));
  }

  /** Joins two real numbers, or two real matrices of one size. */
  static Term of(Term re, Term im) {
    return re instanceof Term.Num number
        ? new Term.Complex(number.slot(), ((Term.Num) im).slot())
        : new Term.ComplexMat((Term.Mat) re, (Term.Mat) im);
  }

  /** Applies a linear operation of real values to a value that may be complex. */
  Term map(Term term, UnaryOperator<Term> linear) {
    return term.isComplex()
        ? of(linear.apply(re(term)), linear.apply(im(term)))
        : linear.apply(term);
  }

  /** Returns the result, or null if the operator is not defined for such operands. */
  @Nullable Term combine(Term a, Operator operator, Term b) {
    return switch (operator) {
      case PLUS, MINUS ->
          of(real.combine(re(a), operator, re(b), at), real.combine(im(a), operator, im(b), at));
      case TIMES, ENTRYWISE_TIMES -> product(a, operator, b);
      case DIVIDE, ENTRYWISE_DIVIDE ->
          b.isScalar() ? product(a, Operator.TIMES, reciprocal(b)) : null;
      default -> null;
    };
  }

  private Term reciprocal(Term number) {
    return real.combine(
        new Term.Num(compilation.recorder.constant(1)), Operator.DIVIDE, number, at);
  }

  private Term product(Term a, Operator times, Term b) {
    Term first = map(b, part -> real.combine(re(a), times, part, at));
    if (!a.isComplex()) {
      return first;
    }
    Term second = map(b, part -> real.combine(im(a), times, part, at));
    return b.isComplex()
        ? of(
            real.combine(re(first), Operator.MINUS, im(second), at),
            real.combine(im(first), Operator.PLUS, re(second), at))
        : of(first, second);
  }
}
