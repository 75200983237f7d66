package org.tauscope.dsl.internal.validation;

import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.Clause;
import org.tauscope.model.Declaration;
import org.tauscope.model.Guess;
import org.tauscope.model.ParameterUse;
import org.tauscope.model.SystemStatement;

/** A spec has few enough statements that the other rules may compare each with each. */
final class FewStatements implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    int count = 0;
    for (EObject element : context.all(EObject.class)) {
      boolean statement =
          element instanceof Declaration
              || element instanceof SystemStatement
              || element instanceof Clause
              || element instanceof Guess
              || element instanceof ParameterUse;
      if (statement && ++count > Limits.STATEMENTS) {
        report.error(
            IssueCode.LIMIT,
            Place.ofHead(element),
            "the spec is too long here; the limit is %s, so write numbers straight into matrices"
                .formatted(Words.count(Limits.STATEMENTS, "statement")));
        return;
      }
    }
  }
}
