package org.tauscope.dsl.internal.validation;

import java.util.List;
import java.util.Set;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.BuiltinFunction;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Argument;
import org.tauscope.model.Chain;
import org.tauscope.model.Expression;
import org.tauscope.model.Group;
import org.tauscope.model.NumberLiteral;
import org.tauscope.model.Operator;
import org.tauscope.model.Reference;

/** Explains an unknown name that other tools for delay equations have. */
final class ForeignNames {
  private static final String PAST = "an earlier state is written x(t - delay)";

  private ForeignNames() {}

  /** Reports the name if it is such a one, and returns whether it is. */
  static boolean explain(Reference use, String name, Report report) {
    List<Expression> arguments = use.getArguments().stream().map(Argument::getValue).toList();
    List<String> texts = arguments.stream().map(argument -> Place.of(argument).text()).toList();
    boolean reads = Trees.readsStates(use);
    String message;
    String mended = null;
    if (reads && name.equals("delay") && use.isCall()) {
      message = PAST;
      if (arguments.size() == 2 && arguments.get(0) instanceof Reference state && !state.isCall()) {
        mended = texts.get(0) + "(t - " + enclosed(arguments.get(1), Operator.TIMES) + ")";
        message = "write " + mended + " for this earlier value";
      }
    } else if (reads
        && ((name.equals("Z") && use.isCall()) || name.matches("[xy](lag|del|tau)\\d*"))) {
      message = "there is no array of delayed values such as " + Words.quote(name) + "; " + PAST;
    } else if (name.equals(Syntax.negation())) {
      message = "this needs a condition behind it, in parentheses if that starts with a sign";
    } else if (name.equals("pow") && arguments.size() == 2) {
      mended =
          "("
              + enclosed(arguments.get(0), Operator.POWER)
              + "^"
              + enclosed(arguments.get(1), Operator.POWER)
              + ")";
      message = "a power is written with '^', as in x^2";
    } else if (name.matches(".+\\.(re|im|real|imag)") && !use.isCall()) {
      int dot = name.lastIndexOf('.');
      BuiltinFunction part =
          name.startsWith("re", dot + 1) ? BuiltinFunction.REAL : BuiltinFunction.IMAG;
      mended = part.word() + "(" + name.substring(0, dot) + ")";
      message = "write " + mended + " for this part";
    } else if (use.isCall() && name.matches("H|Θ|Theta|step") && arguments.size() == 1) {
      report.error(
          IssueCode.UNKNOWN_NAME,
          Place.ofName(use),
          "unknown function " + Words.quote(name) + "; the unit step is heaviside(x)",
          List.of(BuiltinFunction.HEAVISIDE.word()));
      return true;
    } else {
      return false;
    }
    report.error(
        IssueCode.UNKNOWN_NAME,
        Place.of(use),
        message,
        mended == null ? List.of() : List.of(mended));
    return true;
  }

  /**
   * Returns an operand's text, in parentheses unless it binds at least as tightly as an operator.
   */
  private static String enclosed(Expression operand, Operator operator) {
    boolean tight =
        operand instanceof Reference
            || operand instanceof NumberLiteral
            || operand instanceof Group
            || (operator == Operator.TIMES
                && operand instanceof Chain chain
                && Set.of(Operator.TIMES, Operator.DIVIDE).contains(chain.getOperators().get(0)));
    String text = Place.of(operand).text();
    return tight ? text : "(" + text + ")";
  }
}
