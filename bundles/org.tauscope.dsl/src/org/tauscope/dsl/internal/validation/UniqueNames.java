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
import org.tauscope.model.LineBlock;
import org.tauscope.model.Named;

/** No two parameters, states or kernels share a name; nor two lines; nor two analyses. */
final class UniqueNames implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    requireUnique(SymbolTable.declaredIn(context.spec()), UnaryOperator.identity(), report);
    requireUnique(context.all(LineBlock.class), UnaryOperator.identity(), report);
    // An analysis names its result files, and on most systems their case does not count.
    requireUnique(context.all(AnalysisBlock.class), name -> name.toLowerCase(Locale.ROOT), report);
  }

  private static void requireUnique(
      List<? extends Named> elements, UnaryOperator<String> key, Report report) {
    Map<String, Named> seen = new HashMap<>();
    for (Named element : elements) {
      Named first = seen.putIfAbsent(key.apply(element.getName()), element);
      if (first != null && !report.isFull()) {
        String remedy =
            first.getName().equals(element.getName())
                ? "rename or remove one of them"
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
