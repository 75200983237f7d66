package org.tauscope.dsl.internal.syntaxerror;

import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.model.FunctionDefinition;
import org.tauscope.model.Parameter;
import org.tauscope.model.SystemBlock;

/** A definition or a first value, written as in other tools. */
final class ForeignStatement implements ErrorPattern {
  private static final String START =
      "a state's first value is given in a simulation, as in 'simulate run { history = [1, 0] }'";

  @Override
  public @Nullable Finding at(Token token) {
    Token opener = token.previous().opener();
    if (token.is("=") && token.previous().is(")") && opener != null) {
      return definition(opener.previous());
    }
    boolean first = token.startsLine() || token.previous().is("{", ";");
    if (token.kind() != TokenKind.NAME || !first) {
      return null;
    }
    Token next = token.next();
    if (next.kind() == TokenKind.NAME && next.next().is("=") && !next.startsLine()) {
      if (token.is("init")) {
        return Finding.at(token, START);
      }
      if (token.is("aux")) {
        return Finding.over(
            token,
            next,
            "a named term needs no word before it: write 'name = ...' in the system",
            next.text());
      }
      if (token.is("par", "number") && token.opener() != null) {
        return Finding.at(
            token,
            "a parameter is declared outside all blocks, as in '"
                + Syntax.form(Parameter.class).examples().get(0)
                + "'");
      }
    }
    return definition(token);
  }

  /** Explains NAME(...) = where the grammar has no such form. */
  private static @Nullable Finding definition(Token name) {
    Token opener = name.next();
    Token closer = opener.closer();
    boolean first = name.startsLine() || name.previous().is("{", ";");
    if (!first
        || name.kind() != TokenKind.NAME
        || !opener.is("(")
        || closer == null
        || !closer.next().is("=")) {
      return null;
    }
    String inner = opener.next().textUpTo(closer);
    if (inner.matches("0\\.?0*|t ?<=? ?0")) {
      return Finding.over(name, closer, START);
    }
    if (!inner.matches("(?U)\\pL\\w*(, ?\\pL\\w*)*")) {
      return null;
    }
    String mended = Syntax.keyword(FunctionDefinition.class) + " " + name.text();
    Token brace = name.opener();
    if (brace == null) {
      return Finding.at(
          name, "a function is declared as '" + mended + "(" + inner + ") = ...'", mended);
    }
    StatementForm block = brace.form();
    if (name.is(BlockSettings.MATRIX) || (block != null && !block.is(SystemBlock.class))) {
      return Finding.over(
          name,
          closer,
          "a setting is written without parentheses: " + name.text() + " = ...",
          name.text());
    }
    return inner.contains(",")
        ? Finding.over(
            name,
            closer,
            "a function stands outside all blocks, as '" + mended + "(" + inner + ") = ...'")
        : null;
  }
}
