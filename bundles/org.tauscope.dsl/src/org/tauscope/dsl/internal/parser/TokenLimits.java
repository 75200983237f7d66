package org.tauscope.dsl.internal.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;

/** Keeps from the parser what would overflow its stack or the heap. */
public final class TokenLimits {
  private TokenLimits() {}

  /** All the text from where a limit is passed, as one token that no rule accepts. */
  public static final class Excess extends CommonToken {
    private static final long serialVersionUID = 1L;

    private final String reason;

    private Excess(CommonToken first, String reason) {
      super(
          first.getInputStream(),
          InternalTauLexer.RULE_ANY_OTHER,
          Token.DEFAULT_CHANNEL,
          first.getStartIndex(),
          first.getInputStream().size() - 1);
      this.reason = reason;
    }

    /** Returns which limit is passed, in the user's terms. */
    public String reason() {
      return reason;
    }
  }

  /** Returns a lexer's tokens, which end with an {@link Excess} if they pass a limit. */
  public static List<CommonToken> readAll(TokenSource lexer) {
    List<CommonToken> tokens = new ArrayList<>();
    Depth depth = new Depth();
    for (Token next = lexer.nextToken(); next.getType() != Token.EOF; next = lexer.nextToken()) {
      CommonToken token = (CommonToken) next;
      if (token.getType() == Token.INVALID_TOKEN_TYPE) {
        token.setType(InternalTauLexer.RULE_ANY_OTHER);
        token.setChannel(Token.DEFAULT_CHANNEL);
      }
      if (tokens.size() == Limits.TOKENS) {
        String limit = Words.count(Limits.TOKENS) + " names, numbers, signs and spaces";
        tokens.add(new Excess(token, "the spec is too long; the limit is " + limit));
        break;
      }
      if (depth.after(token.getType()) > Limits.NESTING) {
        String limit = Limits.NESTING + " levels, so name a part of it with 'param'";
        tokens.add(
            new Excess(token, "this expression is nested too deeply; the limit is " + limit));
        break;
      }
      tokens.add(token);
    }
    return tokens;
  }

  /** The parser recurses at each bracket, leading sign and power, until their operand ends. */
  private static final class Depth {
    private final Deque<Integer> outside = new ArrayDeque<>();
    private TokenKind previous = TokenKind.PUNCTUATION;
    private int depth;

    int after(int type) {
      TokenKind kind = TokenKind.of(type);
      if (kind.isHidden()) {
        return depth;
      }
      if (kind == TokenKind.OPEN) {
        outside.push(depth++);
      } else if (kind == TokenKind.CLOSE) {
        depth = outside.isEmpty() ? 0 : outside.pop();
      } else if (kind == TokenKind.POWER
          || type == InternalTauLexer.Not
          || (kind == TokenKind.SIGN && !previous.endsOperand())) {
        depth++;
      } else if (!kind.endsOperand()) {
        depth = outside.isEmpty() ? 0 : outside.element() + 1;
      }
      previous = kind;
      return depth;
    }
  }
}
