package org.tauscope.dsl.internal.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.runtime.CommonToken;
import org.tauscope.dsl.internal.report.SourceText;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.dsl.parser.antlr.lexer.InternalTauLexer;

/**
 * Reads matrices as MATLAB and NumPy print them. In a row of plain numbers, the space before each
 * further number becomes a separator, so that {@code [1 -2]} has two entries. Where such a matrix
 * has no semicolon and each line holds equally many numbers, the lines are its rows.
 */
public final class NumberRows {
  private final List<CommonToken> tokens;

  private NumberRows(List<CommonToken> tokens) {
    this.tokens = tokens;
  }

  /** Changes the type of the spaces that part entries and rows. */
  public static void mark(List<CommonToken> tokens) {
    new NumberRows(tokens).markAll();
  }

  private void markAll() {
    // For each open bracket: its place, or that of the semicolon that began the present row.
    Deque<Integer> open = new ArrayDeque<>();
    int previous = -1;
    for (int i = 0; i < tokens.size(); i++) {
      boolean inMatrix = !open.isEmpty() && startsRow(open.element());
      if (inMatrix && type(i) == InternalTauLexer.Semicolon) {
        markRow(open.pop() + 1, i, false);
        open.push(i);
      } else if (kind(i) == TokenKind.OPEN) {
        if (inMatrix
            && type(i) == InternalTauLexer.LeftSquareBracket
            && type(previous) == InternalTauLexer.RightSquareBracket) {
          retype(gapBetween(previous, i), InternalTauLexer.RULE_ENTRY_GAP);
        }
        open.push(i);
      } else if (kind(i) == TokenKind.CLOSE && !open.isEmpty()) {
        int start = open.pop();
        if (inMatrix) {
          boolean nested = !open.isEmpty() && startsRow(open.element());
          markRow(start + 1, i, type(start) == InternalTauLexer.LeftSquareBracket && !nested);
        }
      }
      previous = kind(i).isHidden() ? previous : i;
    }
    if (!open.isEmpty() && startsRow(open.element())) {
      markRow(open.element() + 1, tokens.size(), false);
    }
  }

  private boolean startsRow(int at) {
    return type(at) == InternalTauLexer.LeftSquareBracket || type(at) == InternalTauLexer.Semicolon;
  }

  private void markRow(int from, int to, boolean wholeMatrix) {
    List<Integer> gaps = new ArrayList<>();
    List<Integer> breaks = new ArrayList<>();
    Set<Integer> lineLengths = new HashSet<>();
    boolean commas = false;
    int length = 0;
    int lastNumber = -1;
    for (int i = from; i < to; i++) {
      if (type(i) == InternalTauLexer.Comma) {
        commas = true;
        lastNumber = -1;
      } else if (!kind(i).isHidden()) {
        int number = kind(i) == TokenKind.SIGN && i + 1 < to ? i + 1 : i;
        int gap = lastNumber < 0 ? -1 : gapBetween(lastNumber, i);
        if (kind(number) != TokenKind.NUMBER || (lastNumber >= 0 && gap < 0)) {
          return;
        }
        if (gap >= 0 && breaksLine(gap) && !isContinued(lastNumber, i)) {
          breaks.add(gap);
          lineLengths.add(length);
          length = 0;
        } else if (gap >= 0) {
          gaps.add(gap);
        }
        length++;
        lastNumber = number;
        i = number;
      }
    }
    lineLengths.add(length);
    boolean linesAreRows = wholeMatrix && lineLengths.size() == 1;
    if (!commas || (linesAreRows && gaps.isEmpty())) {
      gaps.forEach(gap -> retype(gap, InternalTauLexer.RULE_ENTRY_GAP));
      breaks.forEach(
          gap ->
              retype(
                  gap,
                  linesAreRows ? InternalTauLexer.RULE_ROW_GAP : InternalTauLexer.RULE_ENTRY_GAP));
    }
  }

  /** Returns a space between two tokens, one with a line break if there is one; else -1. */
  private int gapBetween(int left, int right) {
    int gap = -1;
    for (int i = left + 1; i < right; i++) {
      gap = kind(i) == TokenKind.SPACE && (gap < 0 || breaksLine(i)) ? i : gap;
    }
    return gap;
  }

  private boolean isContinued(int left, int right) {
    return IntStream.range(left, right)
        .anyMatch(i -> type(i) == InternalTauLexer.RULE_CONTINUATION);
  }

  private boolean breaksLine(int at) {
    return SourceText.hasLineBreak(tokens.get(at).getText());
  }

  private void retype(int at, int type) {
    if (at >= 0) {
      tokens.get(at).setType(type);
    }
  }

  private int type(int at) {
    return tokens.get(at).getType();
  }

  private TokenKind kind(int at) {
    return TokenKind.of(type(at));
  }
}
