package org.tauscope.dsl.language;

import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;

/** The roles that tokens play, however they are spelt. */
public enum TokenKind {
  /** White space or a line's continuation. */
  SPACE,
  COMMENT,
  NUMBER,
  SUPERSCRIPT,
  /** A name, or a keyword that may also be one. */
  NAME,
  /** A reserved word. */
  KEYWORD,
  /** Plus or minus. */
  SIGN,
  /** Times or divided by. */
  PRODUCT,
  POWER,
  PRIME,
  OPEN,
  CLOSE,
  /** A comma, a semicolon, an equals sign, a dot, or the space between two entries or rows. */
  PUNCTUATION,
  /** What the language does not know. */
  STRAY;

  /** Returns the role of one of the lexer's token types. */
  public static TokenKind of(int type) {
    return switch (type) {
      case InternalTauLexer.RULE_WS, InternalTauLexer.RULE_CONTINUATION -> SPACE;
      case InternalTauLexer.RULE_SL_COMMENT, InternalTauLexer.RULE_ML_COMMENT -> COMMENT;
      case InternalTauLexer.RULE_NUMBER -> NUMBER;
      case InternalTauLexer.RULE_SUPERSCRIPT -> SUPERSCRIPT;
      case InternalTauLexer.RULE_ID,
          InternalTauLexer.Density,
          InternalTauLexer.Waveform,
          InternalTauLexer.Equilibrium,
          InternalTauLexer.Near,
          InternalTauLexer.Points ->
          NAME;
      case InternalTauLexer.Param,
          InternalTauLexer.KW_System,
          InternalTauLexer.Line,
          InternalTauLexer.Delayed,
          InternalTauLexer.By,
          InternalTauLexer.Sweep,
          InternalTauLexer.Vary,
          InternalTauLexer.With,
          InternalTauLexer.Each,
          InternalTauLexer.In,
          InternalTauLexer.From,
          InternalTauLexer.To ->
          KEYWORD;
      case InternalTauLexer.PlusSign,
          InternalTauLexer.HyphenMinus,
          InternalTauLexer.MinusSign,
          InternalTauLexer.Hyphen,
          InternalTauLexer.NonBreakingHyphen,
          InternalTauLexer.FigureDash,
          InternalTauLexer.EnDash ->
          SIGN;
      case InternalTauLexer.Asterisk,
          InternalTauLexer.MultiplicationSign,
          InternalTauLexer.MiddleDot,
          InternalTauLexer.DotOperator,
          InternalTauLexer.AsteriskOperator,
          InternalTauLexer.BulletOperator,
          InternalTauLexer.CommercialAt,
          InternalTauLexer.Solidus,
          InternalTauLexer.DivisionSign,
          InternalTauLexer.FractionSlash,
          InternalTauLexer.DivisionSlash,
          InternalTauLexer.FullStopAsterisk,
          InternalTauLexer.FullStopSolidus ->
          PRODUCT;
      case InternalTauLexer.CircumflexAccent,
          InternalTauLexer.AsteriskAsterisk,
          InternalTauLexer.ModifierLetterCircumflexAccent,
          InternalTauLexer.FullStopCircumflexAccent ->
          POWER;
      case InternalTauLexer.RULE_PRIME -> PRIME;
      case InternalTauLexer.LeftParenthesis,
          InternalTauLexer.LeftSquareBracket,
          InternalTauLexer.LeftCurlyBracket ->
          OPEN;
      case InternalTauLexer.RightParenthesis,
          InternalTauLexer.RightSquareBracket,
          InternalTauLexer.RightCurlyBracket ->
          CLOSE;
      case InternalTauLexer.Comma,
          InternalTauLexer.Semicolon,
          InternalTauLexer.EqualsSign,
          InternalTauLexer.FullStop,
          InternalTauLexer.RULE_ENTRY_GAP,
          InternalTauLexer.RULE_ROW_GAP ->
          PUNCTUATION;
      default -> STRAY;
    };
  }

  /** Returns whether the parser skips such tokens. */
  public boolean isHidden() {
    return this == SPACE || this == COMMENT;
  }

  /** Returns whether an expression can end with such a token. */
  public boolean endsOperand() {
    return this == NUMBER || this == SUPERSCRIPT || this == NAME || this == PRIME || this == CLOSE;
  }

  /** Returns whether such a token joins two operands. */
  public boolean isOperator() {
    return this == SIGN || this == PRODUCT || this == POWER;
  }
}
