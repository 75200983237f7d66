package org.tauscope.dsl.internal.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Equation;
import org.tauscope.model.Equilibrium;
import org.tauscope.model.FunctionDefinition;
import org.tauscope.model.LineBlock;
import org.tauscope.model.Named;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.SystemBlock;
import org.tauscope.model.SystemStatement;

/** No two parameters, states or kernels share a name; nor two lines; nor two analyses. */
final class UniqueNames implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    requireUnique(SymbolTable.declaredIn(context.spec()), UnaryOperator.identity(), report);
    for (FunctionDefinition function : context.all(FunctionDefinition.class)) {
      requireUnique(function.getVariables(), UnaryOperator.identity(), report);
    }
    requireUnique(context.all(LineBlock.class), UnaryOperator.identity(), report);
    // An analysis names its result files, and on most systems their case does not count.
    requireUnique(context.all(AnalysisBlock.class), name -> name.toLowerCase(Locale.ROOT), report);
  }

  private static String remedy(Named first, Named second) {
    if (first instanceof Equation && second instanceof NamedTerm term) {
      List<SystemStatement> statements = ((SystemBlock) term.eContainer()).getStatements();
      int position = statements.indexOf(term);
      return position > 0 && statements.get(position - 1) instanceof Equilibrium
          ? "if this is a guess, put a comma before it"
          : "a state's first value is given by 'history' in a simulation";
    }
    return "rename or remove one of them";
  }

  private static void requireUnique(
      List<? extends Named> elements, UnaryOperator<String> key, Report report) {
    Map<String, Named> seen = new HashMap<>();
    for (Named element : elements) {
      Named first = seen.putIfAbsent(key.apply(element.getName()), element);
      if (first != null && !report.isFull()) {
        String remedy =
            first.getName().equals(element.getName())
                ? remedy(first, element)
                : "names of result files must differ by more than case";
        report.error(
            IssueCode.DUPLICATE,
            Place.ofName(element),
            "%s is already defined on line %s; %s"
                .formatted(
                    Words.quote(first.getName()), report.span(Place.ofName(first)).line(), remedy));
      }
    }
  }
}
