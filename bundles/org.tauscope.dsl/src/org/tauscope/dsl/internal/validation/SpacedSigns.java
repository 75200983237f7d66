package org.tauscope.dsl.internal.validation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.model.Chain;
import org.tauscope.model.Expression;
import org.tauscope.model.MatrixLiteral;
import org.tauscope.model.Operator;

/**
 * A row such as {@code [a -b]} is two entries to MATLAB and a difference here, so it is refused.
 */
final class SpacedSigns implements SpecRule {
  private static final Pattern LEANING = Pattern.compile("(?U)\\s+\\S");

  @Override
  public void check(RuleContext context, Report report) {
    for (MatrixLiteral matrix : context.all(MatrixLiteral.class)) {
      matrix.getRows().stream()
          .filter(row -> row.getEntries().size() == 1)
          .map(row -> leaningOperand(row.getEntries().get(0)))
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(
              place ->
                  report.error(
                      IssueCode.DOUBTFUL,
                      place,
                      "is this sign a new entry or part of a sum? Put a comma before it, or a"
                          + " space behind it; only rows of plain numbers may be parted by spaces",
                      List.of(", " + place.text().strip(), place.text() + " ")));
    }
  }

  /** Returns the place of a sum's sign that has a space before it and none behind. */
  private static Optional<Place> leaningOperand(Expression entry) {
    if (entry instanceof Chain chain
        && Set.of(Operator.PLUS, Operator.MINUS).contains(chain.getOperators().get(0))) {
      for (int i = 1; i < chain.getOperands().size(); i++) {
        int from = Place.of(chain.getOperands().get(i - 1)).end();
        Place between =
            new Place(chain, from, Place.of(chain.getOperands().get(i)).offset() - from);
        if (LEANING.matcher(between.text()).matches()) {
          return Optional.of(between);
        }
      }
    }
    return Optional.empty();
  }
}
