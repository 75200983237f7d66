package org.tauscope.dsl.internal.syntaxerror;

import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.TokenKind;

/** A keyword where a name is wanted. */
final class ReservedName implements ErrorPattern {
  @Override
  public @Nullable Finding at(Lexeme token) {
    boolean named =
        token.next.is("=")
            || token.next.kind == TokenKind.PRIME
            || (token.previous.is("waveform", "density") && token.next.is("("));
    if (token.kind != TokenKind.KEYWORD
        || !named
        || (token.is("param", "with") && token.startsLine)) {
      return null;
    }
    return Finding.at(
        token, token.quoted() + " is a word of the language and cannot be a name; choose another");
  }
}
