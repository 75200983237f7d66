package org.tauscope.dsl.internal.validation;

import java.util.List;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.LineBlock;
import org.tauscope.model.Setting;

/** A line says what its delay is. */
final class LineNeedsDelay implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    List<String> keys = KnownSettings.keys(BlockSettings.LINE);
    for (LineBlock line : context.all(LineBlock.class)) {
      // An unknown setting is reported already, and may well be the delay misspelt.
      boolean known = line.getSettings().stream().map(Setting::getKey).allMatch(keys::contains);
      if (known && Trees.setting(line.getSettings(), "delay") == null) {
        report.error(
            IssueCode.MISSING,
            Place.ofName(line),
            "the line "
                + Words.quote(line.getName())
                + " has no delay; add one, as in 'delay = 1'");
      }
    }
  }
}
