package org.tauscope.dsl.internal.validation;

import java.util.List;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.model.SystemBlock;

/** A spec describes exactly one system. */
final class OneSystem implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    List<SystemBlock> systems = context.all(SystemBlock.class);
    if (systems.isEmpty()) {
      String cause =
          context.spec().getDeclarations().isEmpty()
              ? "the spec is empty"
              : "the spec has no system";
      report.error(
          IssueCode.MISSING,
          new Place(context.spec(), 0, 0),
          cause + "; describe the plant, as in 'system { A = [0.1, 3; -3, 0.1] }'");
    } else if (systems.size() > 1) {
      report.error(
          IssueCode.DUPLICATE,
          Place.ofHead(systems.get(1)),
          "there is already a system on line %s; a spec holds one, so merge them or use two files"
              .formatted(report.span(Place.ofHead(systems.get(0))).line()));
    }
  }
}
