package org.tauscope.dsl.internal.syntaxerror;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.model.SystemBlock;

/** An equation that is not solved for its highest derivative, such as m * x'' + k * x = f. */
final class ImplicitEquation implements ErrorPattern {
  private static final int LONGEST = 200;

  /** A factor, the derivative with its time, and further terms. */
  private static final Pattern LEFT =
      Pattern.compile("(?U)(?:([\\w.^*/ ]+?) ?\\* ?)?(\\pL\\w*)('+)(?:\\(t\\))?(?: ?([-+].*))?");

  @Override
  public @Nullable Finding at(Token token) {
    Token first = token;
    for (int k = 0; k < LONGEST && !startsLineOrEntry(first); k++) {
      first = first.previous();
    }
    Token brace = first.opener();
    StatementForm block = brace == null ? null : brace.form();
    if (block == null
        || !block.is(SystemBlock.class)
        || !first.isIn("{")
        || first.kind().isOperator()) {
      return null;
    }
    boolean derivative = false;
    boolean operator = false;
    Token equals = first;
    while (!equals.is("=") && !endsLineOrEntry(equals.next())) {
      derivative |= equals.kind() == TokenKind.PRIME;
      operator |= equals.kind().isOperator() && equals.isIn("{");
      equals = equals.next();
    }
    return equals.is("=")
            && derivative
            && operator
            && !first.previous().wantsValue()
            && first.kind() != TokenKind.KEYWORD
        ? explain(first, equals)
        : null;
  }

  private static Finding explain(Token first, Token equals) {
    String message = "only the highest derivative stands on the left";
    Token end = equals.next();
    while (!endsLineOrEntry(end) && !end.is("=")) {
      end = end.next();
    }
    Matcher left = LEFT.matcher(first.textUpTo(equals).replace("′", "'").replace("″", "''"));
    boolean whole =
        (end.is(";", "}") || end.startsWholeHead())
            && !equals.next().textUpTo(end).matches("|.*([<>]|\\b(and|or|not)\\b).*");
    if (!whole
        || !left.matches()
        || (left.group(4) != null && left.group(4).contains(left.group(2) + left.group(3)))) {
      return Finding.over(
          first, equals.previous(), message + "; solve for it, as in x'' = (f - k * x) / m");
    }
    String right = equals.next().textUpTo(end);
    if (left.group(4) != null) {
      String moved = "(" + left.group(4).replaceFirst("^\\+ ?", "") + ")";
      right = right.equals("0") ? "-" + moved : right + " - " + moved;
    }
    String factor = left.group(1);
    if (factor != null) {
      right = "(" + right + ") / " + (factor.matches(".*[*/].*") ? "(" + factor + ")" : factor);
    }
    String mended = left.group(2) + left.group(3) + " = " + right;
    return Finding.over(first, end.previous(), message + ": " + mended, mended);
  }

  private static boolean startsLineOrEntry(Token token) {
    return token.startsLine() || (token.previous().is("{", ";") && token.isIn("{"));
  }

  private static boolean endsLineOrEntry(Token token) {
    return token.startsLine() || (token.is("}", ";") && token.isIn("{"));
  }
}
