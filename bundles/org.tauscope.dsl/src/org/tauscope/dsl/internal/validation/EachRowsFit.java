package org.tauscope.dsl.internal.validation;

import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.EachClause;
import org.tauscope.model.Row;

/** Each row of an each clause has one value for each of its parameters. */
final class EachRowsFit implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    for (EachClause each : context.all(EachClause.class)) {
      int wanted = each.getParameters().size();
      for (Row row : each.getRows()) {
        if (row.getEntries().size() != wanted) {
          report.error(
              IssueCode.MISMATCH,
              Place.of(row),
              "this gives %s for %s; give one for each"
                  .formatted(
                      Words.count(row.getEntries().size(), "value"),
                      Words.count(wanted, "parameter")));
          break;
        }
      }
    }
  }
}
