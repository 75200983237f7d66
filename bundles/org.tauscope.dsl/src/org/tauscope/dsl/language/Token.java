package org.tauscope.dsl.language;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.parser.TauValueConverters;
import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;

/** One token of the grammar's lexer. */
public record Token(TokenKind kind, int offset, String text) {
  /** Stands before the first token and behind the last. */
  static final Token NONE = new Token(TokenKind.SPACE, -1, "");

  /** Returns all tokens but white space. Blanks at the end of a comment count as white space. */
  static List<Token> all(String text) {
    InternalTauLexer lexer = new InternalTauLexer(new ANTLRStringStream(text));
    List<Token> tokens = new ArrayList<>();
    while (tokens.size() < Limits.TOKENS
        && lexer.nextToken() instanceof CommonToken token
        && token.getType() != CommonToken.EOF) {
      if (token.getType() != InternalTauLexer.RULE_WS) {
        tokens.add(
            new Token(
                TokenKind.of(token.getType()),
                token.getStartIndex(),
                token.getText().stripTrailing()));
      }
    }
    return tokens;
  }

  /** Returns the offset just behind it. */
  public int end() {
    return offset + text.length();
  }

  /** Returns its place. */
  public ITextRegion region() {
    return new TextRegion(offset, text.length());
  }

  /** Returns whether it is spelt in one of these ways. */
  public boolean is(String... spellings) {
    for (String spelling : spellings) {
      if (text.equals(spelling)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether it is a name or a keyword. */
  public boolean isWord() {
    return kind == TokenKind.NAME || kind == TokenKind.KEYWORD;
  }

  /** Returns the spelling under which a name is looked up. */
  public String name() {
    return TauValueConverters.canonicalName(text);
  }
}
