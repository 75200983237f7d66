package org.tauscope.dsl.internal.syntaxerror;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.BuiltinFunction;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.model.Operator;

/** A condition as C, MATLAB or XPPAUT write it. */
final class ForeignOperator implements ErrorPattern {
  private static final String CHOICE = "a choice is written if(condition, a, b)";
  private static final String NOT = Syntax.negation();

  @Override
  public @Nullable Finding at(Token token) {
    Token next = token.next();
    Token last = next.touchesPrevious() ? next : token;
    String pair = token.text() + (next.touchesPrevious() ? next.text() : "");
    return switch (pair) {
      case "&&" -> replaced(token, last, Operator.AND.getLiteral());
      case "||" -> replaced(token, last, Operator.OR.getLiteral());
      case "~=", "<>", "/=" -> replaced(token, last, Operator.UNEQUAL.getLiteral());
      case "=<" -> replaced(token, last, Operator.AT_MOST.getLiteral());
      case "=>" -> replaced(token, last, Operator.AT_LEAST.getLiteral());
      default -> single(token);
    };
  }

  private static @Nullable Finding single(Token token) {
    boolean between = token.previous().endsOperand();
    if (token.is("&") && between) {
      return replaced(token, token, Operator.AND.getLiteral());
    }
    if (token.is("!", "~", "¬") && !between && token.next().startsOperand()) {
      // Only before parentheses does it bind as the word does.
      Token closer = token.next().closer();
      boolean safe = closer != null && !closer.next().kind().isOperator();
      String message = "write '" + NOT + "' for " + token.quoted();
      return safe ? Finding.at(token, message, NOT + " ") : Finding.at(token, message);
    }
    Token bar = token.next().next();
    if (token.is("|") && !between && bar.is("|") && token.next().kind() == TokenKind.NAME) {
      String mended = BuiltinFunction.ABS.word() + "(" + token.next().text() + ")";
      return Finding.over(
          token, bar, "write " + mended + " for " + token.textUpTo(bar.next()), mended);
    }
    boolean bare =
        token.is(BuiltinFunction.IF.word())
            && token.next().startsOperand()
            && !token.next().is("(")
            && !token.next().startsStatement();
    if (token.is("?") || bare) {
      return Finding.at(token, CHOICE);
    }
    return token.is("then", "else")
            && token.previous().kind().endsOperand()
            && !token.next().is("=")
        ? choice(token)
        : null;
  }

  /** Mends if(c)then(a)else(b), given one of its last two words. */
  private static Finding choice(Token word) {
    Token then = word.is("then") ? word : before(word.previous());
    Token start = before(then.previous());
    Token first = then.next().closer();
    Token second = first != null && first.next().is("else") ? first.next().next().closer() : null;
    if (first == null
        || second == null
        || !then.is("then")
        || !start.is(BuiltinFunction.IF.word())) {
      return Finding.at(word, CHOICE);
    }
    String mended =
        "%s(%s, %s, %s)"
            .formatted(
                start.text(),
                within(start.next()),
                within(then.next()),
                within(first.next().next()));
    return Finding.over(start, second, CHOICE, mended);
  }

  /** Returns the token before the parentheses that a token closes; else that token itself. */
  private static Token before(Token closer) {
    Token opener = closer.opener();
    return closer.is(")") && opener != null ? opener.previous() : closer;
  }

  private static String within(Token opener) {
    return opener.next().textUpTo(Objects.requireNonNull(opener.closer()));
  }

  private static Finding replaced(Token first, Token last, String ours) {
    boolean word = Character.isLetter(ours.charAt(0));
    String before = word && first.touchesPrevious() ? " " : "";
    String after = word && last.next().touchesPrevious() ? " " : "";
    String theirs = first.textUpTo(last.next());
    return Finding.over(
        first, last, "write '%s' for '%s'".formatted(ours, theirs), before + ours + after);
  }
}
