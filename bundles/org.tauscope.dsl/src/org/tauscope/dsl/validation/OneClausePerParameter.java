package org.tauscope.dsl.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.scoping.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Guess;

/** An analysis takes a parameter over in one clause only, and a state has one guess. */
final class OneClausePerParameter implements Rule {
  @Override
  public void check(Subject subject, Report report) {
    for (AnalysisBlock analysis : subject.all(AnalysisBlock.class)) {
      requireDistinct(Trees.parameterMentions(analysis), "is already set in this analysis", report);
    }
    requireDistinct(subject.all(Guess.class), "already has a guess", report);
  }

  private static void requireDistinct(
      List<? extends EObject> mentions, String breach, Report report) {
    Set<String> seen = new HashSet<>();
    for (EObject mention : mentions) {
      String name = Trees.writtenName(mention);
      if (!seen.add(name)) {
        report.error(
            IssueCode.DUPLICATE,
            Place.ofName(mention),
            Words.quote(name) + " " + breach + "; remove one of the two");
      }
    }
  }
}
