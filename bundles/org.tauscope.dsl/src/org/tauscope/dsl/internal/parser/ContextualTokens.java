package org.tauscope.dsl.internal.parser;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.runtime.CommonToken;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;

/**
 * Reads the tokens whose meaning depends on their neighbours, which a lexer's rule cannot say
 * without taking a name away from specs: {@code 2i}, and the word that negates a condition.
 */
public final class ContextualTokens {
  private static final Set<Integer> BEFORE_NAME =
      Set.of(InternalTauLexer.Function, InternalTauLexer.Waveform, InternalTauLexer.Density);

  private final List<CommonToken> visible;

  private ContextualTokens(List<CommonToken> tokens) {
    visible = tokens.stream().filter(token -> !TokenKind.of(token.getType()).isHidden()).toList();
  }

  /** Changes a list of tokens in place. */
  public static void mark(List<CommonToken> tokens) {
    ContextualTokens context = new ContextualTokens(tokens);
    context.freeNegation();
    Set<CommonToken> joined = context.joinImaginaryUnits();
    tokens.removeIf(joined::contains);
  }

  /** A spec that uses the word as a name anywhere has no such operator. */
  private void freeNegation() {
    int[] places =
        IntStream.range(0, visible.size()).filter(k -> type(k) == InternalTauLexer.Not).toArray();
    if (Arrays.stream(places).anyMatch(this::isName)) {
      Arrays.stream(places).forEach(k -> visible.get(k).setType(InternalTauLexer.RULE_ID));
    }
  }

  private boolean isName(int at) {
    boolean operandFollows =
        kind(at + 1) == TokenKind.NUMBER
            || kind(at + 1) == TokenKind.NAME
            || type(at + 1) == InternalTauLexer.RULE_IMAGINARY
            || type(at + 1) == InternalTauLexer.LeftParenthesis
            || type(at + 1) == InternalTauLexer.LeftSquareBracket
            || type(at + 1) == InternalTauLexer.Not;
    return !operandFollows
        || type(at + 2) == InternalTauLexer.LeftCurlyBracket
        || (BEFORE_NAME.contains(type(at - 1)) && type(at + 1) == InternalTauLexer.LeftParenthesis);
  }

  /** Returns the letters that have become part of a number. In x' = 2i' = 1, i is a state. */
  private Set<CommonToken> joinImaginaryUnits() {
    Set<CommonToken> joined = new HashSet<>();
    for (int k = 1; k < visible.size(); k++) {
      CommonToken number = visible.get(k - 1);
      CommonToken unit = visible.get(k);
      if (type(k - 1) == InternalTauLexer.RULE_NUMBER
          && type(k) == InternalTauLexer.RULE_ID
          && number.getStopIndex() + 1 == unit.getStartIndex()
          && Set.of("i", "j").contains(TauValueConverters.canonicalName(unit.getText()))
          && kind(k + 1) != TokenKind.PRIME
          && type(k + 1) != InternalTauLexer.EqualsSign) {
        number.setType(InternalTauLexer.RULE_IMAGINARY);
        number.setStopIndex(unit.getStopIndex());
        joined.add(unit);
      }
    }
    return joined;
  }

  private int type(int at) {
    return at >= 0 && at < visible.size() ? visible.get(at).getType() : CommonToken.EOF;
  }

  private TokenKind kind(int at) {
    return TokenKind.of(type(at));
  }
}
