package org.tauscope.dsl.internal.report;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Phrases that many messages share. */
public final class Words {
  private static final int LONGEST_QUOTE = 40;
  private static final int LONGEST_LIST = 12;

  private Words() {}

  /** Returns a text in quotes, on one line, and shortened if it is long. */
  public static String quote(String text) {
    String line = text.replaceAll("(?U)[\\s\\p{Cc}]+", " ");
    if (line.codePointCount(0, line.length()) > LONGEST_QUOTE) {
      line = line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE - 3)) + "...";
    }
    return line.contains("'") ? "\"" + line + "\"" : "'" + line + "'";
  }

  /** Returns "a, b and c", with another word in place of "and" if wanted. */
  public static String list(Collection<String> items, String conjunction) {
    List<String> all = List.copyOf(items);
    if (all.size() > LONGEST_LIST) {
      return String.join(", ", all.subList(0, LONGEST_LIST)) + ", ...";
    }
    int last = all.size() - 1;
    return last < 1
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " " + conjunction + " " + all.get(last);
  }

  /** Returns ", by way of 'b' and 'c'" for the members of a cycle behind its first. */
  public static String route(List<String> cycle) {
    List<String> others = cycle.stream().skip(1).map(Words::quote).toList();
    return others.isEmpty() ? "" : ", by way of " + list(others, "and");
  }

  /** Returns a whole number with its thousands set apart. */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Returns "1 row" or "2 rows". */
  public static String count(long number, String noun) {
    String plural = noun.endsWith("y") ? noun.replaceAll("y$", "ies") : noun + "s";
    return count(number) + " " + (number == 1 ? noun : plural);
  }

  /** Returns "; did you mean 'a' or 'b'?", or else the choices after a lead such as "it takes". */
  public static String advice(List<String> suggestions, String lead, Collection<String> choices) {
    if (!suggestions.isEmpty()) {
      return "; did you mean " + list(suggestions.stream().map(Words::quote).toList(), "or") + "?";
    }
    return choices.isEmpty() ? "" : "; " + lead + " " + list(choices, "and");
  }
}
