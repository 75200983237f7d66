package org.tauscope.dsl.internal.validation;

import java.util.List;
import java.util.stream.Stream;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Spelling;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.model.AnalysisBlock;

/** An installed plug-in contributes each kind of analysis. */
final class KnownAnalysis implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    for (AnalysisBlock analysis : context.all(AnalysisBlock.class)) {
      if (context.entry(analysis) == null && !report.isFull()) {
        List<String> kinds =
            context.builtins().contributions().analyses().stream()
                .map(entry -> entry.contribution().name())
                .sorted()
                .toList();
        List<String> words =
            Stream.concat(kinds.stream(), Syntax.keywords(form -> form.hasNameBefore("{")).stream())
                .toList();
        List<String> meant = Spelling.suggest(analysis.getKind(), words);
        report.error(
            IssueCode.UNKNOWN_NAME,
            Place.ofHead(analysis),
            "unknown kind of analysis "
                + Words.quote(analysis.getKind())
                + Words.advice(meant, "installed are", kinds),
            meant);
      }
    }
  }
}
