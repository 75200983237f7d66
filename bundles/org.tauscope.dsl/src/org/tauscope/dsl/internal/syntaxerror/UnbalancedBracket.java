package org.tauscope.dsl.internal.syntaxerror;

import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.model.Parameter;

/** A bracket that is never closed, or closes nothing. */
final class UnbalancedBracket implements ErrorPattern {
  @Override
  public @Nullable Finding at(Token token) {
    Token opener = token.opener();
    if (opener == null) {
      return token.kind() == TokenKind.CLOSE ? closesNothing(token) : null;
    }
    String closer = opener.is("(") ? ")" : opener.is("[") ? "]" : "}";
    if (token.kind() == TokenKind.CLOSE && opener.is("{")) {
      return token.is("}") ? null : closesNothing(token);
    }
    StatementForm form = token.form();
    if (form != null
        && !form.isBlock()
        && token.startsDeclaration()
        && opener.is("{")
        && isClosed(token)) {
      String what =
          form.is(Parameter.class) ? "a parameter is declared" : token.quoted() + " stands";
      return Finding.at(token, what + " outside all blocks; move it there");
    }
    boolean abandoned =
        token.isEdge()
            || token.startsDeclaration()
            || (token.kind() == TokenKind.CLOSE && !token.is(closer))
            || (!opener.is("{")
                && (token.startsStatement()
                    || (token.kind() == TokenKind.KEYWORD && !Syntax.isInExpression(token.text()))))
            || (opener.is("(") && token.is(";") && (opener.isIn("[") || token.next().startsLine()));
    if (!abandoned) {
      return null;
    }
    return Finding.at(
        opener,
        "this " + opener.quoted() + " is never closed; add '" + closer + "' " + before(token));
  }

  private static String before(Token token) {
    return token.isEdge() ? "at the end" : "before " + token.quoted();
  }

  private static boolean isClosed(Token token) {
    Token later = token;
    while (!later.isEdge() && !later.is("{", "}")) {
      later = later.next();
    }
    return later.is("}");
  }

  private static Finding closesNothing(Token token) {
    return Finding.at(token, "this " + token.quoted() + " closes nothing; remove it", "");
  }
}
