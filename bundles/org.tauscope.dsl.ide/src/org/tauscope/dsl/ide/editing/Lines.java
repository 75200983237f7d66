package org.tauscope.dsl.ide.editing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;

/** The lines of a text as editors count them: from 0, and ended by LF, CR LF or CR. */
public final class Lines {
  private static final Pattern END = Pattern.compile("\r\n?|\n");
  private static final Pattern ANY_END = Pattern.compile("\r\n?|[\n\u0085\u2028\u2029]");

  private final String text;
  private final int[] starts;

  /** Finds the lines. */
  public Lines(String text) {
    this.text = text;
    starts =
        IntStream.concat(IntStream.of(0), END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
  }

  /** Counts the line ends that the language knows, which include those of Unicode. */
  public static int breaks(String text) {
    return text.isEmpty() ? 0 : (int) ANY_END.matcher(text).results().count();
  }

  /** Returns the line end that a text uses most, or LF if it has none. */
  public static String usualEnd(String text) {
    return ANY_END
        .matcher(text)
        .results()
        .collect(
            Collectors.groupingBy(MatchResult::group, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("\n");
  }

  /** Returns the line of an offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the offset of a line's first character. */
  public int start(int line) {
    return starts[line];
  }

  /** Returns the offset of a line's end. */
  public int end(int line) {
    if (line + 1 == starts.length) {
      return text.length();
    }
    return starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
  }

  /** Returns the offset of a position; one beyond its line or the text means their end. */
  public int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= starts.length) {
      return text.length();
    }
    return start(line) + Math.max(0, Math.min(position.getCharacter(), end(line) - start(line)));
  }

  /** Returns the region of a range. */
  public ITextRegion region(Range range) {
    int start = offset(range.getStart());
    return new TextRegion(start, Math.max(0, offset(range.getEnd()) - start));
  }

  /** Returns the range of a stretch of the text. */
  public Range range(int offset, int length) {
    return new Range(position(offset), position(offset + length));
  }

  /** Returns the range of a region. */
  public Range range(ITextRegion region) {
    return range(region.getOffset(), region.getLength());
  }

  private Position position(int offset) {
    int line = lineOf(offset);
    return new Position(line, offset - start(line));
  }
}
