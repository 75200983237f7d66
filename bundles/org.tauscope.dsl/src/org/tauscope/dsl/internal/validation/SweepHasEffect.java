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
import org.tauscope.model.Reference;
import org.tauscope.model.Symbol;

/** A parameter that an analysis moves is used somewhere; else its number was typed in its place. */
final class SweepHasEffect implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    if (report.errors() > 0) {
      return;
    }
    Set<Symbol> used = new HashSet<>();
    context.all(Reference.class).forEach(reference -> used.add(reference.getTarget()));
    for (AnalysisBlock analysis : context.all(AnalysisBlock.class)) {
      for (EObject mention : Trees.parameterMentions(analysis)) {
        if (!used.contains(Trees.target(mention))) {
          report.warning(
              IssueCode.DOUBTFUL,
              Place.ofName(mention),
              "nothing uses " + Words.quote(Trees.writtenName(mention)) + ", so this has no effect",
              List.of());
        }
      }
    }
  }
}
