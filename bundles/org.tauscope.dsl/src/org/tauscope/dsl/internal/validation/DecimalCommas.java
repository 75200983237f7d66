package org.tauscope.dsl.internal.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.EachClause;
import org.tauscope.model.Reference;
import org.tauscope.model.Row;

/**
 * In {@code sine(1, 0,5)} the grammar sees three arguments. A comma between digits is doubtful
 * where the list's other commas have a space behind them.
 */
final class DecimalCommas implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    for (Reference call : context.all(Reference.class)) {
      check(call.getArguments(), report);
    }
    for (Row row : context.all(Row.class)) {
      check(row.getEntries(), report);
    }
    for (EachClause each : context.all(EachClause.class)) {
      check(each.getRows(), report);
    }
  }

  private static void check(List<? extends EObject> items, Report report) {
    Place tight = null;
    boolean spaced = false;
    for (int i = 1; i < items.size() && items.size() > 2; i++) {
      Place left = Place.of(items.get(i - 1));
      Place right = Place.of(items.get(i));
      if (right.offset() - left.end() > 1) {
        spaced = true;
      } else if (tight == null) {
        Place both = new Place(left.element(), left.offset(), right.end() - left.offset());
        tight = both.text().matches("(\\w+ *= *)?[-+−]?\\d+,\\d+([eE]-?\\d+)?") ? both : null;
      }
    }
    if (tight != null && spaced) {
      String mended = tight.text().replace(',', '.');
      report.warning(
          IssueCode.DOUBTFUL,
          tight,
          Words.quote(tight.text())
              + " is read as two values; for a decimal number, write "
              + mended,
          List.of(mended, tight.text().replace(",", ", ")));
    }
  }
}
