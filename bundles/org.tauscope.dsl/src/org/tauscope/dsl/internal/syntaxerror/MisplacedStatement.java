package org.tauscope.dsl.internal.syntaxerror;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.Spelling;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.TokenKind;

/** A statement outside its block, or a declaration whose head is wrong. */
final class MisplacedStatement implements ErrorPattern {
  private static final List<String> DECLARATIONS =
      List.of("param", "system", "line", "waveform", "density");
  private static final List<String> STATEMENTS =
      List.of("sweep", "vary", "with", "each", "delayed", "equilibrium");

  @Override
  public @Nullable Finding at(Lexeme token) {
    boolean first =
        token.previous.isEdge()
            || token.previous.is(";", "{", "}")
            || (token.startsLine && token.previous.endsOperand());
    if (!token.isWord() || !first) {
      return null;
    }
    if (token.opener == null) {
      return atTopLevel(token);
    }
    return token.isIn("{") ? inBlock(token) : null;
  }

  private static @Nullable Finding atTopLevel(Lexeme token) {
    Lexeme next = token.next;
    if (token.kind == TokenKind.NAME && next.is("=")) {
      String message = "outside a block, a value is declared as 'param " + token.text + " = ...'";
      return Finding.at(token, message, "param " + token.text);
    }
    if (token.startsStatement() && !token.startsDeclaration()) {
      boolean clause = token.is("sweep", "vary", "with", "each");
      return Finding.at(
          token,
          clause
              ? token.quoted() + " belongs in an analysis, such as map domain { ... }"
              : "this belongs in the system block: system { ... }");
    }
    if (token.is("system") && next.isWord() && next.next.is("{")) {
      return Finding.at(next, "the system takes no name; write system { ... }", "");
    }
    Finding misspelt = misspelt(token, DECLARATIONS);
    if (misspelt == null && next.is("{") && !token.is("system")) {
      String mended = token.text + (token.is("line") ? " feedback" : " result");
      return Finding.at(token, "this block needs a name, as in '" + mended + " {'", mended);
    }
    return token.startsDeclaration() ? null : misspelt;
  }

  private static @Nullable Finding inBlock(Lexeme token) {
    boolean system = token.isInBlock("system");
    boolean analysis = !system && !token.isInBlock("line");
    if (token.is("sweep", "vary", "with", "each")) {
      return analysis || token.next.is("=")
          ? null
          : Finding.at(
              token, token.quoted() + " belongs in an analysis, such as map domain { ... }");
    }
    if (system && token.is("equilibrium") && token.next.isWord() && !token.next.is("near")) {
      return Finding.at(
          token, "'near' is missing: equilibrium near x = 1, y = 2", "equilibrium near");
    }
    if (!token.startsStatement()) {
      return misspelt(token, STATEMENTS);
    }
    if (token.is("points") && analysis) {
      return Finding.at(
          token, "'points' ends a sweep, without '=': sweep K from 0 to 1 points 200");
    }
    boolean ofSystem = token.is("delayed", "equilibrium") || token.next.kind == TokenKind.PRIME;
    return ofSystem && !system && !token.next.is("=")
        ? Finding.at(token, "this belongs in the system block: system { ... }")
        : null;
  }

  private static @Nullable Finding misspelt(Lexeme token, List<String> keywords) {
    if (token.kind == TokenKind.KEYWORD || keywords.contains(token.text)) {
      return null;
    }
    List<String> meant =
        token.text.matches("(?i)parameter|let|var|const")
            ? List.of("param")
            : Spelling.suggest(token.text, keywords);
    String message = "unknown word " + token.quoted() + Words.advice(meant, "", List.of());
    return meant.isEmpty() ? null : Finding.at(token, message, meant.toArray(String[]::new));
  }
}
