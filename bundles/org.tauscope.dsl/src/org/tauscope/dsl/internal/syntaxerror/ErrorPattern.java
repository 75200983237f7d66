package org.tauscope.dsl.internal.syntaxerror;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.language.Token;

/** One kind of mistake, known by a pattern of tokens that no correct spec holds. */
interface ErrorPattern {
  /** Returns the explanation if the pattern stands at a token, or else null. */
  @Nullable Finding at(Token token);

  /** An explanation of the text from one offset to another. */
  record Finding(IssueCode code, int from, int to, String message, List<String> replacements) {
    static Finding at(Token token, String message, String... replacements) {
      return over(token, token, message, replacements);
    }

    static Finding over(Token first, Token last, String message, String... replacements) {
      return new Finding(
          IssueCode.SYNTAX, first.offset(), last.end(), message, List.of(replacements));
    }
  }
}
