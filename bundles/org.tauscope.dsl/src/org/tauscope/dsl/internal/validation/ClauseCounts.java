package org.tauscope.dsl.internal.validation;

import java.util.List;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Clause;
import org.tauscope.model.SweepClause;
import org.tauscope.model.VaryClause;

/**
 * An analysis has as many sweep and vary clauses as its kind takes, with points if it takes any.
 */
final class ClauseCounts implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    for (AnalysisBlock analysis : context.all(AnalysisBlock.class)) {
      AnalysisEntry entry = context.entry(analysis);
      if (entry == null) {
        continue;
      }
      List<SweepClause> sweeps = Trees.only(SweepClause.class, analysis.getClauses());
      List<VaryClause> varied = Trees.only(VaryClause.class, analysis.getClauses());
      boolean fits =
          enough(analysis, SweepClause.class, sweeps.size(), entry.sweeps(), report)
              && enough(analysis, VaryClause.class, varied.size(), entry.varied(), report)
              && notTooMany(analysis, SweepClause.class, sweeps, entry.sweeps(), report)
              && notTooMany(analysis, VaryClause.class, varied, entry.varied(), report);
      for (SweepClause sweep : sweeps) {
        if (fits && sweep.getPoints() != null && entry.defaultPoints() == 0) {
          report.error(
              IssueCode.MISPLACED,
              Place.of(sweep.getPoints()),
              Words.quote(analysis.getKind()) + " chooses its own points; remove 'points'");
        }
      }
    }
  }

  private static boolean notTooMany(
      AnalysisBlock analysis,
      Class<? extends Clause> type,
      List<? extends Clause> clauses,
      AnalysisEntry.Count count,
      Report report) {
    if (clauses.size() <= count.most()) {
      return true;
    }
    String word = Syntax.keyword(type);
    String allowed =
        count.most() == 0
            ? "no " + word + " clause"
            : "at most " + Words.count(count.most(), word + " clause");
    report.error(
        IssueCode.MISPLACED,
        Place.ofHead(clauses.get(count.most())),
        "%s takes %s; for some values of a parameter, write 'each p in 1, 2'"
            .formatted(Words.quote(analysis.getKind()), allowed));
    return false;
  }

  private static boolean enough(
      AnalysisBlock analysis,
      Class<? extends Clause> type,
      int given,
      AnalysisEntry.Count count,
      Report report) {
    if (given >= count.least()) {
      return true;
    }
    String word = Syntax.keyword(type);
    report.error(
        IssueCode.MISSING,
        Place.ofHead(analysis),
        "%s needs %s, such as '%s K from 0 to 1'"
            .formatted(
                Words.quote(analysis.getKind()),
                Words.count(count.least(), word + " clause"),
                word));
    return false;
  }
}
