package org.tauscope.dsl.language;

import java.util.Collections;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.EnumRule;
import org.tauscope.dsl.internal.parser.TauGrammar;
import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;
import org.tauscope.dsl.services.TauGrammarAccess;

/** The roles that tokens play, however they are spelt. The grammar says which token has which. */
public enum TokenKind {
  /** White space or a line's continuation. */
  SPACE,
  COMMENT,
  NUMBER,
  SUPERSCRIPT,
  /** A value in one token that is no plain number. */
  LITERAL,
  /** A name, or a keyword that may also be one. */
  NAME,
  /** A reserved word. */
  KEYWORD,
  /** Plus or minus. */
  SIGN,
  /** Any other sign between two operands, but for that of a power. */
  OPERATOR,
  POWER,
  PRIME,
  OPEN,
  CLOSE,
  /** A comma, a semicolon, an equals sign, a dot, or the space between two entries or rows. */
  PUNCTUATION,
  /** What the language does not know. */
  STRAY;

  private static final TokenKind[] BY_TYPE = byType();

  /** Returns the role of one of the lexer's token types. */
  public static TokenKind of(int type) {
    return type >= 0 && type < BY_TYPE.length && BY_TYPE[type] != null ? BY_TYPE[type] : STRAY;
  }

  /** Returns the role of a terminal rule. Any that is not listed is a literal value. */
  static TokenKind ofTerminal(String rule) {
    return switch (rule) {
      case "WS", "CONTINUATION" -> SPACE;
      case "SL_COMMENT", "ML_COMMENT" -> COMMENT;
      case "NUMBER" -> NUMBER;
      case "SUPERSCRIPT" -> SUPERSCRIPT;
      case "ID" -> NAME;
      case "PRIME" -> PRIME;
      case "ENTRY_GAP", "ROW_GAP" -> PUNCTUATION;
      case "ANY_OTHER" -> STRAY;
      default -> LITERAL;
    };
  }

  private static TokenKind[] byType() {
    Map<Integer, String> types = TauGrammar.tokenTypes();
    TokenKind[] kinds = new TokenKind[Collections.max(types.keySet()) + 1];
    for (Map.Entry<Integer, String> type : types.entrySet()) {
      if (type.getValue().startsWith("RULE_")) {
        kinds[type.getKey()] = ofTerminal(type.getValue().substring("RULE_".length()));
      }
    }
    TauGrammarAccess rules = TauGrammar.RULES;
    mark(kinds, rules.getSpecRule(), PUNCTUATION);
    for (AbstractRule rule : rules.getGrammar().getRules()) {
      if (rule instanceof EnumRule) {
        mark(
            kinds,
            rule,
            rule == rules.getAddOperatorRule()
                ? SIGN
                : rule == rules.getPowerOperatorRule() ? POWER : OPERATOR);
      }
    }
    for (String name : TauGrammar.keywords(rules.getNameRule())) {
      kinds[typeOf(name)] = NAME;
    }
    return kinds;
  }

  /** Gives a role to the signs of a rule, but for its brackets. Its words become reserved. */
  private static void mark(TokenKind[] kinds, AbstractRule rule, TokenKind ofSigns) {
    for (String keyword : TauGrammar.keywords(rule)) {
      kinds[typeOf(keyword)] =
          switch (keyword) {
            case "(", "[", "{" -> OPEN;
            case ")", "]", "}" -> CLOSE;
            default -> TauGrammar.isWord(keyword) ? KEYWORD : ofSigns;
          };
    }
  }

  /**
   * Returns whether a word cannot be a name, or is an operator as well and so reads badly as one.
   */
  public static boolean isKeptFromNames(String word) {
    return of(typeOf(word)) == KEYWORD
        || TauGrammar.RULES.getGrammar().getRules().stream()
            .anyMatch(rule -> rule instanceof EnumRule && TauGrammar.keywords(rule).contains(word));
  }

  private static int typeOf(String keyword) {
    return new InternalTauLexer(new ANTLRStringStream(keyword)).nextToken().getType();
  }

  /** Returns whether the parser skips such tokens. */
  public boolean isHidden() {
    return this == SPACE || this == COMMENT;
  }

  /** Returns whether an expression can end with such a token. */
  public boolean endsOperand() {
    return this == NUMBER
        || this == LITERAL
        || this == SUPERSCRIPT
        || this == NAME
        || this == PRIME
        || this == CLOSE;
  }

  /** Returns whether such a token joins two operands. */
  public boolean isOperator() {
    return this == SIGN || this == OPERATOR || this == POWER;
  }
}
