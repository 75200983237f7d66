package org.tauscope.dsl.ide.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.util.ReplaceRegion;
import org.tauscope.dsl.ide.editing.Lines;

/** Turns lines into comments and back. */
public final class Comments {
  private static final Pattern START = Pattern.compile("\\h*+((?://|#|%) ?)?");

  private Comments() {}

  /** Takes the marks off the lines of a selection if all have one, or else puts one on each. */
  public static List<ReplaceRegion> toggle(String text, int start, int end) {
    Lines lines = new Lines(text);
    List<Integer> filled = new ArrayList<>();
    List<ReplaceRegion> marks = new ArrayList<>();
    int margin = Integer.MAX_VALUE;
    // A selection that ends at the start of a line leaves that line out.
    for (int line = lines.lineOf(start); line <= lines.lineOf(Math.max(start, end - 1)); line++) {
      Matcher lead = START.matcher(text).region(lines.start(line), lines.end(line));
      boolean marked = lead.lookingAt() && lead.group(1) != null;
      if (marked) {
        marks.add(new ReplaceRegion(lead.start(1), lead.group(1).length(), ""));
      }
      if (marked || lead.end() < lines.end(line)) {
        filled.add(lines.start(line));
        margin = Math.min(margin, (marked ? lead.start(1) : lead.end()) - lines.start(line));
      }
    }
    int column = margin;
    return marks.size() == filled.size()
        ? marks
        : filled.stream().map(offset -> new ReplaceRegion(offset + column, 0, "// ")).toList();
  }
}
