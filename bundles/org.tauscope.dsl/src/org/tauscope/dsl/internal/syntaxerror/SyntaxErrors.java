package org.tauscope.dsl.internal.syntaxerror;

import java.util.List;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.Span;
import org.tauscope.dsl.internal.report.SourceText;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Token;

/** Words the first syntax error of a text. Later ones mostly follow from it, and are left out. */
public final class SyntaxErrors {
  /** The parser notices an error up to this many tokens early or late. */
  private static final int REACH = 3;

  private static final List<ErrorPattern> PATTERNS =
      List.of(
          new ForeignOperator(),
          new StrayCharacter(),
          new ForeignStatement(),
          new MisplacedComma(),
          new DerivativeForm(),
          new ImplicitEquation(),
          new MisplacedStatement(),
          new BlockName(),
          new ReservedName(),
          new MissingValue(),
          new UnbalancedBracket(),
          new MissingOperator());

  private SyntaxErrors() {}

  /** Explains why the parser stopped at an offset. */
  public static Diagnostic explain(SourceText source, int offset) {
    ErrorPattern.Finding finding = find(ScannedSpec.tokenAt(source.text(), offset));
    Span span = source.span(finding.from(), finding.to() - finding.from());
    return source.diagnostic(true, finding.code(), finding.message(), span, finding.replacements());
  }

  private static ErrorPattern.Finding find(Token stop) {
    Token token = stop;
    for (int i = 0; i < REACH && !token.previous().isEdge(); i++) {
      token = token.previous();
    }
    // Past the stop, only the rest of its line is searched.
    int ahead = 0;
    while (ahead <= REACH && (token.offset() <= stop.offset() || !token.startsLine())) {
      for (ErrorPattern pattern : PATTERNS) {
        ErrorPattern.Finding finding = pattern.at(token);
        if (finding != null) {
          return finding;
        }
      }
      ahead += token.offset() >= stop.offset() ? 1 : 0;
      token = token.next();
    }
    return ExpectedForm.explain(stop);
  }
}
