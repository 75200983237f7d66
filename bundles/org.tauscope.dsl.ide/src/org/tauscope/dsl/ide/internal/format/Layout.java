package org.tauscope.dsl.ide.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.eclipse.xtext.util.ReplaceRegion;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.Snippet;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.TokenKind;
import org.tauscope.dsl.language.Word;

/**
 * Lays out a text that has no syntax error, by changing white space alone. Each statement gets a
 * line of its own; line breaks within a statement stay where they are.
 */
public final class Layout {
  private static final String INDENT = Snippet.INDENT;

  private static final int STEP = INDENT.length();

  private final List<Word> words;
  private final Spacing spacing;
  private final String lineEnd;
  private final BitSet doubtful;
  private final Deque<Bracket> open = new ArrayDeque<>();
  private int blocks;
  private boolean blockEnded;
  private boolean codeInLine;
  private int nextCode;
  private int indentation;
  private int column;
  private int oldColumn;

  /**
   * An open bracket or parenthesis.
   *
   * @param margin the indentation of the line that it stands in
   * @param inner the column at which lines within it start
   * @param oldInner that column in the old text
   * @param byHand whether the spaces within it are kept
   */
  private record Bracket(int margin, int inner, int oldInner, boolean byHand) {}

  private Layout(ScannedSpec scanned, BitSet doubtful) {
    this.doubtful = doubtful;
    words = scanned.words();
    spacing = new Spacing(scanned);
    lineEnd = Lines.usualEnd(scanned.text());
  }

  /**
   * Returns the edits that lay out a text.
   *
   * @param doubts offsets of what may be a mistake, such as a decimal comma; their statements keep
   *     their spaces, since new ones would hide it
   */
  public static List<ReplaceRegion> of(ScannedSpec scanned, List<Integer> doubts) {
    BitSet doubtful = new BitSet();
    for (int offset : doubts) {
      scanned
          .statementBefore(offset + 1)
          .ifPresent(s -> doubtful.set(s.token(0).offset(), s.last().end()));
    }
    return new Layout(scanned, doubtful).edits();
  }

  private List<ReplaceRegion> edits() {
    List<ReplaceRegion> edits = new ArrayList<>();
    int offset = 0;
    for (int i = 0; i <= words.size(); i++) {
      String written = spacing.written(i);
      oldColumn = Spacing.advance(oldColumn, written);
      String space = i == 0 ? "" : i == words.size() ? lineEnd : spaceBefore(i, written);
      if (!space.equals(written)) {
        edits.add(new ReplaceRegion(offset, written.length(), space));
      }
      if (i < words.size()) {
        pass(i, space);
        offset = words.get(i).token().end();
      }
    }
    return edits;
  }

  private String spaceBefore(int i, String written) {
    Word word = words.get(i);
    Word previous = words.get(i - 1);
    int breaks = Lines.breaks(written);
    boolean follower =
        word.role() == Role.BLOCK
            || word.token().is("{")
            || (word.token().is(";") && open.isEmpty());
    if (word.token().is("}")) {
      return previous.token().is("{") ? "" : lineEnd + INDENT.repeat(blocks - 1);
    }
    if (word.starts() || (breaks > 0 && word.role() == Role.COMMENT && precedesStatement(i))) {
      return lineEnd.repeat(needsBlankLine(i, breaks) ? 2 : 1) + INDENT.repeat(blocks);
    }
    if (breaks > 0 && (!follower || previous.role() == Role.COMMENT)) {
      return lineEnd + " ".repeat(continuation(word));
    }
    if (breaks == 0
        && (doubtful.get(word.token().offset())
            || (!open.isEmpty() && open.element().byHand() && word.role() != Role.COMMENT))) {
      return written;
    }
    if (word.role() == Role.COMMENT) {
      // A comment that was set off keeps its column, and so stays in line with its neighbours.
      return written.length() <= 1 && !written.equals("\t")
          ? " "
          : " ".repeat(Math.max(1, oldColumn - column));
    }
    return previous.role() == Role.COMMENT && !word.token().is(",", ";", ")")
        ? " "
        : spacing.before(i);
  }

  private boolean precedesStatement(int comment) {
    nextCode = Math.max(nextCode, comment);
    while (nextCode < words.size() && words.get(nextCode).role() == Role.COMMENT) {
      nextCode++;
    }
    return nextCode == words.size() || words.get(nextCode).starts();
  }

  /** Blocks stand apart, each with the comments directly above it. */
  private boolean needsBlankLine(int i, int breaks) {
    Word previous = words.get(i - 1);
    if (previous.token().is("{")) {
      return false;
    }
    if (breaks > 1 || blockEnded) {
      return true;
    }
    if (!codeInLine) {
      return false;
    }
    int head = i;
    while (head + 1 < words.size()
        && words.get(head).role() == Role.COMMENT
        && Lines.breaks(spacing.written(head + 1)) < 2) {
      head++;
    }
    Word first = words.get(head);
    StatementForm form = first.token().form();
    return first.starts() && form != null && form.isBlock() && form.isDeclaration();
  }

  private int continuation(Word word) {
    Bracket bracket = open.peek();
    if (bracket == null) {
      return STEP * (word.token().is("{") ? blocks : blocks + 1);
    }
    if (word.token().kind() == TokenKind.CLOSE) {
      return bracket.margin();
    }
    return bracket.inner() + (bracket.byHand() ? Math.max(0, oldColumn - bracket.oldInner()) : 0);
  }

  private void pass(int i, String space) {
    String token = words.get(i).token().text();
    column = Spacing.advance(column, space);
    if (space.startsWith(lineEnd)) {
      indentation = column;
      blockEnded = false;
      codeInLine = false;
    }
    codeInLine |= words.get(i).role() != Role.COMMENT;
    column = Spacing.advance(column, token);
    oldColumn = Spacing.advance(oldColumn, token);
    switch (token) {
      case "{" -> blocks++;
      case "}" -> {
        blocks--;
        blockEnded = blocks == 0;
      }
      case "(", "[" -> open.push(bracket(i));
      case ")", "]" -> open.pop();
      default -> {}
    }
  }

  private Bracket bracket(int i) {
    boolean byHand =
        (!open.isEmpty() && open.element().byHand())
            || (words.get(i).token().is("[") && spacing.isSetByHand(i));
    if (Lines.breaks(spacing.written(i + 1)) == 0 && words.get(i + 1).role() != Role.COMMENT) {
      return new Bracket(indentation, column, oldColumn, byHand);
    }
    int least = Integer.MAX_VALUE;
    int inner = i + 1;
    while (words.get(inner).token().kind() != TokenKind.CLOSE) {
      String space = spacing.written(inner);
      least = Lines.breaks(space) > 0 ? Math.min(least, Spacing.advance(0, space)) : least;
      inner =
          1 + (words.get(inner).token().kind() == TokenKind.OPEN ? spacing.closing(inner) : inner);
    }
    return new Bracket(indentation, indentation + STEP, least, byHand);
  }
}
