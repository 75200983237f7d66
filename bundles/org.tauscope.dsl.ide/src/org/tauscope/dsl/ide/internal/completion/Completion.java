package org.tauscope.dsl.ide.internal.completion;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.dsl.ide.editing.Help;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.Proposal;
import org.tauscope.dsl.ide.editing.Snippet;
import org.tauscope.dsl.ide.internal.XtextServices;
import org.tauscope.dsl.ide.internal.help.Vocabulary;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Statement;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Word;
import org.tauscope.model.DelayedMatrix;
import org.tauscope.model.Equation;
import org.tauscope.model.Equilibrium;
import org.tauscope.model.SweepClause;
import org.tauscope.model.SystemBlock;
import org.tauscope.model.VaryClause;

/**
 * Asks Xtext's content-assist parser what the grammar allows at the cursor, and fills that in from
 * the spec and the plug-ins. The parser gets only the present statement, so that an error elsewhere
 * costs no proposal.
 */
public final class Completion {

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
    for (Role role : Role.values()) {
      if (role != Role.OTHER && expected.contains(role.name())) {
        values.mentioned(role);
      }
    }
    Statement head = cursor.head();
    if (head != null
        && (expected.contains("Setting.key") || expected.contains("SystemSetting.key"))) {
      settings(head);
    }
    for (String word : Syntax.innerKeywords()) {
      // The words of conditions fit almost anywhere, so they wait for their first letter.
      if (expected.contains(word)
          && !(Syntax.isInExpression(word) && cursor.typed().isEmpty())
          && (!word.equals(Templates.POINTS)
              || analysis().map(entry -> entry.defaultPoints() > 0).orElse(true))) {
        proposals.add(word, "", Role.KEYWORD, Snippet.of(word + " "), null);
      }
    }
    Syntax.forms().stream()
        .filter(form -> expected.contains(form.keyword()) && fits(form))
        .forEach(this::statement);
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

  /**
   * Returns the keywords that may follow, the assignments as {@code Rule.feature}, and the roles of
   * the names that they refer to.
   */
  private Set<String> expected() {
    List<Word> before = cursor.before();
    int start = cursor.word().getOffset();
    if (before.isEmpty()) {
      return follow(cursor.opening());
    }
    Word last = before.get(before.size() - 1);
    // With nothing behind it yet, a word that starts an expression would be read as a name.
    int end = Syntax.isPrefix(last.token().text()) ? last.token().offset() : start;
    Set<String> expected =
        follow(
            cursor.opening() + scanned.text().substring(before.get(0).token().offset(), end) + " ");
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
        if (assignment.getTerminal() instanceof CrossReference reference
            && reference.getType().getClassifier() instanceof EClass type
            && !type.isAbstract()) {
          names.add(Role.of(type).name());
        }
      }
    }
    return names;
  }

  private void settings(Statement head) {
    for (BlockSettings.Key key : vocabulary.settings(head)) {
      boolean given = body.stream().anyMatch(entry -> entry.sets(key.key()));
      if (!given && !(key.key().equals(BlockSettings.MATRIX) && hasEquations())) {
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
  private boolean fits(StatementForm form) {
    if (form.is(SweepClause.class) || form.is(VaryClause.class)) {
      return analysis()
          .map(entry -> form.is(SweepClause.class) ? entry.sweeps() : entry.varied())
          .map(count -> Templates.count(body, form) < count.most())
          .orElse(true);
    } else if (form.is(SystemBlock.class)) {
      return scanned.statements().stream()
          .noneMatch(other -> other.is(SystemBlock.class) && other.last().is("{"));
    } else if (form.is(Equilibrium.class)) {
      return hasEquations() && body.stream().noneMatch(entry -> entry.is(Equilibrium.class));
    }
    return !form.is(DelayedMatrix.class) || !hasEquations();
  }

  private Optional<AnalysisEntry> analysis() {
    return Optional.ofNullable(cursor.head()).flatMap(vocabulary::analysis);
  }

  private boolean hasEquations() {
    return body.stream().anyMatch(entry -> entry.is(Equation.class));
  }

  private void statement(StatementForm form) {
    String rest = form.signature().substring(form.keyword().length());
    form.templates()
        .forEach(
            (label, template) ->
                proposals.add(
                    form.keyword(),
                    label.isEmpty() ? rest : " – " + label,
                    form.isBlock() ? Role.BLOCK : Role.KEYWORD,
                    templates.statement(template, body),
                    Vocabulary.help(form)));
  }
}
