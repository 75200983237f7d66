package org.tauscope.dsl.internal.syntaxerror;

import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;

/** A keyword where a name is wanted. */
final class ReservedName implements ErrorPattern {
  @Override
  public @Nullable Finding at(Token token) {
    StatementForm before = token.previous().form();
    boolean named =
        token.next().is("=")
            || token.next().kind() == TokenKind.PRIME
            || (before != null
                && token.previous().is(before.keyword())
                && before.hasNameBefore("(")
                && token.next().is("("));
    StatementForm own = token.form();
    boolean nameLeftOut =
        own != null && token.is(own.keyword()) && own.hasNameBefore("=") && token.startsLine();
    if (token.kind() != TokenKind.KEYWORD || !named || nameLeftOut) {
      return null;
    }
    return Finding.at(
        token, token.quoted() + " is a word of the language and cannot be a name; choose another");
  }
}
