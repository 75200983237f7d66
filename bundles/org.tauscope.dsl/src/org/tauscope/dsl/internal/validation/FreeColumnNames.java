package org.tauscope.dsl.internal.validation;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.WithClause;

/** A parameter that becomes a column of a result is not named like one of the verdict's own. */
final class FreeColumnNames implements SpecRule {
  private static final Set<String> COLUMNS = Set.of("re", "im", "status");

  @Override
  public void check(RuleContext context, Report report) {
    for (AnalysisBlock analysis : context.all(AnalysisBlock.class)) {
      for (EObject mention : Trees.parameterMentions(analysis)) {
        String name = Trees.writtenName(mention);
        if (COLUMNS.contains(name) && !(mention instanceof WithClause)) {
          report.error(
              IssueCode.DUPLICATE,
              Place.ofName(mention),
              "result files already have a column " + Words.quote(name) + "; rename the parameter");
        }
      }
    }
  }
}
