package org.tauscope.dsl.internal.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Spelling;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.LineBlock;
import org.tauscope.model.Setting;
import org.tauscope.model.SystemBlock;

/** A block holds only settings that it knows, and each at most once. */
final class KnownSettings implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    for (SystemBlock system : context.all(SystemBlock.class)) {
      check(system.getStatements(), keys(BlockSettings.SYSTEM), "the system", report);
    }
    for (LineBlock line : context.all(LineBlock.class)) {
      check(line.getSettings(), keys(BlockSettings.LINE), "a line", report);
    }
    for (AnalysisBlock analysis : context.all(AnalysisBlock.class)) {
      AnalysisEntry entry = context.entry(analysis);
      if (entry != null) {
        List<String> keys = new ArrayList<>();
        entry.settings().forEach(setting -> keys.add(setting.name()));
        keys.add(SymbolTable.SOLVER);
        check(analysis.getClauses(), keys, Words.quote(analysis.getKind()), report);
      }
    }
  }

  static List<String> keys(List<BlockSettings.Key> settings) {
    return settings.stream().map(BlockSettings.Key::key).toList();
  }

  private static void check(List<?> statements, List<String> keys, String owner, Report report) {
    Set<String> seen = new HashSet<>();
    for (Setting setting : Trees.only(Setting.class, statements)) {
      String key = setting.getKey();
      if (!keys.contains(key)) {
        List<String> meant = Spelling.suggest(key, keys);
        String advice =
            Words.advice(meant, "it takes", keys) + (meant.isEmpty() ? hint(setting) : "");
        report.error(
            IssueCode.UNKNOWN_NAME,
            Place.ofHead(setting),
            owner + " has no setting " + Words.quote(key) + advice,
            meant);
      } else if (!seen.add(key)) {
        report.error(
            IssueCode.DUPLICATE,
            Place.ofHead(setting),
            Words.quote(key) + " is set twice in this block; remove one");
      }
    }
  }

  private static String hint(Setting setting) {
    String key = setting.getKey();
    return setting.eContainer() instanceof AnalysisBlock
        ? ". A parameter is changed by 'with " + key + " = ...'"
        : "";
  }
}
