package org.tauscope.dsl.internal.syntaxerror;

import java.util.Optional;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Token;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Setting;

/** Explains an error that is of no known pattern, by showing how its statement is written. */
final class ExpectedForm {
  private ExpectedForm() {}

  static ErrorPattern.Finding explain(Token stop) {
    // The parser takes a stray word for the kind of an analysis, and stops within the next
    // statement.
    Token stray = stop.previous().previous();
    if (stop.previous().startsWholeHead() && stray.isWord() && stray.form() == null) {
      return ErrorPattern.Finding.at(
          stray, stray.quoted() + " cannot stand here; " + advice(stray));
    }
    // What was left unfinished at the end of a line is noticed only on the next.
    boolean late = stop.isEdge() || stop.startsStatement() || stop.is("}");
    boolean unfinished = late && !stop.previous().isEdge() && !stop.previous().is("{", "}", ";");
    Token token = unfinished && (stop.startsLine() || stop.is("}")) ? stop.previous() : stop;

    String cause =
        token.equals(stop)
            ? token.quoted() + " cannot stand here"
            : "something is missing after " + token.quoted();
    return ErrorPattern.Finding.at(token, cause + "; " + advice(token));
  }

  private static String advice(Token token) {
    // A stray word behind a statement counts as part of it.
    Token known = token;
    while (known.form() == null && !known.startsLine() && !known.previous().is("{", "}", ";")) {
      known = known.previous();
    }
    StatementForm form = known.form();
    if (form != null && !form.keyword().isEmpty()) {
      return "the form is '" + String.join("' or '", form.examples()) + "'";
    }
    Token opener = token.opener();
    if (opener == null) {
      return "a spec holds %s, and analyses such as '%s'"
          .formatted(
              String.join(", ", Syntax.keywords(StatementForm::isDeclaration)),
              Syntax.form(AnalysisBlock.class).examples().get(0));
    }
    if (!opener.is("{")) {
      return "the forms are 'f(a, b)' and '[a, b; c, d]'";
    }
    return Optional.ofNullable(opener.form())
        .flatMap(block -> block.note("entries"))
        .orElse("a setting is written '" + Syntax.form(Setting.class).examples().get(0) + "'");
  }
}
