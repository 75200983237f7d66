package org.tauscope.dsl.internal.syntaxerror;

import java.util.Arrays;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.internal.parser.TokenLimits;
import org.tauscope.dsl.internal.report.SourceText;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.dsl.parser.antlr.TauTokenSource;
import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;

/** A token that the parser sees, with its neighbours. Both ends of the text are empty lexemes. */
final class Lexeme {
  final TokenKind kind;
  final String text;
  final int offset;
  final boolean startsLine;

  /** The limit that the text passes here, or null. */
  final @Nullable String excess;

  /** The innermost bracket that is open before it, or null. */
  final @Nullable Lexeme opener;

  Lexeme previous = this;
  Lexeme next = this;

  private Lexeme(
      TokenKind kind,
      String text,
      int offset,
      boolean startsLine,
      @Nullable String excess,
      @Nullable Lexeme opener) {
    this.kind = kind;
    this.text = text;
    this.offset = offset;
    this.startsLine = startsLine;
    this.excess = excess;
    this.opener = opener;
  }

  /** Returns the first lexeme of a text that ends behind an offset, or the end of the text. */
  static Lexeme at(String text, int offset) {
    TokenSource tokens = new TauTokenSource(new InternalTauLexer(new ANTLRStringStream(text)));
    Lexeme last = new Lexeme(TokenKind.SPACE, "", 0, true, null, null);
    Lexeme found = null;
    boolean startsLine = true;
    for (Token next = tokens.nextToken(); next.getType() != Token.EOF; next = tokens.nextToken()) {
      TokenKind kind = TokenKind.of(next.getType());
      if (kind.isHidden()) {
        startsLine |= SourceText.hasLineBreak(next.getText());
        continue;
      }
      String excess = next instanceof TokenLimits.Excess passed ? passed.reason() : null;
      int start = ((CommonToken) next).getStartIndex();
      last =
          last.link(new Lexeme(kind, next.getText(), start, startsLine, excess, last.openAfter()));
      found = found == null && last.end() > offset ? last : found;
      startsLine = false;
    }
    last = last.link(new Lexeme(TokenKind.SPACE, "", last.end(), true, null, last.openAfter()));
    return found == null ? last : found;
  }

  private Lexeme link(Lexeme following) {
    next = following;
    following.previous = this;
    return following;
  }

  private @Nullable Lexeme openAfter() {
    if (kind == TokenKind.OPEN) {
      return this;
    }
    return kind == TokenKind.CLOSE && opener != null ? opener.opener : opener;
  }

  int end() {
    return offset + text.length();
  }

  boolean is(String... texts) {
    return Arrays.asList(texts).contains(text);
  }

  /** Returns whether it is one of the two ends of the text. */
  boolean isEdge() {
    return text.isEmpty();
  }

  boolean isIn(String bracket) {
    return opener != null && opener.is(bracket);
  }

  boolean isWord() {
    return kind == TokenKind.NAME || kind == TokenKind.KEYWORD;
  }

  boolean touchesPrevious() {
    return previous.end() == offset;
  }

  /** Returns whether it stands directly in a block that a keyword opens. */
  boolean isInBlock(String keyword) {
    return opener != null
        && opener.is("{")
        && (keyword.equals("system") ? opener.previous : opener.previous.previous).is(keyword);
  }

  /** Returns whether a declaration of the top level seems to begin here. */
  boolean startsDeclaration() {
    return (is("param") && next.isWord())
        || (is("system") && next.is("{"))
        || (is("waveform", "density") && next.isWord() && next.next.is("("))
        || (isWord() && next.isWord() && !next.startsLine && next.next.is("{"));
  }

  /** Returns whether a declaration, or a statement of a block, seems to begin here. */
  boolean startsStatement() {
    boolean argument = isIn("(") && previous.is("(", ",");
    return startsDeclaration()
        || is("sweep", "vary", "with", "each", "delayed")
        || (is("equilibrium") && next.isWord() && (startsLine || next.is("near")))
        || (kind == TokenKind.NAME && next.is("=") && !argument)
        || (kind == TokenKind.NAME && next.kind == TokenKind.PRIME && next.next.is("="));
  }

  boolean startsOperand() {
    return kind == TokenKind.NUMBER || kind == TokenKind.NAME || is("(", "[");
  }

  /** Returns whether a value must follow it. */
  boolean wantsValue() {
    return kind.isOperator()
        || is("=", "by", "from", "to", "in", "delayed")
        || (is("points") && previous.kind.endsOperand());
  }

  /** Returns whether an operand of an expression ends with it. */
  boolean endsOperand() {
    if (kind == TokenKind.NAME) {
      return previous.wantsValue() || previous.is("(", "[", ",") || isIn("[") || isIn("(");
    }
    return kind.endsOperand() && !is("}");
  }

  /** Returns the word that begins the statement that it is part of. */
  Lexeme statement() {
    Lexeme head = this;
    while (!head.previous.isEdge() && !head.startsStatement() && !head.is("param", "line")) {
      if (head.previous.is("{", "}")) {
        return head;
      }
      head = head.previous;
    }
    boolean introduced =
        head.previous.is("param", "sweep", "vary", "with", "each", "near", "equilibrium");
    return introduced ? head.previous : head;
  }

  String quoted() {
    return isEdge() ? "the end of the text" : Words.quote(text);
  }
}
