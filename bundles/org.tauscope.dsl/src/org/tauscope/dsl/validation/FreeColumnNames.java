package org.tauscope.dsl.validation;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.scoping.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.WithClause;

/** A parameter that becomes a column of a result is not named like one of the verdict's own. */
final class FreeColumnNames implements Rule {
  private static final Set<String> COLUMNS = Set.of("re", "im", "status");

  @Override
  public void check(Subject subject, Report report) {
    for (AnalysisBlock analysis : subject.all(AnalysisBlock.class)) {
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
