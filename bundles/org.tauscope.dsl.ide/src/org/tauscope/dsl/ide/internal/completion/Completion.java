package org.tauscope.dsl.ide.internal.completion;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.dsl.ide.editing.Help;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.Proposal;
import org.tauscope.dsl.ide.editing.Snippet;
import org.tauscope.dsl.ide.internal.XtextServices;
import org.tauscope.dsl.ide.internal.help.Keywords;
import org.tauscope.dsl.ide.internal.help.Vocabulary;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Statement;
import org.tauscope.dsl.language.Word;

/**
 * Asks Xtext's content-assist parser what the grammar allows at the cursor, and fills that in from
 * the spec and the plug-ins. The parser gets only the present statement, so that a slip elsewhere
 * costs no proposal.
 */
public final class Completion {
  private static final List<String> KEYWORDS =
      List.of(
          "from",
          "to",
          "points",
          "in",
          "by",
          "near",
          "param",
          "system",
          "line",
          "sweep",
          "vary",
          "with",
          "each",
          "delayed",
          "equilibrium",
          "waveform",
          "density");

  private final ScannedSpec scanned;
  private final Vocabulary vocabulary;
  private final Cursor cursor;
  private final ProposalCollector proposals;
  private final Templates templates;
  private final List<Statement> body;

  private Completion(ScannedSpec scanned, Vocabulary vocabulary, Cursor cursor) {
    this.scanned = scanned;
    this.vocabulary = vocabulary;
    this.cursor = cursor;
    proposals = new ProposalCollector(scanned.text(), cursor);
    templates = new Templates(scanned, vocabulary);
    Statement head = cursor.head();
    body =
        head == null
            ? List.of()
            : scanned.body(head).stream()
                .filter(entry -> entry.token(0).offset() != cursor.word().getOffset())
                .toList();
  }

  /** Returns the proposals at an offset, the likeliest first. */
  public static List<Proposal> at(ScannedSpec scanned, Vocabulary vocabulary, int offset) {
    return Cursor.at(scanned, offset)
        .map(cursor -> new Completion(scanned, vocabulary, cursor).propose())
        .orElse(List.of());
  }

  private List<Proposal> propose() {
    Set<String> expected = expected();
    ValueProposals values = new ValueProposals(scanned, vocabulary, cursor, proposals);
    if (expected.contains("Argument.key")) {
      values.arguments();
    }
    if (expected.contains("Reference.target")) {
      values.all();
    }
    if (expected.stream().anyMatch(element -> element.endsWith(".parameter"))) {
      values.declared(Role.PARAMETER);
    }
    if (expected.contains("Guess.state")) {
      values.declared(Role.STATE);
    }
    Statement head = cursor.head();
    if (head != null && expected.contains("Setting.key")) {
      settings(head);
    }
    KEYWORDS.stream().filter(expected::contains).filter(this::fits).forEach(this::keyword);
    if (expected.contains("AnalysisBlock.kind")) {
      for (AnalysisEntry entry : vocabulary.contributions().analyses()) {
        proposals.add(
            entry.contribution().name(),
            " – " + entry.label(),
            Role.ANALYSIS,
            templates.analysis(entry),
            Vocabulary.help(entry));
      }
    }
    return proposals.all();
  }

  /** Returns the keywords that may follow, and the assignments as {@code Rule.feature}. */
  private Set<String> expected() {
    List<Word> before = cursor.before();
    int start = cursor.word().getOffset();
    if (before.isEmpty()) {
      return follow(cursor.opening());
    }
    Set<String> expected =
        follow(
            cursor.opening()
                + scanned.text().substring(before.get(0).token().offset(), start)
                + " ");
    Word last = before.get(before.size() - 1);
    if (last.endsOperand()
        && cursor.call().isEmpty()
        && Lines.breaks(scanned.text().substring(last.token().end(), start)) > 0) {
      // The line above may be unfinished or wrong.
      expected.addAll(follow(cursor.opening()));
    }
    return expected;
  }

  private static Set<String> follow(String start) {
    Set<String> names = new HashSet<>();
    for (AbstractElement element : XtextServices.follow(start)) {
      if (element instanceof Keyword keyword) {
        names.add(keyword.getValue());
      } else if (element instanceof Assignment assignment) {
        names.add(GrammarUtil.containingRule(assignment).getName() + "." + assignment.getFeature());
      }
    }
    return names;
  }

  private void settings(Statement head) {
    for (BlockSettings.Key key : vocabulary.settings(head)) {
      boolean given = body.stream().anyMatch(entry -> entry.sets(key.key()));
      if (!given && !(key.key().equals("A") && hasEquations())) {
        proposals.add(
            key.key(),
            "",
            Role.SETTING,
            Snippet.of(key.key() + " = "),
            new Help(key.key(), key.description()));
      }
    }
  }

  /** Returns whether the block has room for what the grammar allows in it. */
  private boolean fits(String keyword) {
    Optional<AnalysisEntry> analysis =
        Optional.ofNullable(cursor.head()).flatMap(vocabulary::analysis);
    return switch (keyword) {
      case "sweep" ->
          analysis
              .map(entry -> Templates.count(body, keyword) < entry.sweeps().most())
              .orElse(true);
      case "vary" ->
          analysis
              .map(entry -> Templates.count(body, keyword) < entry.varied().most())
              .orElse(true);
      case "points" -> analysis.map(entry -> entry.defaultPoints() > 0).orElse(true);
      case "system" ->
          scanned.statements().stream()
              .noneMatch(other -> other.opensWith(keyword) && other.last().is("{"));
      case "delayed" -> !hasEquations();
      case "equilibrium" -> hasEquations() && Templates.count(body, keyword) == 0;
      default -> true;
    };
  }

  private boolean hasEquations() {
    return body.stream().anyMatch(entry -> entry.role() == Role.STATE);
  }

  private void keyword(String keyword) {
    Help help = Keywords.help(keyword).orElse(null);
    String form = help == null ? "" : help.code().substring(keyword.length());
    Snippet statement = templates.statement(keyword, body);
    if (keyword.equals("system")) {
      proposals.add(keyword, " – as a matrix", Role.BLOCK, statement, help);
      proposals.add(keyword, " – as equations", Role.BLOCK, templates.equations(), help);
    } else {
      proposals.add(
          keyword, form, keyword.equals("line") ? Role.BLOCK : Role.KEYWORD, statement, help);
    }
  }
}
