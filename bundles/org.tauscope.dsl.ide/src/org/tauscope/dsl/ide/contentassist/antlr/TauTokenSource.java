package org.tauscope.dsl.ide.contentassist.antlr;

import org.antlr.runtime.TokenSource;

/** Gives completion's generated parser, which looks for this name, the tokens that reading sees. */
@SuppressWarnings("SameNameButDifferent")
public final class TauTokenSource extends org.tauscope.dsl.parser.antlr.TauTokenSource {
  /** Wraps completion's lexer. */
  public TauTokenSource(TokenSource lexer) {
    super(lexer);
  }
}
