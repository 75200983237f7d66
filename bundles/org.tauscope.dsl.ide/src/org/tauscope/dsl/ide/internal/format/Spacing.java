package org.tauscope.dsl.ide.internal.format;

import java.util.List;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.dsl.language.Word;

/** The spaces within a line. Words are given by their position in the scanned. */
final class Spacing {
  private final String text;
  private final List<Word> words;

  Spacing(ScannedSpec scanned) {
    text = scanned.text();
    words = scanned.words();
  }

  /** Returns the white space that the text has before a word, or behind the last. */
  String written(int index) {
    int start = index == 0 ? 0 : words.get(index - 1).token().end();
    return text.substring(
        start, index == words.size() ? text.length() : words.get(index).token().offset());
  }

  /** Returns the space that belongs before a word, which is neither the first nor a comment. */
  String before(int index) {
    Token token = words.get(index).token();
    Word previous = words.get(index - 1);
    boolean tight =
        token.is(",", ";", ")", "]", ".")
            || token.kind() == TokenKind.PRIME
            || token.kind() == TokenKind.SUPERSCRIPT
            || previous.token().is("(", "[", ".")
            || isTightPower(token)
            || isTightPower(previous.token())
            || isLeadingSign(index - 1)
            || (token.is("(", "[") && previous.token().isWord() && previous.endsOperand())
            || (token.is("(") && previous.token().kind() == TokenKind.PRIME);
    return tight ? "" : " ";
  }

  /** Behind a digit, the dot of {@code .^} would join the number. */
  private static boolean isTightPower(Token token) {
    return token.kind() == TokenKind.POWER && !token.is(".^");
  }

  private boolean isLeadingSign(int index) {
    if (words.get(index).token().kind() != TokenKind.SIGN) {
      return false;
    }
    int before = index - 1;
    while (words.get(before).role() == Role.COMMENT) {
      before--;
    }
    return !words.get(before).endsOperand();
  }

  /** Returns the position of the bracket that closes another. */
  int closing(int open) {
    int index = open;
    for (int depth = 1; depth > 0; ) {
      TokenKind kind = words.get(++index).token().kind();
      depth += kind == TokenKind.OPEN ? 1 : kind == TokenKind.CLOSE ? -1 : 0;
    }
    return index;
  }

  /**
   * Returns whether a matrix keeps its spaces: they may part its entries, as in {@code [1 -2]}, or
   * line up its columns over several lines.
   */
  boolean isSetByHand(int open) {
    for (int i = open + 1, close = closing(open); i <= close; i++) {
      Word word = words.get(i);
      String space = written(i);
      boolean newEntry =
          word.role() == Role.NUMBER
              || word.token().is("[")
              || (word.token().kind() == TokenKind.SIGN && written(i + 1).isEmpty());
      if (word.role() == Role.COMMENT
          || Lines.breaks(space) > 0
          || (newEntry && !space.isEmpty() && words.get(i - 1).endsOperand())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the column behind a text that starts in some column. Tab stops are four apart. */
  static int advance(int column, String text) {
    int reached = column;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      reached =
          switch (text.charAt(i)) {
            case '\n', '\r', '\u0085', '\u2028', '\u2029' -> 0;
            case '\t' -> reached / 4 * 4 + 4;
            default -> reached + 1;
          };
    }
    return reached;
  }
}
