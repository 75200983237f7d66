package org.tauscope.dsl.internal.syntaxerror;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;

/** The name of a line or an analysis that is not one word. */
final class BlockName implements ErrorPattern {
  private static final int LONGEST = 8;

  @Override
  public @Nullable Finding at(Token kind) {
    StatementForm form = kind.form();
    boolean named =
        kind.kind() == TokenKind.NAME
            || (form != null && kind.is(form.keyword()) && form.hasNameBefore("{"));
    if (kind.opener() != null || !kind.startsLine() || !named || kind.startsWholeHead()) {
      return null;
    }
    List<String> words = new ArrayList<>();
    Token token = kind.next();
    while (!token.startsLine() && !token.is("{", "=") && words.size() < LONGEST) {
      words.add(token.text());
      token = token.next();
    }
    if (!token.is("{")
        || words.isEmpty()
        || (words.size() == 1 && kind.next().kind() == TokenKind.NAME)) {
      return null;
    }
    return Finding.over(
        kind.next(),
        token.previous(),
        kind.next().kind() == TokenKind.KEYWORD && words.size() == 1
            ? kind.next().quoted()
                + " is a word of the language and cannot be a name; choose another"
            : "a name is one word of letters, digits and '_' that starts with a letter, such as fig_2");
  }
}
