package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.language.BuiltinFunction;
import org.tauscope.model.Argument;
import org.tauscope.model.Builtin;
import org.tauscope.model.BuiltinKind;
import org.tauscope.model.Chain;
import org.tauscope.model.Expression;
import org.tauscope.model.Group;
import org.tauscope.model.Operator;
import org.tauscope.model.Reference;
import org.tauscope.model.Signed;

/** Reads the time in x(t - delay) as a delay. It goes by the text, since a kernel is no number. */
final class EarlierTime {
  private final Compilation compilation;
  private final List<Expression> added = new ArrayList<>();
  private final List<Expression> subtracted = new ArrayList<>();

  private EarlierTime(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Returns the time in the parentheses behind a name; null if there are none. */
  static @Nullable Expression in(Compilation compilation, Reference reference) {
    List<Argument> arguments = reference.getArguments();
    if (!reference.isCall()) {
      return null;
    }
    if (arguments.size() != 1 || arguments.get(0).getKey() != null) {
      throw notATime(compilation, reference.getTarget().getName(), reference);
    }
    return arguments.get(0).getValue();
  }

  /** Returns how far back a time lies at which something is read; null for the present. */
  static @Nullable Term delay(
      Compilation compilation, @Nullable Expression time, String name, EObject at) {
    return time == null ? null : new EarlierTime(compilation).read(time, name, at);
  }

  private @Nullable Term read(Expression time, String name, EObject at) {
    split(time, added, subtracted);
    Expression now = added.stream().filter(References::isTime).findFirst().orElse(null);
    if (now != null) {
      added.remove(now);
      return added.isEmpty() && subtracted.isEmpty() ? null : difference(time);
    }
    // Anything else that holds t, such as x(1 + cos(t)), is more likely meant as a product.
    if (added.stream().noneMatch(this::followsTime)) {
      throw notATime(compilation, name, at);
    }
    return new Arithmetic(compilation)
        .combine(
            new Term.Num(compilation.states.now()), Operator.MINUS, compilation.term(time), time);
  }

  /** Returns whether an expression is a multiple of t, as in x(t / 2), or t in steps. */
  private boolean followsTime(Expression term) {
    if (term instanceof Reference call && call.isCall()) {
      return call.getTarget() instanceof Builtin builtin
          && builtin.getKind() == BuiltinKind.FUNCTION
          && compilation.context.builtins.function(builtin) == BuiltinFunction.FLOOR
          && call.getArguments().stream().map(Argument::getValue).anyMatch(this::followsTime);
    }
    if (term instanceof Group group) {
      return followsTime(group.getInner());
    }
    return References.isTime(term)
        || (term instanceof Chain chain
            && chain.getOperands().stream().anyMatch(this::followsTime));
  }

  private static CompileAbort notATime(Compilation compilation, String name, EObject at) {
    return compilation.refuse(
        IssueCode.MISMATCH,
        at,
        "an earlier state is written %s(t - delay); for a product, write %s * (...)"
            .formatted(name, name));
  }

  /** Sorts the terms of a sum by their sign, looking into parentheses. */
  private static void split(Expression sum, List<Expression> plus, List<Expression> minus) {
    if (sum instanceof Group group) {
      split(group.getInner(), plus, minus);
    } else if (sum instanceof Signed signed) {
      split(signed.getOperand(), signed.getOperator(), plus, minus);
    } else if (sum instanceof Chain chain
        && Set.of(Operator.PLUS, Operator.MINUS).contains(chain.getOperators().get(0))) {
      for (int i = 0; i < chain.getOperands().size(); i++) {
        Operator sign = i == 0 ? Operator.PLUS : chain.getOperators().get(i - 1);
        split(chain.getOperands().get(i), sign, plus, minus);
      }
    } else {
      plus.add(sum);
    }
  }

  private static void split(
      Expression term, Operator sign, List<Expression> plus, List<Expression> minus) {
    if (sign == Operator.PLUS) {
      split(term, plus, minus);
    } else {
      split(term, minus, plus);
    }
  }

  private Term difference(EObject at) {
    Arithmetic arithmetic = new Arithmetic(compilation);
    Term sum =
        subtracted.isEmpty()
            ? new Term.Num(compilation.recorder.constant(0))
            : compilation.term(subtracted.get(0));
    for (int i = 1; i < subtracted.size(); i++) {
      sum = arithmetic.combine(sum, Operator.PLUS, compilation.term(subtracted.get(i)), at);
    }
    for (Expression term : added) {
      sum = arithmetic.combine(sum, Operator.MINUS, compilation.term(term), at);
    }
    return sum;
  }
}
