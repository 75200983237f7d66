package org.tauscope.dsl.internal.syntaxerror;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;

/** A derivative written otherwise than {@code x' = ...}. */
final class DerivativeForm implements ErrorPattern {
  @Override
  public @Nullable Finding at(Token token) {
    if (token.kind() != TokenKind.NAME) {
      return null;
    }
    String name = token.text();
    Token second = token.next();
    Token third = second.next();
    if (second.is("″", "\"")
        || (second.kind() == TokenKind.PRIME && third.kind() == TokenKind.PRIME)) {
      return Finding.over(
          token,
          second.kind() == TokenKind.PRIME ? third : second,
          "equations are of first order; add a state for the speed: %s' = v and v' = ..."
              .formatted(name));
    }
    if (second.kind() == TokenKind.PRIME && third.is("(")) {
      if (!token.endsOperand()) {
        return Finding.over(
            token, third, "an equation is written " + name + "' = ..., without (t)");
      }
      String message =
          "a delayed derivative makes a neutral equation, which is not supported;"
              + " the right-hand side may hold only states, now or earlier";
      return new Finding(IssueCode.UNSUPPORTED, token.offset(), second.end(), message, List.of());
    }
    if (name.matches("d.+") && second.is("/") && third.is("dt") && third.next().is("=")) {
      String mended = name.substring(1) + "'";
      return Finding.over(token, third, "write %s for %s/dt".formatted(mended, name), mended);
    }
    return null;
  }
}
