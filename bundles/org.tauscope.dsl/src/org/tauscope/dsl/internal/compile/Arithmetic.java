package org.tauscope.dsl.internal.compile;

import org.eclipse.emf.ecore.EObject;
import org.tauscope.core.program.MatrixParts;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Chain;
import org.tauscope.model.Equation;
import org.tauscope.model.Expression;
import org.tauscope.model.Operator;
import org.tauscope.model.Power;
import org.tauscope.model.Primed;
import org.tauscope.model.Signed;
import org.tauscope.numerics.expression.Op;

/** Compiles signs, sums, products, powers and transposes of numbers and matrices. */
final class Arithmetic {
  private final Compilation compilation;
  private final MatrixParts matrices;

  Arithmetic(Compilation compilation) {
    this.compilation = compilation;
    matrices = compilation.matrices;
  }

  Term compile(Expression expression) {
    if (expression instanceof Chain chain) {
      Term result = compilation.term(chain.getOperands().get(0));
      for (int i = 1; i < chain.getOperands().size(); i++) {
        Term next = compilation.term(chain.getOperands().get(i));
        result = combine(result, chain.getOperators().get(i - 1), next, chain);
      }
      return result;
    }
    if (expression instanceof Signed signed) {
      Term operand = compilation.term(signed.getOperand());
      return signed.getOperator() == Operator.MINUS ? negate(operand, signed) : operand;
    }
    if (expression instanceof Power power) {
      Term base = compilation.term(power.getBase());
      return combine(base, power.getOperator(), compilation.term(power.getExponent()), power);
    }
    Expression operand = ((Primed) expression).getOperand();
    if (Trees.around(Equation.class, operand) != null) {
      throw compilation.refuse(
          IssueCode.UNSUPPORTED,
          expression,
          "a derivative cannot stand on the right-hand side; write its own right-hand side here");
    }
    return transpose(compilation.term(operand), operand);
  }

  Term transpose(Term term, Expression at) {
    if (term instanceof Term.Num) {
      return term;
    }
    Term.Mat matrix = compilation.asMatrix(term, at, "what is transposed");
    return compilation.sized(matrices.transpose(matrix.part()), matrix.columns(), matrix.rows());
  }

  Term negate(Term term, EObject at) {
    if (term instanceof Term.Num number) {
      return new Term.Num(compilation.recorder.apply(Op.NEGATE, number.slot()));
    }
    return combine(new Term.Num(compilation.recorder.constant(-1)), Operator.TIMES, term, at);
  }

  Term combine(Term left, Operator operator, Term right, EObject at) {
    Op op = op(operator);
    if (left instanceof Term.Num a && right instanceof Term.Num b) {
      return new Term.Num(compilation.apply(op, a.slot(), b.slot(), at));
    }
    if (left instanceof Term.Mat a && right instanceof Term.Mat b) {
      return ofMatrices(a, operator, b, at);
    }
    if (left instanceof Term.Mat a && right instanceof Term.Num b) {
      return operator == Operator.POWER ? power(a, b.slot(), at) : scaled(a, op, b.slot(), at);
    }
    if (left instanceof Term.Num a && right instanceof Term.Mat b) {
      if (op == Op.DIVIDE || op == Op.POWER) {
        throw undefined(left, operator, right, at, "");
      }
      return scaled(b, op, a.slot(), at);
    }
    if (op == Op.ADD && left instanceof Term.Num a) {
      return compilation.kernels.shifted(right, a.slot(), at);
    }
    if ((op == Op.ADD || op == Op.SUBTRACT) && right instanceof Term.Num b) {
      int shift = op == Op.ADD ? b.slot() : compilation.recorder.apply(Op.NEGATE, b.slot());
      return compilation.kernels.shifted(left, shift, at);
    }
    throw undefined(left, operator, right, at, "; only a number can be added to a delay");
  }

  private static Op op(Operator operator) {
    return switch (operator) {
      case PLUS -> Op.ADD;
      case MINUS -> Op.SUBTRACT;
      case TIMES, ENTRYWISE_TIMES -> Op.MULTIPLY;
      case DIVIDE, ENTRYWISE_DIVIDE -> Op.DIVIDE;
      case POWER, ENTRYWISE_POWER -> Op.POWER;
    };
  }

  private Term scaled(Term.Mat a, Op op, int slot, EObject at) {
    if (op == Op.ADD || op == Op.SUBTRACT) {
      throw compilation.refuse(
          IssueCode.MISMATCH,
          at,
          "a number and %s cannot be added; multiply the number by identity(%s) or ones(%s, %s)"
              .formatted(a.kind(), a.rows(), a.rows(), a.columns()));
    }
    return compilation.sized(matrices.entrywise(op, a.part(), slot), a.rows(), a.columns());
  }

  private Term ofMatrices(Term.Mat a, Operator operator, Term.Mat b, EObject at) {
    if (operator == Operator.TIMES) {
      if (a.columns() != b.rows()) {
        throw undefined(
            a, operator, b, at, "; the first needs as many columns as the second has rows");
      }
      return product(a, b);
    }
    if (operator == Operator.DIVIDE || operator == Operator.POWER) {
      throw undefined(a, operator, b, at, "");
    }
    if (a.rows() != b.rows() || a.columns() != b.columns()) {
      throw undefined(a, operator, b, at, "; their sizes must be the same");
    }
    return compilation.sized(
        matrices.entrywise(op(operator), a.part(), b.part()), a.rows(), a.columns());
  }

  private Term.Mat product(Term.Mat a, Term.Mat b) {
    // Multiplications take time but no memory, so they cost little.
    compilation.context.charge((long) a.rows() * a.columns() * b.columns() / 100);
    return compilation.sized(matrices.product(a.part(), b.part()), a.rows(), b.columns());
  }

  private Term power(Term.Mat a, int exponent, EObject at) {
    if (a.rows() != a.columns()) {
      throw compilation.mismatch(at, "only a square matrix has powers", a);
    }
    int count = compilation.size(exponent, at, "a matrix's power", 1);
    Term.Mat result = a;
    for (int i = 1; i < count; i++) {
      result = product(result, a);
    }
    return result;
  }

  private CompileAbort undefined(
      Term left, Operator operator, Term right, EObject at, String advice) {
    return compilation.refuse(
        IssueCode.MISMATCH,
        at,
        "'%s' cannot join %s and %s%s"
            .formatted(operator.getLiteral(), left.kind(), right.kind(), advice));
  }
}
