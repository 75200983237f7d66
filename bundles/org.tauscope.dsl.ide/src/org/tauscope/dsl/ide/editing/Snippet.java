package org.tauscope.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;

/**
 * Text to insert.
 *
 * @param fields the parts to type over, ascending
 * @param cursor where the cursor goes after the last field
 */
public record Snippet(String text, List<ITextRegion> fields, int cursor) {
  /** One level of indentation. */
  public static final String INDENT = "    ";

  /** Returns plain text. */
  public static Snippet of(String text) {
    return new Snippet(text, List.of(), text.length());
  }

  /** Appends plain text. */
  public Snippet text(String more) {
    return then(of(more));
  }

  /** Appends a field. */
  public Snippet field(String content) {
    return then(
        new Snippet(content, List.of(new TextRegion(0, content.length())), content.length()));
  }

  /** Appends another snippet. */
  public Snippet then(Snippet next) {
    List<ITextRegion> all = new ArrayList<>(fields);
    next.fields.forEach(
        field -> all.add(new TextRegion(text.length() + field.getOffset(), field.getLength())));
    return new Snippet(text + next.text, all, text.length() + next.cursor);
  }

  /** Appends text before which the cursor stays. */
  public Snippet closedBy(String end) {
    return new Snippet(text + end, fields, cursor);
  }

  /** Returns it with another line end in place of each LF. */
  public Snippet withLineEnd(String end) {
    List<ITextRegion> moved =
        fields.stream()
            .<ITextRegion>map(
                field -> new TextRegion(moved(field.getOffset(), end), field.getLength()))
            .toList();
    return new Snippet(text.replace("\n", end), moved, moved(cursor, end));
  }

  private int moved(int offset, String end) {
    return text.substring(0, offset).replace("\n", end).length();
  }
}
