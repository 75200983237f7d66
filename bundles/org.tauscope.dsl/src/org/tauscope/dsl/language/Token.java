package org.tauscope.dsl.language;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.parser.ContextualTokens;
import org.tauscope.dsl.internal.parser.TauValueConverters;
import org.tauscope.dsl.internal.parser.TokenLimits;
import org.tauscope.dsl.internal.report.SourceText;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;

/**
 * One token of the grammar's lexer, with its neighbours and its place in a statement. Both ends of
 * the text are empty tokens. It does not change once the text is scanned.
 */
public final class Token {
  /** Stands for a token that is not there. */
  static final Token NONE = new Token(TokenKind.SPACE, -1, "", true);

  private final TokenKind kind;
  private final int offset;
  private final String text;
  private final boolean startsLine;
  private Token previous = this;
  private Token next = this;
  private @Nullable Token opener;
  private @Nullable String excess;

  @Nullable Token closer;
  @Nullable StatementForm form;

  /** Set on the first token of a statement. */
  StatementForm.@Nullable Match match;

  /** What it fills, or is a part of, in its statement; null if it does not fit there. */
  @Nullable Slot slot;

  /** The role that follows from its position alone. */
  Role role = Role.OTHER;

  private Token(TokenKind kind, int offset, String text, boolean startsLine) {
    this.kind = kind;
    this.offset = offset;
    this.text = text;
    this.startsLine = startsLine;
  }

  /**
   * Returns all tokens but white space, and then the end of the text. Comments are nobody's
   * neighbours, and blanks at their end count as white space.
   */
  static List<Token> all(TokenSource lexer) {
    List<Token> tokens = new ArrayList<>();
    Token last = new Token(TokenKind.SPACE, 0, "", true);
    boolean startsLine = true;
    for (CommonToken read : read(lexer)) {
      TokenKind kind = TokenKind.of(read.getType());
      String text = read.getText();
      if (read.getType() != InternalTauLexer.RULE_WS) {
        Token token =
            new Token(
                kind,
                read.getStartIndex(),
                text.isBlank() ? text : text.stripTrailing(),
                startsLine);
        token.excess = read instanceof TokenLimits.Excess passed ? passed.reason() : null;
        tokens.add(token);
        last = kind.isHidden() ? last : last.link(token);
      }
      startsLine = kind.isHidden() && (startsLine || SourceText.hasLineBreak(text));
    }
    tokens.add(last.link(new Token(TokenKind.SPACE, last.end(), "", true)));
    return tokens;
  }

  private static List<CommonToken> read(TokenSource lexer) {
    List<CommonToken> tokens = new ArrayList<>();
    int shown = 0;
    while (shown <= Limits.TOKENS
        && lexer.nextToken() instanceof CommonToken read
        && read.getType() != CommonToken.EOF) {
      tokens.add(read);
      shown += read.getType() == InternalTauLexer.RULE_WS ? 0 : 1;
    }
    ContextualTokens.mark(tokens);
    return tokens;
  }

  private Token link(Token following) {
    next = following;
    following.previous = this;
    following.opener = kind == TokenKind.OPEN ? this : opener;
    if (kind == TokenKind.CLOSE && opener != null) {
      opener.closer = this;
      following.opener = opener.opener;
    }
    return following;
  }

  public TokenKind kind() {
    return kind;
  }

  public int offset() {
    return offset;
  }

  public String text() {
    return text;
  }

  /** Returns the offset just behind it. */
  public int end() {
    return offset + text.length();
  }

  /** Returns its place. */
  public ITextRegion region() {
    return new TextRegion(offset, text.length());
  }

  /** Returns the spelling under which a name is looked up. */
  public String name() {
    return TauValueConverters.canonicalName(text);
  }

  /** Returns it as a message names it. */
  public String quoted() {
    return isEdge() ? "the end of the text" : Words.quote(text);
  }

  public Token previous() {
    return previous;
  }

  public Token next() {
    return next;
  }

  /** Returns the innermost bracket that is open before it, or null. */
  public @Nullable Token opener() {
    return opener;
  }

  /** Returns the bracket that closes it; null if none does, or if it opens nothing. */
  public @Nullable Token closer() {
    return closer;
  }

  /** Returns the text from it to just before a later token, on one line and without comments. */
  public String textUpTo(Token end) {
    StringBuilder line = new StringBuilder();
    for (Token token = this; token != end && !token.isEdge(); token = token.next) {
      line.append(token == this || token.touchesPrevious() ? "" : " ").append(token.text);
    }
    return line.toString();
  }

  /** Returns the limit that the text passes here, or null. */
  public @Nullable String excess() {
    return excess;
  }

  /** Returns whether only white space and comments stand before it in its line. */
  public boolean startsLine() {
    return startsLine;
  }

  public boolean touchesPrevious() {
    return previous.end() == offset;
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

  /** Returns whether it is one of the two ends of the text. */
  public boolean isEdge() {
    return text.isEmpty();
  }

  /** Returns whether it is a name or a keyword. */
  public boolean isWord() {
    return kind == TokenKind.NAME || kind == TokenKind.KEYWORD;
  }

  /** Returns whether it stands directly within a bracket of this kind. */
  public boolean isIn(String bracket) {
    return opener != null && opener.is(bracket);
  }

  /** Returns the form of the statement that it is part of, or null if that follows none. */
  public @Nullable StatementForm form() {
    return form;
  }

  /** Returns whether the form of its statement has a place for it. */
  public boolean fits() {
    return slot != null;
  }

  /** Returns whether it is part of one of its statement's expressions. */
  public boolean isInValue() {
    return slot != null && slot.isValue();
  }

  /** Returns what the grammar wants it to name, as in a sweep; OTHER within an expression. */
  public Role mentions() {
    return slot == null ? Role.OTHER : slot.mentions;
  }

  /** Returns whether a statement starts here, and is right up to its first value or its brace. */
  public boolean startsWholeHead() {
    return match != null && match.complete();
  }

  /** Returns whether a declaration, or a statement of a block, seems to begin here. */
  public boolean startsStatement() {
    if (match == null || match.complete()) {
      return match != null;
    }
    if (match.form().isBlock()) {
      return next.isWord() && next.next.is("{");
    }
    boolean declaration = match.form().isDeclaration();
    return match.certain()
        ? !declaration || next.isWord()
        : match.length() > 2 || (!declaration && next.isWord() && startsLine);
  }

  /** Returns whether a declaration of the top level seems to begin here. */
  public boolean startsDeclaration() {
    return form != null && form.isDeclaration() && startsStatement();
  }

  /** Returns whether an operand without a sign can begin with it. */
  public boolean startsOperand() {
    return kind == TokenKind.NUMBER
        || kind == TokenKind.LITERAL
        || kind == TokenKind.NAME
        || is("(", "[")
        || (kind == TokenKind.KEYWORD && Syntax.isPrefix(text));
  }

  /** Returns whether a value must follow it. */
  public boolean wantsValue() {
    return kind.isOperator()
        || is("=")
        || (role == Role.KEYWORD
            && Syntax.precedesValue(text)
            && (kind == TokenKind.KEYWORD || fits()));
  }

  /** Returns whether an operand of an expression ends with it. */
  public boolean endsOperand() {
    if (kind == TokenKind.NAME) {
      return role != Role.KEYWORD
          && (previous.wantsValue() || previous.is(",") || isIn("[") || isIn("("));
    }
    return kind.endsOperand() && !is("}");
  }

  @Override
  public String toString() {
    return text;
  }
}
