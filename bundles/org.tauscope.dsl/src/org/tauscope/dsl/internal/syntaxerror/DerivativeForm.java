package org.tauscope.dsl.internal.syntaxerror;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;

/** A derivative written otherwise than {@code x' = ...}. */
final class DerivativeForm implements ErrorPattern {
  private static final int LONGEST = 10;
  private static final Pattern QUOTIENT =
      Pattern.compile("d\\^?([2-9]?)(\\pL[\\pL\\w]*)(?:\\(t\\))?/dt\\^?\\1");

  @Override
  public @Nullable Finding at(Token token) {
    if (token.kind() != TokenKind.NAME) {
      return null;
    }
    String name = token.text();
    Token second = token.next();
    Token third = second.next();
    if (second.is("\"") && third.is("=")) {
      return Finding.at(
          second, "a second derivative is written with two primes: " + name + "''", "''");
    }
    return quotient(token);
  }

  /** Knows dx/dt, dx(t)/dt, d2x/dt2, d^2x/dt^2 and d²x/dt². */
  private static @Nullable Finding quotient(Token first) {
    StringBuilder text = new StringBuilder(first.text());
    Token last = first;
    for (int k = 0; k < LONGEST && !last.next().is("=") && !last.next().startsLine(); k++) {
      last = last.next();
      text.append(last.text());
    }
    Matcher parts = QUOTIENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
    if (!last.next().is("=") || !parts.matches()) {
      return null;
    }
    String mended =
        parts.group(2)
            + "'".repeat(parts.group(1).isEmpty() ? 1 : Integer.parseInt(parts.group(1)));
    return Finding.over(first, last, "write %s for %s".formatted(mended, text), mended);
  }
}
