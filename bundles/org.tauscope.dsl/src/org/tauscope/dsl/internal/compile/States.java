package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.program.EquationSlots;
import org.tauscope.core.program.Part;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Argument;
import org.tauscope.model.Chain;
import org.tauscope.model.Equation;
import org.tauscope.model.Expression;
import org.tauscope.model.Group;
import org.tauscope.model.Operator;
import org.tauscope.model.Reference;
import org.tauscope.model.Signed;
import org.tauscope.numerics.expression.Varies;

/** The states that equations read, now or through a delay. */
final class States {
  private final Compilation compilation;
  private final Map<Equation, Integer> indices = new HashMap<>();
  private final List<Part<Delay>> delays = new ArrayList<>();
  private final List<EquationSlots.Lag> lags = new ArrayList<>();

  /** The present state's slots, then those behind each delay; -1 where nothing reads one. */
  private final List<int[]> copies = new ArrayList<>();

  States(Compilation compilation) {
    this.compilation = compilation;
  }

  void declare(List<Equation> equations) {
    equations.forEach(equation -> indices.put(equation, indices.size()));
    copies.add(
        equations.stream().mapToInt(e -> compilation.recorder.input(Varies.STATE)).toArray());
  }

  int index(Equation state) {
    return Objects.requireNonNull(indices.get(state));
  }

  List<EquationSlots.Lag> lags() {
    return List.copyOf(lags);
  }

  List<EquationSlots.Reading> readings() {
    List<EquationSlots.Reading> readings = new ArrayList<>();
    for (int copy = 0; copy < copies.size(); copy++) {
      for (int state = 0; state < indices.size(); state++) {
        if (copies.get(copy)[state] >= 0) {
          readings.add(new EquationSlots.Reading(state, copy - 1, copies.get(copy)[state]));
        }
      }
    }
    return readings;
  }

  /** Compiles x, x(t) or x(t - delay). */
  Term read(Equation state, Reference reference) {
    if (Trees.around(Equation.class, reference) == null) {
      throw compilation.context.refuse(
          IssueCode.MISPLACED,
          Place.ofName(reference),
          "the state "
              + Words.quote(state.getName())
              + " can be used only in the system's equations");
    }
    int[] copy = copies.get(reference.isCall() ? copyBehind(reference) : 0);
    int index = index(state);
    if (copy[index] < 0) {
      copy[index] = compilation.recorder.input(Varies.STATE);
    }
    return new Term.Num(copy[index]);
  }

  private int copyBehind(Reference reference) {
    List<Expression> added = new ArrayList<>();
    List<Expression> subtracted = new ArrayList<>();
    List<Argument> arguments = reference.getArguments();
    if (arguments.size() == 1 && arguments.get(0).getKey() == null) {
      split(arguments.get(0).getValue(), added, subtracted);
    }
    Expression now = added.stream().filter(References::isTime).findFirst().orElse(null);
    if (now == null) {
      String name = reference.getTarget().getName();
      throw compilation.refuse(
          IssueCode.MISMATCH,
          reference,
          "an earlier state is written %s(t - delay); for a product, write %s * (...)"
              .formatted(name, name));
    }
    added.remove(now);
    if (added.isEmpty() && subtracted.isEmpty()) {
      return 0;
    }
    Argument at = arguments.get(0);
    Part<Delay> delay = compilation.kernels.delay(difference(subtracted, added, at), at);
    if (!delays.contains(delay)) {
      PlantCompiler.requireFewDelays(compilation.context, delays.size(), Place.of(at), "delays");
      delays.add(delay);
      lags.add(new EquationSlots.Lag(Place.of(reference).text(), delay, -1));
      int[] copy = new int[indices.size()];
      Arrays.fill(copy, -1);
      copies.add(copy);
    }
    return delays.indexOf(delay) + 1;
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

  private Term difference(List<Expression> plus, List<Expression> minus, EObject at) {
    Arithmetic arithmetic = new Arithmetic(compilation);
    Term sum =
        plus.isEmpty()
            ? new Term.Num(compilation.recorder.constant(0))
            : compilation.term(plus.get(0));
    for (int i = 1; i < plus.size(); i++) {
      sum = arithmetic.combine(sum, Operator.PLUS, compilation.term(plus.get(i)), at);
    }
    for (Expression term : minus) {
      sum = arithmetic.combine(sum, Operator.MINUS, compilation.term(term), at);
    }
    return sum;
  }
}
