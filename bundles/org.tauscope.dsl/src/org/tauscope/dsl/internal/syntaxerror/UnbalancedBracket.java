package org.tauscope.dsl.internal.syntaxerror;

import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.TokenKind;

/** A bracket that is never closed, or closes nothing. */
final class UnbalancedBracket implements ErrorPattern {
  @Override
  public @Nullable Finding at(Lexeme token) {
    Lexeme opener = token.opener;
    if (opener == null) {
      return token.kind == TokenKind.CLOSE ? closesNothing(token) : null;
    }
    String closer = opener.is("(") ? ")" : opener.is("[") ? "]" : "}";
    if (token.kind == TokenKind.CLOSE && opener.is("{")) {
      return token.is("}") ? null : closesNothing(token);
    }
    if (token.is("param") && opener.is("{") && isClosed(token)) {
      return Finding.at(token, "a parameter is declared outside all blocks; move it there");
    }
    boolean abandoned =
        token.isEdge()
            || token.startsDeclaration()
            || (token.kind == TokenKind.CLOSE && !token.is(closer))
            || (!opener.is("{") && (token.startsStatement() || token.kind == TokenKind.KEYWORD))
            || (opener.is("(") && token.is(";") && (opener.isIn("[") || token.next.startsLine));
    if (!abandoned) {
      return null;
    }
    return Finding.at(
        opener,
        "this " + opener.quoted() + " is never closed; add '" + closer + "' " + before(token));
  }

  private static String before(Lexeme token) {
    return token.isEdge() ? "at the end" : "before " + token.quoted();
  }

  private static boolean isClosed(Lexeme token) {
    Lexeme later = token;
    while (!later.isEdge() && !later.is("{", "}")) {
      later = later.next;
    }
    return later.is("}");
  }

  private static Finding closesNothing(Lexeme token) {
    return Finding.at(token, "this " + token.quoted() + " closes nothing; remove it", "");
  }
}
