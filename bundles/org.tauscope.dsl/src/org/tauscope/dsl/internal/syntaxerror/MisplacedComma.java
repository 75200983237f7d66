package org.tauscope.dsl.internal.syntaxerror;

import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.TokenKind;

/** A decimal comma, or a comma between statements. */
final class MisplacedComma implements ErrorPattern {
  @Override
  public @Nullable Finding at(Lexeme token) {
    if (!token.is(",") || token.isIn("[") || isInList(token)) {
      return null;
    }
    Lexeme whole = token.previous;
    Lexeme fraction = token.next;
    if (whole.kind == TokenKind.NUMBER
        && fraction.kind == TokenKind.NUMBER
        && token.touchesPrevious()
        && fraction.touchesPrevious()
        && !whole.text.contains(".")) {
      String mended = whole.text + "." + fraction.text;
      String message = "a number takes a decimal point, not a comma: write " + mended;
      return Finding.over(whole, fraction, message, mended);
    }
    if (token.isIn("(")) {
      return Finding.at(token, "parentheses hold one value; write a vector as [1, 2]");
    }
    if (fraction.startsStatement() || fraction.is("}")) {
      return Finding.at(token, "statements are not parted by commas; remove it, or write ';'", "");
    }
    return null;
  }

  private static boolean isInList(Lexeme comma) {
    Lexeme opener = comma.opener;
    if (opener != null && opener.is("(")) {
      return opener.previous.kind == TokenKind.NAME || comma.statement().is("each");
    }
    Lexeme head = comma.statement();
    boolean guess = head.is("near", "equilibrium") || head.previous.is(",");
    return guess
        ? comma.next.kind == TokenKind.NAME
        : head.is("each") && !comma.next.startsStatement();
  }
}
