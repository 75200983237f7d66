package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.List;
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
import org.tauscope.model.Reference;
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
      return chain(chain);
    }
    if (expression instanceof Signed signed) {
      Term operand = compilation.term(signed.getOperand());
      return signed.getOperator() == Operator.MINUS ? negate(operand, signed) : operand;
    }
    if (expression instanceof Power power) {
      Term base = compilation.term(power.getBase());
      return combine(base, power.getOperator(), compilation.term(power.getExponent()), power);
    }
    return primed((Primed) expression);
  }

  private Term chain(Chain chain) {
    List<Term> operands = new ArrayList<>();
    chain.getOperands().forEach(operand -> operands.add(compilation.term(operand)));
    pairConjugates(operands, chain);
    Term result = operands.get(0);
    for (int i = 1; i < operands.size(); i++) {
      result = combine(result, chain.getOperators().get(i - 1), operands.get(i), chain);
    }
    return result;
  }

  /** In 2 * z * conj(z) the last two are multiplied first, so that the product is known as real. */
  private void pairConjugates(List<Term> operands, Chain chain) {
    List<Operator> operators = chain.getOperators();
    for (int i = 2; i < operands.size(); i++) {
      if (operators.get(i - 2) == Operator.TIMES
          && operators.get(i - 1) == Operator.TIMES
          && operands.get(i - 1) instanceof Term.Complex a
          && operands.get(i) instanceof Term.Complex b
          && new ComplexNumbers(compilation, chain).areConjugate(a, b)) {
        operands.set(i - 1, combine(a, Operator.TIMES, b, chain));
        operands.set(i, new Term.Num(compilation.recorder.constant(1)));
      }
    }
  }

  private Term primed(Primed primed) {
    Expression operand = primed.getOperand();
    if (operand instanceof Reference name && name.getTarget() instanceof Equation) {
      return compilation.states.readDerivative(name, primed);
    }
    Term term = compilation.term(operand);
    if (term.isScalar() && Trees.readsStates(primed)) {
      throw compilation.refuse(
          IssueCode.UNSUPPORTED,
          primed,
          "only a state has a derivative here; write this one out by the chain rule");
    }
    if (primed.getTime() != null) {
      throw compilation.refuse(
          IssueCode.MISMATCH,
          primed,
          "only a state's derivative has a past; for a product, write '*' before the parenthesis");
    }
    if (term.isComplex()) {
      throw compilation.refuse(
          IssueCode.DOUBTFUL,
          primed,
          "a prime on a complex value may or may not conjugate it; write transpose(m) or"
              + " conj(transpose(m))");
    }
    return Trees.order(primed.getPrimes()) % 2 == 0 ? term : transpose(term, operand);
  }

  Term transpose(Term term, Expression at) {
    if (term.isScalar()) {
      return term;
    }
    if (term.isComplex()) {
      return new ComplexMatrices(compilation, at).map(term, part -> transpose(part, at));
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
      return new Term.Num(
          compilation
              .moduli
              .power(op, a.slot(), b.slot())
              .orElseGet(() -> compilation.apply(op, a.slot(), b.slot(), at)));
    }
    if (left instanceof Term.Transfer || right instanceof Term.Transfer) {
      return new TransferAlgebra(compilation, at).combine(left, op, right);
    }
    if (left.isComplex() || right.isComplex()) {
      return ofComplex(left, operator, right, at);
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

  private Term ofComplex(Term left, Operator operator, Term right, EObject at) {
    if (left.isScalar() && right.isScalar()) {
      ComplexNumbers numbers = new ComplexNumbers(compilation, at);
      return numbers.apply(op(operator), numbers.of(left), numbers.of(right));
    }
    if (!left.isNumeric() || !right.isNumeric()) {
      throw undefined(left, operator, right, at, "; a delay is real");
    }
    Term result = new ComplexMatrices(compilation, at).combine(left, operator, right);
    if (result == null) {
      throw undefined(left, operator, right, at, "");
    }
    return result;
  }

  private static Op op(Operator operator) {
    return switch (operator) {
      case PLUS -> Op.ADD;
      case MINUS -> Op.SUBTRACT;
      case TIMES, ENTRYWISE_TIMES -> Op.MULTIPLY;
      case DIVIDE, ENTRYWISE_DIVIDE -> Op.DIVIDE;
      case POWER, ENTRYWISE_POWER -> Op.POWER;
      default -> throw new IllegalArgumentException(operator + " makes a condition");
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
