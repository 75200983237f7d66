package org.tauscope.dsl.internal.syntaxerror;

import java.util.List;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.Span;
import org.tauscope.dsl.internal.report.SourceText;

/** Words the first syntax error of a text. Later ones mostly follow from it, and are left out. */
public final class SyntaxErrors {
  /** The parser notices a slip up to this many tokens early or late. */
  private static final int REACH = 3;

  private static final List<ErrorPattern> SLIPS =
      List.of(
          new StrayCharacter(),
          new MisplacedComma(),
          new DerivativeForm(),
          new MisplacedStatement(),
          new BlockName(),
          new ReservedName(),
          new MissingValue(),
          new UnbalancedBracket(),
          new MissingOperator());

  private SyntaxErrors() {}

  /** Explains why the parser stumbled at an offset. */
  public static Diagnostic explain(SourceText source, int offset) {
    ErrorPattern.Finding finding = find(Lexeme.at(source.text(), offset));
    Span span = source.span(finding.from(), finding.to() - finding.from());
    return source.diagnostic(true, finding.code(), finding.message(), span, finding.replacements());
  }

  private static ErrorPattern.Finding find(Lexeme stumble) {
    Lexeme token = stumble;
    for (int i = 0; i < REACH && !token.previous.isEdge(); i++) {
      token = token.previous;
    }
    // Past the stumble, only the rest of its line is searched.
    int ahead = 0;
    while (ahead <= REACH && (token.offset <= stumble.offset || !token.startsLine)) {
      for (ErrorPattern slip : SLIPS) {
        ErrorPattern.Finding finding = slip.at(token);
        if (finding != null) {
          return finding;
        }
      }
      ahead += token.offset >= stumble.offset ? 1 : 0;
      token = token.next;
    }
    return ExpectedForm.explain(stumble);
  }
}
