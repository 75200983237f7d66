package org.tauscope.dsl.internal.validation;

import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Equation;
import org.tauscope.model.FunctionDefinition;
import org.tauscope.model.Named;
import org.tauscope.model.Reference;
import org.tauscope.model.SpecPackage;

/** Parentheses on the left of an equation or a named term hold the time, and nothing else. */
final class TimeOnTheLeft implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    for (Reference time : context.all(Reference.class)) {
      if (isOnTheLeft(time) && !Trees.writtenName(time).equals("t")) {
        Named owner = (Named) time.eContainer();
        String function =
            "%s %s(%s) = ..."
                .formatted(
                    Syntax.keyword(FunctionDefinition.class),
                    owner.getName(),
                    Trees.writtenName(time));
        report.error(
            IssueCode.MISPLACED,
            Place.of(time),
            owner instanceof Equation
                ? "the time is called t"
                : "a named term depends on the time t alone; a function stands outside all blocks, as '"
                    + function
                    + "'");
      }
    }
  }

  private static boolean isOnTheLeft(Reference reference) {
    return SpecPackage.Literals.EQUATION__TIME.equals(reference.eContainmentFeature())
        || SpecPackage.Literals.NAMED_TERM__TIME.equals(reference.eContainmentFeature());
  }
}
