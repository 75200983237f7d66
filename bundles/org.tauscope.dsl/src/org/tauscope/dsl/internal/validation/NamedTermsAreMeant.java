package org.tauscope.dsl.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Spelling;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.DelayedMatrix;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.Reference;
import org.tauscope.model.Symbol;
import org.tauscope.model.SystemBlock;
import org.tauscope.model.SystemSetting;

/**
 * Any slip of the form {@code name = value} in a system is a named term, so those are told apart.
 */
final class NamedTermsAreMeant implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    Set<Symbol> used = new HashSet<>();
    context.all(Reference.class).forEach(reference -> used.add(Trees.target(reference)));
    boolean equations = context.all(SystemBlock.class).stream().anyMatch(Trees::hasEquations);
    boolean matrices =
        !context.all(DelayedMatrix.class).isEmpty()
            || context.all(SystemSetting.class).stream()
                .anyMatch(setting -> setting.getKey().equals(BlockSettings.MATRIX));
    List<String> keys = KnownSettings.keys(BlockSettings.SYSTEM);
    for (NamedTerm term : context.all(NamedTerm.class)) {
      String name = term.getName();
      List<String> meant = Spelling.suggest(name, keys);
      if (!equations && !(matrices && used.contains(term))) {
        String hint =
            ". An equation is written " + name + "' = ..., and a delayed term 'delayed B by tau'";
        report.error(
            IssueCode.UNKNOWN_NAME,
            Place.ofName(term),
            "the system has no setting "
                + Words.quote(name)
                + Words.advice(meant, "it takes", keys)
                + (meant.isEmpty() ? hint : ""),
            meant);
        if (!matrices) {
          return;
        }
      } else if (!used.contains(term) && name.length() > 1 && !meant.isEmpty()) {
        report.warning(
            IssueCode.DOUBTFUL,
            Place.ofName(term),
            Words.quote(name)
                + " is a named term that nothing uses"
                + Words.advice(meant, "", List.of()),
            meant);
      }
    }
  }
}
