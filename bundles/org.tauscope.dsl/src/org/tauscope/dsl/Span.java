package org.tauscope.dsl;

/**
 * A stretch of a spec's text.
 *
 * @param offset where it starts, in chars from 0
 * @param length in chars
 * @param line the line of its start, from 1
 * @param column the column of its start, in characters from 1
 */
public record Span(int offset, int length, int line, int column) {
  /** Returns the offset just behind it. */
  public int end() {
    return offset + length;
  }

  /** Returns whether a caret at this offset is inside it or at one of its ends. */
  public boolean contains(int caret) {
    return caret >= offset && caret <= end();
  }
}
