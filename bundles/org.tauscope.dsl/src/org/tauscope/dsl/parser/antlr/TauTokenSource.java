package org.tauscope.dsl.parser.antlr;

import java.util.Iterator;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.internal.parser.ContextualTokens;
import org.tauscope.dsl.internal.parser.NumberRows;
import org.tauscope.dsl.internal.parser.TokenLimits;

/**
 * The lexer's tokens, made ready for the parser: cut off where the text passes a limit, and with
 * the spaces that part the numbers of a matrix made visible.
 */
public class TauTokenSource implements TokenSource {
  private final TokenSource lexer;
  private @Nullable Iterator<CommonToken> tokens;

  /** Wraps a generated lexer; those of the parser and of completion number their tokens alike. */
  public TauTokenSource(TokenSource lexer) {
    this.lexer = lexer;
  }

  @Override
  public Token nextToken() {
    if (tokens == null) {
      List<CommonToken> all = TokenLimits.readAll(lexer);
      ContextualTokens.mark(all);
      NumberRows.mark(all);
      tokens = all.iterator();
    }
    return tokens.hasNext() ? tokens.next() : Token.EOF_TOKEN;
  }

  @Override
  public String getSourceName() {
    return "spec";
  }
}
