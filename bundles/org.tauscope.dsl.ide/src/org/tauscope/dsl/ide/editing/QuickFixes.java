package org.tauscope.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;
import org.eclipse.xtext.util.TextRegion;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Span;
import org.tauscope.dsl.ide.internal.completion.Templates;
import org.tauscope.dsl.ide.internal.help.Call;
import org.tauscope.dsl.ide.internal.help.Vocabulary;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Statement;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Token;
import org.tauscope.model.Parameter;

/** Gives diagnostics their quick fixes. */
final class QuickFixes {
  private final ScannedSpec scanned;
  private final Vocabulary vocabulary;

  QuickFixes(ScannedSpec scanned, Vocabulary vocabulary) {
    this.scanned = scanned;
    this.vocabulary = vocabulary;
  }

  EditorDiagnostic of(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    String written = scanned.text().substring(span.offset(), span.end());
    List<QuickFix> fixes = new ArrayList<>();
    for (String replacement : diagnostic.replacements()) {
      fixes.add(
          new QuickFix(
              label(written, replacement),
              new ReplaceRegion(span.offset(), span.length(), replacement),
              new TextRegion(span.offset() + replacement.length(), 0)));
    }
    if (diagnostic.code() == IssueCode.UNKNOWN_PARAMETER && !written.contains(".")) {
      fixes.add(declaration(written, span.offset()));
    } else if (diagnostic.code() == IssueCode.MISSING) {
      scanned
          .statementBefore(span.offset() + 1)
          .flatMap(
              statement ->
                  statement.last().is("{") ? clauses(statement) : arguments(statement, span))
          .ifPresent(fixes::add);
    }
    return new EditorDiagnostic(
        diagnostic.isError(),
        diagnostic.code(),
        diagnostic.message(),
        visible(span),
        span.line(),
        fixes);
  }

  private static String label(String written, String replacement) {
    if (replacement.isBlank()) {
      return "Remove '" + written.strip() + "'";
    }
    return (written.isEmpty() ? "Insert '" : "Change to '") + replacement + "'";
  }

  /** A missing thing has no length, so the character beside it is underlined. */
  private ITextRegion visible(Span span) {
    String text = scanned.text();
    if (!text.substring(span.offset(), span.end()).isBlank()) {
      return new TextRegion(span.offset(), span.length());
    }
    if (span.offset() < text.length() && !Character.isWhitespace(text.charAt(span.offset()))) {
      return new TextRegion(span.offset(), Character.charCount(text.codePointAt(span.offset())));
    }
    int end = text.substring(0, span.offset()).stripTrailing().length();
    int start = end == 0 ? 0 : text.offsetByCodePoints(end, -1);
    return new TextRegion(start, end - start);
  }

  /** Puts it behind the last parameter above its use, or else above the first declaration. */
  private QuickFix declaration(String name, int use) {
    String label = "Declare the parameter '" + name + "'";
    Snippet declaration =
        Snippet.of(Syntax.keyword(Parameter.class) + " " + name + " = ").field("1");
    Optional<Statement> above =
        scanned.statements().stream()
            .filter(statement -> statement.is(Parameter.class) && statement.last().end() <= use)
            .reduce((first, later) -> later);
    if (above.isPresent()) {
      return insertion(label, behind(above.get()), Snippet.of("\n").then(declaration));
    }
    Statement first = scanned.statements().get(0);
    return insertion(
        label,
        first.token(0).offset(),
        declaration.text(first.is(Parameter.class) ? "\n" : "\n\n"));
  }

  private Optional<QuickFix> clauses(Statement head) {
    List<Snippet> clauses = new Templates(scanned, vocabulary).lacking(head);
    if (clauses.isEmpty()) {
      return Optional.empty();
    }
    Snippet lines = Snippet.of("");
    for (Snippet clause : clauses) {
      lines = lines.text("\n" + Snippet.INDENT).then(clause);
    }
    int offset = behind(head);
    return Optional.of(
        insertion(
            "Add '" + clauses.get(0).text() + "'",
            offset,
            scanned.text().startsWith("}", offset) ? lines.text("\n") : lines));
  }

  private Optional<QuickFix> arguments(Statement statement, Span span) {
    int close = statement.countBefore(span.end()) - 1;
    Optional<Call> call =
        statement.token(close).is(")") ? Call.around(statement, close) : Optional.empty();
    return call.flatMap(
            c -> vocabulary.kernel(scanned, c.target()).map(kernel -> c.lacking(kernel.required())))
        .filter(lacking -> !lacking.isEmpty())
        .map(
            lacking -> {
              Snippet added = Templates.arguments(lacking);
              Token before = statement.token(close - 1);
              return insertion(
                  "Add '" + added.text() + "'",
                  before.end(),
                  Snippet.of(before.is("(") ? "" : ", ").then(added));
            });
  }

  private int behind(Statement statement) {
    return scanned.commentBehind(statement).orElse(statement.last()).end();
  }

  private QuickFix insertion(String label, int offset, Snippet snippet) {
    Snippet fitted = snippet.withLineEnd(Lines.usualEnd(scanned.text()));
    ITextRegion value = fitted.fields().get(0);
    return new QuickFix(
        label,
        new ReplaceRegion(offset, 0, fitted.text()),
        new TextRegion(offset + value.getOffset(), value.getLength()));
  }
}
