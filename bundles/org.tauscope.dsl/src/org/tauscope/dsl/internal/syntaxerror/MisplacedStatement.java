package org.tauscope.dsl.internal.syntaxerror;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.Spelling;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Parameter;

/** A statement outside its block, or a declaration whose head is wrong. */
final class MisplacedStatement implements ErrorPattern {
  private static final List<String> DECLARATIONS = Syntax.keywords(StatementForm::isDeclaration);
  private static final List<String> ENTRIES = Syntax.keywords(form -> !form.isDeclaration());
  private static final String PARAMETER = Syntax.keyword(Parameter.class);

  @Override
  public @Nullable Finding at(Token token) {
    boolean first =
        token.previous().isEdge()
            || token.previous().is(";", "{", "}")
            || ((token.startsLine() || token.startsWholeHead()) && token.previous().endsOperand());
    if (!token.isWord() || !first) {
      return null;
    }
    Token opener = token.opener();
    if (opener == null) {
      return atTopLevel(token);
    }
    return opener.is("{") ? inBlock(token, opener.form()) : null;
  }

  private static @Nullable Finding atTopLevel(Token token) {
    Token next = token.next();
    if (token.kind() == TokenKind.NAME && next.is("=")) {
      String mended = PARAMETER + " " + token.text();
      return Finding.at(
          token, "outside a block, a value is declared as '" + mended + " = ...'", mended);
    }
    StatementForm form = token.form();
    if (form != null && !form.isDeclaration() && token.startsStatement()) {
      return belongsElsewhere(token, form);
    }
    boolean nameless = form != null && form.secondKeyword().equals("{");
    if (form != null && nameless && next.isWord() && next.next().is("{")) {
      return Finding.at(
          next,
          "the %s takes no name; write %s".formatted(token.text(), form.examples().get(0)),
          "");
    }
    Finding misspelt = misspelt(token, DECLARATIONS);
    if (misspelt == null && next.is("{") && !nameless) {
      String mended =
          form != null && form.isBlock()
              ? form.examples().get(0).replaceFirst(" \\{.*", "")
              : token.text() + " result";
      return Finding.at(token, "this block needs a name, as in '" + mended + " {'", mended);
    }
    return token.startsDeclaration() ? null : misspelt;
  }

  /** A block whose head follows no form is taken for an analysis. */
  private static @Nullable Finding inBlock(Token token, @Nullable StatementForm head) {
    StatementForm block = head != null && head.isBlock() ? head : Syntax.form(AnalysisBlock.class);
    StatementForm form = token.form();
    Token next = token.next();
    if (form != null
        && block.holds(form)
        && token.is(form.keyword())
        && !form.secondKeyword().isEmpty()
        && next.isWord()
        && !next.is(form.secondKeyword())) {
      return Finding.at(
          token,
          Words.quote(form.secondKeyword()) + " is missing: " + form.examples().get(0),
          token.text() + " " + form.secondKeyword());
    }
    if (form == null || !token.startsStatement()) {
      return misspelt(token, ENTRIES);
    }
    if (next.is("=")) {
      return Syntax.forms().stream()
          .filter(entry -> block.holds(entry) && entry.has(token.text()))
          .flatMap(entry -> entry.note("setting " + token.text()).stream())
          .findFirst()
          .map(message -> Finding.at(token, message))
          .orElse(null);
    }
    return form.isDeclaration() || block.holds(form) ? null : belongsElsewhere(token, form);
  }

  private static Finding belongsElsewhere(Token token, StatementForm form) {
    StatementForm block =
        Syntax.forms().stream().filter(other -> other.holds(form)).findFirst().orElseThrow();
    String place = block.note("place").orElse(Words.quote(block.examples().get(0)));
    return Finding.at(
        token, (form.keyword().isEmpty() ? "this" : token.quoted()) + " belongs in " + place);
  }

  private static @Nullable Finding misspelt(Token token, List<String> keywords) {
    if (token.kind() == TokenKind.KEYWORD || keywords.contains(token.text())) {
      return null;
    }
    List<String> meant =
        token.text().matches("(?i)par|params|parameters?|number|let|var|const")
            ? List.of(PARAMETER)
            : Spelling.suggest(token.text(), keywords);
    String message = "unknown word " + token.quoted() + Words.advice(meant, "", List.of());
    return meant.isEmpty() ? null : Finding.at(token, message, meant.toArray(String[]::new));
  }
}
