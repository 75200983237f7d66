package org.tauscope.xppaut;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.Limits;

/** Joins continued lines, parts code from comments, expands arrays, and stops at {@code done}. */
final class OdeLines {
  private static final Pattern RANGE =
      Pattern.compile("\\[\\s*(?:[jJ]\\s*=\\s*)?(\\d{1,9})\\s*\\.\\.\\s*(\\d{1,9})\\s*]");
  private static final Pattern INDEX =
      Pattern.compile("\\[\\s*(?:(\\d{1,9})|[jJ]\\s*(?:([-+*])\\s*(\\d{1,9}))?)\\s*]");

  /** XPPAUT ends at any first word with a d that defines nothing. */
  private static final Pattern END = Pattern.compile("(?i)d\\w*(\\s+[^=(/'\\[\\s].*)?");

  private static final int MOST_LINES = 4 * Limits.STATEMENTS;

  private final ImportNotes notes;
  private final List<OdeLine> lines = new ArrayList<>();

  private OdeLines(ImportNotes notes) {
    this.notes = notes;
  }

  static List<OdeLine> read(String text, ImportNotes notes) {
    OdeLines reader = new OdeLines(notes);
    reader.expandAll(reader.join(text));
    return reader.lines;
  }

  private List<OdeLine> join(String text) {
    List<String> written = text.lines().map(OdeLines::plain).toList();
    List<OdeLine> joined = new ArrayList<>();
    int next = 0;
    while (next < written.size()) {
      int first = next;
      StringBuilder whole = new StringBuilder();
      boolean continued = true;
      boolean cut = false;
      while (continued && next < written.size()) {
        String part = written.get(next++);
        int mark = part.indexOf('\\');
        continued = mark >= 0;
        cut |= continued && !part.substring(mark).replace('\\', ' ').isBlank();
        whole.append(continued ? part.substring(0, mark) : part);
      }
      String source = String.join("\n", written.subList(first, next)).strip();
      OdeLine line = split(first + 1, source, whole.toString().strip());
      if (line.code().isEmpty() && next > first + 1) {
        String last = written.get(next - 1).strip();
        if (!last.isEmpty() && !isComment(last)) {
          notes.remark(line, "the \\ makes the next line part of this comment, as in XPPAUT");
        }
      } else if (cut) {
        notes.remark(line, "what follows the \\ on its line is not read, as in XPPAUT: " + source);
      }
      if (END.matcher(line.code()).matches()) {
        joined.addAll(ending(line, written.subList(next, written.size()), next + 1));
        break;
      }
      joined.add(line);
    }
    return joined;
  }

  /** Authors keep notes and spare equations behind the end, so these become comments. */
  private List<OdeLine> ending(OdeLine end, List<String> rest, int number) {
    List<OdeLine> comments = new ArrayList<>();
    comments.add(new OdeLine(end.number(), end.source(), "", end.comment(), false));
    if (!end.code().matches("(?i)d|done")) {
      notes.remark(end, "XPPAUT takes '" + end.code() + "' for 'done', since it starts with a d");
    }
    if (rest.stream().anyMatch(line -> !line.isBlank() && !isComment(line.strip()))) {
      notes.remark(end, "the model ends here; the lines behind it are kept as comments");
    }
    for (int i = 0; i < rest.size(); i++) {
      String line = rest.get(i).stripTrailing();
      String comment = line.isEmpty() ? null : isComment(line) ? line.substring(1) : line;
      comments.add(new OdeLine(number + i, line, "", comment, false));
    }
    return comments;
  }

  /** Undoes what word processors do to text, and blanks what would end a comment of the spec. */
  private static String plain(String line) {
    return line.replaceAll("[\\p{Cc}\\p{Z}\\p{Cf}]", " ");
  }

  private static boolean isComment(String line) {
    return line.startsWith("\"")
        || (line.startsWith("#") && !line.matches("#include\\s+\\S+"))
        || (line.startsWith("%") && !line.matches("%\\s*(\\[.*)?"));
  }

  private static OdeLine split(int number, String source, String whole) {
    if (isComment(whole)) {
      return new OdeLine(number, source, "", source.substring(1), false);
    }
    // Within the braces of an integral, # is a convolution.
    int depth = 0;
    int end = 0;
    for (; end < whole.length() && (end == 0 || depth > 0 || whole.charAt(end) != '#'); end++) {
      depth += whole.charAt(end) == '{' ? 1 : whole.charAt(end) == '}' ? -1 : 0;
    }
    String code =
        whole
            .substring(0, end)
            .replaceAll("[\u2010-\u2013\u2212]", "-")
            .replaceAll("[\u2018\u2019\u2032]", "'")
            .strip();
    return new OdeLine(
        number, source, code, end < whole.length() ? whole.substring(end + 1) : null, false);
  }

  private void expandAll(List<OdeLine> joined) {
    int next = 0;
    while (next < joined.size()) {
      OdeLine line = joined.get(next++);
      Matcher range = RANGE.matcher(line.code());
      boolean block = line.code().startsWith("%");
      if (!range.find()) {
        lines.add(block && line.code().length() == 1 ? bare(line) : filled(line, null, true));
      } else if (block) {
        int first = next;
        while (next < joined.size() && !joined.get(next).code().startsWith("%")) {
          next++;
        }
        lines.add(bare(line));
        expand(line, range, joined.subList(first, next));
      } else {
        expand(line, range, List.of(line));
      }
    }
  }

  private void expand(OdeLine head, Matcher range, List<OdeLine> body) {
    int from = Integer.parseInt(range.group(1));
    int to = Integer.parseInt(range.group(2));
    long count = Math.abs(to - from) + 1L;
    if (lines.size() + count * Math.max(1, body.size()) > MOST_LINES) {
      for (OdeLine line : body) {
        if (!line.code().isEmpty()) {
          notes.lose(line, "an array of " + count + " elements is more than a spec can hold");
        }
        lines.add(bare(line));
      }
      return;
    }
    if (from > to) {
      notes.remark(head, "the range is taken in rising order");
    }
    int low = Math.min(from, to);
    for (int j = low; j < low + count; j++) {
      for (OdeLine line : body) {
        if (j == low || !line.code().isEmpty()) {
          lines.add(filled(line, j, j == low));
        }
      }
    }
  }

  private static OdeLine bare(OdeLine line) {
    return new OdeLine(line.number(), line.source(), "", line.comment(), false);
  }

  /** Indices are replaced as text, so that {@code x[j-1]} is a name and {@code [j]} a number. */
  private static OdeLine filled(OdeLine line, @Nullable Integer j, boolean keepsComment) {
    String code = j == null ? line.code() : RANGE.matcher(line.code()).replaceAll("[j]");
    code = INDEX.matcher(code).replaceAll(index -> value(index, j));
    return new OdeLine(
        line.number(), line.source(), code, keepsComment ? line.comment() : null, j != null);
  }

  private static String value(MatchResult index, @Nullable Integer j) {
    if (index.group(1) != null) {
      return index.group(1);
    }
    if (j == null) {
      return index.group();
    }
    if (index.group(2) == null) {
      return j.toString();
    }
    long operand = Long.parseLong(index.group(3));
    return Long.toString(
        switch (index.group(2)) {
          case "+" -> j + operand;
          case "-" -> j - operand;
          default -> j * operand;
        });
  }
}
