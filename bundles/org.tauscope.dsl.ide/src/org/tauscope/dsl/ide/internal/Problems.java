package org.tauscope.dsl.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;
import org.eclipse.xtext.util.TextRegion;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Span;
import org.tauscope.dsl.ide.internal.completion.Snippet;
import org.tauscope.dsl.ide.internal.completion.Templates;
import org.tauscope.dsl.ide.internal.format.Layout;
import org.tauscope.dsl.ide.internal.help.Vocabulary;
import org.tauscope.dsl.ide.internal.text.Call;
import org.tauscope.dsl.ide.internal.text.Lines;
import org.tauscope.dsl.ide.internal.text.Sketch;
import org.tauscope.dsl.ide.internal.text.Statement;
import org.tauscope.dsl.ide.internal.text.Token;

/** Gives diagnostics their quick fixes. */
final class Problems {
  private final Sketch sketch;
  private final Vocabulary vocabulary;

  Problems(Sketch sketch, Vocabulary vocabulary) {
    this.sketch = sketch;
    this.vocabulary = vocabulary;
  }

  Problem of(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    String written = sketch.text().substring(span.offset(), span.end());
    List<Fix> fixes = new ArrayList<>();
    for (String replacement : diagnostic.replacements()) {
      fixes.add(
          new Fix(
              label(written, replacement),
              new ReplaceRegion(span.offset(), span.length(), replacement),
              new TextRegion(span.offset() + replacement.length(), 0)));
    }
    if (diagnostic.code() == IssueCode.UNKNOWN_PARAMETER && !written.contains(".")) {
      fixes.add(declaration(written, span.offset()));
    } else if (diagnostic.code() == IssueCode.MISSING) {
      sketch
          .statementBefore(span.offset() + 1)
          .flatMap(
              statement ->
                  statement.last().is("{") ? clauses(statement) : arguments(statement, span))
          .ifPresent(fixes::add);
    }
    return new Problem(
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
    String text = sketch.text();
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
  private Fix declaration(String name, int use) {
    String label = "Declare the parameter '" + name + "'";
    Snippet declaration = Snippet.of("param " + name + " = ").field("1");
    Optional<Statement> above =
        sketch.statements().stream()
            .filter(statement -> statement.opensWith("param") && statement.last().end() <= use)
            .reduce((first, later) -> later);
    if (above.isPresent()) {
      return insertion(label, behind(above.get()), Snippet.of("\n").then(declaration));
    }
    Statement first = sketch.statements().get(0);
    return insertion(
        label, first.token(0).offset(), declaration.text(first.opensWith("param") ? "\n" : "\n\n"));
  }

  private Optional<Fix> clauses(Statement head) {
    List<Snippet> clauses = new Templates(sketch, vocabulary).lacking(head);
    if (clauses.isEmpty()) {
      return Optional.empty();
    }
    Snippet lines = Snippet.of("");
    for (Snippet clause : clauses) {
      lines = lines.text("\n" + Layout.INDENT).then(clause);
    }
    int offset = behind(head);
    return Optional.of(
        insertion(
            "Add '" + clauses.get(0).text() + "'",
            offset,
            sketch.text().startsWith("}", offset) ? lines.text("\n") : lines));
  }

  private Optional<Fix> arguments(Statement statement, Span span) {
    int close = statement.countBefore(span.end()) - 1;
    Optional<Call> call =
        statement.token(close).is(")") ? Call.around(statement, close) : Optional.empty();
    return call.flatMap(
            c -> vocabulary.kernel(sketch, c.target()).map(kernel -> c.lacking(kernel.required())))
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
    return sketch.commentBehind(statement).orElse(statement.last()).end();
  }

  private Fix insertion(String label, int offset, Snippet snippet) {
    Snippet fitted = snippet.withLineEnd(Lines.usualEnd(sketch.text()));
    ITextRegion value = fitted.fields().get(0);
    return new Fix(
        label,
        new ReplaceRegion(offset, 0, fitted.text()),
        new TextRegion(offset + value.getOffset(), value.getLength()));
  }
}
