package org.tauscope.dsl.internal.syntaxerror;

import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;

/** A decimal comma, or a comma between statements. */
final class MisplacedComma implements ErrorPattern {
  @Override
  public @Nullable Finding at(Token token) {
    if (!token.is(",") || token.isIn("[") || isInList(token)) {
      return null;
    }
    Token whole = token.previous();
    Token fraction = token.next();
    if (whole.kind() == TokenKind.NUMBER
        && fraction.kind() == TokenKind.NUMBER
        && token.touchesPrevious()
        && fraction.touchesPrevious()
        && !whole.text().contains(".")) {
      String mended = whole.text() + "." + fraction.text();
      String message = "a number takes a decimal point, not a comma: write " + mended;
      return Finding.over(whole, fraction, message, mended);
    }
    if (token.isIn("(")) {
      return Finding.at(token, "parentheses hold one value; write a vector as [1, 2]");
    }
    StatementForm form = token.form();
    boolean inBrokenList = form != null && form.has(",") && !token.fits();
    if (!inBrokenList && (fraction.startsStatement() || fraction.is("}"))) {
      return Finding.at(token, "statements are not parted by commas; remove it, or write ';'", "");
    }
    return null;
  }

  private static boolean isInList(Token comma) {
    Token opener = comma.opener();
    if (opener != null && opener.is("(")) {
      return opener.previous().kind() == TokenKind.NAME || (opener.fits() && !opener.isInValue());
    }
    return comma.fits() && comma.next().fits() && !comma.next().startsStatement();
  }
}
