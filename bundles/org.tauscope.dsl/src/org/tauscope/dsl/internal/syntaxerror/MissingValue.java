package org.tauscope.dsl.internal.syntaxerror;

import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;

/** An operator, an equals sign or a comma with nothing behind it. */
final class MissingValue implements ErrorPattern {
  @Override
  public @Nullable Finding at(Token token) {
    Token next = token.next();
    if (token.is("=") && token.isIn("(") && token.previous().kind() != TokenKind.NAME) {
      return Finding.at(token, "a comparison is written '=='", "==");
    }
    if (token.is("[", "(") && next.is("]", ")") && token.previous().kind() != TokenKind.NAME) {
      return Finding.over(token, next, "these brackets are empty; put a value in them");
    }
    if (token.is("==") && !token.isInValue()) {
      return Finding.at(token, "write one '=', not two", "=");
    }
    boolean separator =
        (token.is(",") && token.isIn("("))
            || (token.is(",") && token.isIn("[") && next.is(","))
            || (token.is(";") && token.isIn("[") && next.is(";", ","));
    if ((!token.wantsValue() && !separator) || next.kind() == TokenKind.STRAY) {
      return null;
    }
    if (token.is("=") && next.is("=", "==")) {
      return Finding.over(token, next, "write one '=', not two", "=");
    }
    if (token.is("=") && next.is("{")) {
      return Finding.at(next, "a matrix stands in square brackets, as in [1, 2; 3, 4]");
    }
    boolean value = next.startsOperand() || next.kind() == TokenKind.SIGN;
    if (value && !(next.startsLine() && next.startsStatement())) {
      return null;
    }
    return Finding.at(token, "a value is missing after " + token.quoted());
  }
}
