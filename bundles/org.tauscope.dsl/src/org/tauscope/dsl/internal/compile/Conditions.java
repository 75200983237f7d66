package org.tauscope.dsl.internal.compile;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.model.Chain;
import org.tauscope.model.Expression;
import org.tauscope.model.Group;
import org.tauscope.model.Negation;
import org.tauscope.model.Operator;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Varies;

/** Compiles comparisons, their logic, and choices. A condition is 1 where it holds, and else 0. */
final class Conditions {
  private static final Set<Operator> JUNCTIONS = Set.of(Operator.AND, Operator.OR);
  private static final Set<Operator> COMPARISONS =
      Set.of(
          Operator.LESS,
          Operator.AT_MOST,
          Operator.GREATER,
          Operator.AT_LEAST,
          Operator.EQUAL,
          Operator.UNEQUAL);

  private final Compilation compilation;
  private final Recorder recorder;

  Conditions(Compilation compilation) {
    this.compilation = compilation;
    recorder = compilation.recorder;
  }

  /** Returns whether an expression is a condition by its form. */
  static boolean isCondition(Expression expression) {
    if (expression instanceof Group group) {
      return isCondition(group.getInner());
    }
    return expression instanceof Negation
        || (expression instanceof Chain chain
            && (JUNCTIONS.contains(chain.getOperators().get(0))
                || COMPARISONS.contains(chain.getOperators().get(0))));
  }

  /** Compiles a condition. Any number but 0 counts as one that holds. */
  int compile(Expression condition) {
    int slot = compilation.number(condition, "a condition");
    return isCondition(condition) ? slot : nonzero(slot);
  }

  /** Compiles a negation, or a chain of comparisons or of conditions. */
  int ofOperator(Expression expression) {
    if (expression instanceof Negation negation) {
      return not(compile(negation.getOperand()));
    }
    Chain chain = (Chain) expression;
    return JUNCTIONS.contains(chain.getOperators().get(0)) ? junction(chain) : comparison(chain);
  }

  /** An operand counts only while those before it leave the outcome open. */
  private int junction(Chain chain) {
    boolean all = chain.getOperators().get(0) == Operator.AND;
    int open = recorder.constant(1);
    for (Expression operand : chain.getOperands()) {
      int holds = compilation.where(open, () -> compile(operand));
      open = both(open, all ? holds : not(holds));
    }
    return all ? open : not(open);
  }

  /** As on paper, a &lt; b &lt; c means that both comparisons hold. */
  private int comparison(Chain chain) {
    int result = recorder.constant(1);
    int left = compilation.number(chain.getOperands().get(0), "what is compared");
    for (int k = 1; k < chain.getOperands().size(); k++) {
      int right = compilation.number(chain.getOperands().get(k), "what is compared");
      result = both(result, compare(left, chain.getOperators().get(k - 1), right, chain));
      left = right;
    }
    return result;
  }

  private int compare(int a, Operator operator, int b, EObject at) {
    boolean reversed = operator == Operator.AT_MOST || operator == Operator.GREATER;
    int excess = reversed ? excess(b, a, at) : excess(a, b, at);
    return switch (operator) {
      case AT_LEAST, AT_MOST -> recorder.apply(Op.STEP, excess);
      case LESS, GREATER -> not(recorder.apply(Op.STEP, excess));
      case UNEQUAL -> nonzero(excess);
      default -> not(nonzero(excess));
    };
  }

  private int excess(int a, int b, EObject at) {
    return compilation.apply(Op.SUBTRACT, comparable(a), comparable(b), at);
  }

  /** A parameter may be infinite, and two infinities have no difference. */
  private int comparable(int slot) {
    if (compilation.tape.varies(slot, Varies.STATE | Varies.TIME | Varies.ARGUMENT)) {
      return slot;
    }
    int below = recorder.apply(Op.MIN, slot, recorder.constant(Double.MAX_VALUE / 2));
    return recorder.apply(Op.MAX, below, recorder.constant(-Double.MAX_VALUE / 2));
  }

  /** Compiles if(condition, a, b), of numbers or of matrices. */
  Term choice(Expression condition, Expression first, Expression second, EObject at) {
    int holds = compile(condition);
    Term a = compilation.where(holds, () -> compilation.term(first));
    Term b = compilation.where(not(holds), () -> compilation.term(second));
    if (!a.isNumeric() || !b.isNumeric()) {
      throw compilation.refuse(
          IssueCode.MISMATCH,
          a.isNumeric() ? second : first,
          "a choice is between numbers or matrices; put it into the kernel's arguments, or compare kernels with 'each'");
    }
    if (!ComplexMatrices.re(a).kind().equals(ComplexMatrices.re(b).kind())) {
      throw compilation.mismatch(
          second, "like the first choice, the second must be " + a.kind(), b);
    }
    return new Arithmetic(compilation)
        .combine(masked(holds, a, at), Operator.PLUS, masked(not(holds), b, at), at);
  }

  /** Returns a value where a condition holds, and else zero, even if it has no value there. */
  private Term masked(int holds, Term term, EObject at) {
    return new ComplexMatrices(compilation, at)
        .map(
            term,
            part ->
                part instanceof Term.Mat matrix
                    ? compilation.sized(
                        compilation.matrices.entrywise(Op.CHAIN, matrix.part(), holds),
                        matrix.rows(),
                        matrix.columns())
                    : new Term.Num(both(holds, ((Term.Num) part).slot())));
  }

  private int both(int a, int b) {
    if (recorder.isConstant(a)) {
      return recorder.isConstant(a, 1) ? b : a;
    }
    return recorder.isConstant(b, 0) ? b : recorder.apply(Op.CHAIN, a, b);
  }

  private int not(int condition) {
    return recorder.apply(Op.SUBTRACT, recorder.constant(1), condition);
  }

  private int nonzero(int slot) {
    int sign = recorder.apply(Op.SIGN, slot);
    return recorder.apply(Op.MULTIPLY, sign, sign);
  }
}
