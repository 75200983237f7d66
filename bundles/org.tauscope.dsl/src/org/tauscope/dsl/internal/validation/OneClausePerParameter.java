package org.tauscope.dsl.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Guess;

/** An analysis takes a parameter over in one clause only, and a state has one guess. */
final class OneClausePerParameter implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    for (AnalysisBlock analysis : context.all(AnalysisBlock.class)) {
      requireDistinct(Trees.parameterMentions(analysis), "is already set in this analysis", report);
    }
    requireDistinct(context.all(Guess.class), "already has a guess", report);
  }

  private static void requireDistinct(
      List<? extends EObject> mentions, String breach, Report report) {
    Set<String> seen = new HashSet<>();
    for (EObject mention : mentions) {
      String name =
          Trees.writtenName(mention)
              + (mention instanceof Guess guess ? "'".repeat(Trees.order(guess.getPrimes())) : "");
      if (!seen.add(name)) {
        report.error(
            IssueCode.DUPLICATE,
            Place.ofName(mention),
            Words.quote(name) + " " + breach + "; remove one of the two");
      }
    }
  }
}
