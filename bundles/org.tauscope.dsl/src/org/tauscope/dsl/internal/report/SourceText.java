package org.tauscope.dsl.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Span;

/** A text that diagnostics point into: a spec, or one override. */
public final class SourceText {
  private static final int CONTEXT = 70;

  private final String text;
  private final @Nullable String override;
  private final int[] lineStarts;

  /** Indexes a text; the override is the {@code p=value} that it was made of, if any. */
  public SourceText(String text, @Nullable String override) {
    this.text = text;
    this.override = override;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      if (isLineBreak(text.charAt(i)) && !text.startsWith("\r\n", i)) {
        starts.add(i + 1);
      }
    }
    lineStarts = starts.build().toArray();
  }

  private static boolean isLineBreak(int character) {
    return character == '\n' || character == '\r';
  }

  /** Returns whether a text holds the end of a line. */
  public static boolean hasLineBreak(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }

  /** Returns the whole text. */
  public String text() {
    return text;
  }

  /** Returns the number, from 1, of the line at an offset. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the column at an offset, from 1, in UTF-16 units as editors count it. */
  public int charColumn(int offset) {
    return offset - lineStarts[line(offset) - 1] + 1;
  }

  /** Returns a stretch with its line and column. */
  public Span span(int offset, int length) {
    int line = line(offset);
    return new Span(offset, length, line, text.codePointCount(lineStarts[line - 1], offset) + 1);
  }

  /** Returns a diagnostic about a stretch. */
  public Diagnostic diagnostic(
      boolean error, IssueCode code, String message, Span span, List<String> replacements) {
    return override == null
        ? new Diagnostic(error, code, message, span, replacements, excerpt(span), null)
        : new Diagnostic(error, code, message, new Span(0, 0, 1, 1), List.of(), "", override);
  }

  private String excerpt(Span span) {
    int lineStart = lineStarts[span.line() - 1];
    int start = Math.max(lineStart, span.offset() - CONTEXT);
    int end = span.offset();
    while (end < text.length() && !isLineBreak(text.charAt(end)) && end < start + 2 * CONTEXT) {
      end++;
    }
    boolean cut = end < text.length() && !isLineBreak(text.charAt(end));
    String before = (start > lineStart ? "..." : "") + printable(start, span.offset());
    String line = before + printable(span.offset(), end) + (cut ? "..." : "");
    int marked = text.codePointCount(span.offset(), Math.min(end, span.end()));
    String caret = before.replaceAll("[^\t]", " ") + "^" + "~".repeat(Math.max(0, marked - 1));
    return line.isBlank() ? "" : "  " + line.stripTrailing() + "\n  " + caret;
  }

  private String printable(int from, int to) {
    return text.substring(from, to).replaceAll("[\\p{Cc}\\p{Cs}&&[^\t]]", "?");
  }
}
