package org.tauscope.core.figure;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tauscope.core.figure.Label.Level;
import org.tauscope.core.figure.Label.Span;

/** Sets the names of parameters as a paper would. */
final class Symbols {
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon eps zeta eta theta iota kappa lambda mu nu xi pi rho"
                  + " sigma tau upsilon phi varphi chi psi omega")
              .split(" ", -1));
  private static final String GREEK_LETTERS = "αβγδεεζηθικλμνξπρστυφφχψω";
  private static final String LOW_DIGITS = "₀₁₂₃₄₅₆₇₈₉";
  private static final Pattern PARTS = Pattern.compile("(\\p{L}+)(?:_(.+)|([0-9₀-₉]+))?");

  private Symbols() {}

  static Label of(String name) {
    Matcher parts = PARTS.matcher(name);
    if (!parts.matches()) {
      return Label.text(name);
    }
    String stem = letter(parts.group(1));
    if (!isSingle(stem)) {
      return Label.text(name);
    }
    String index = parts.group(2) != null ? parts.group(2) : parts.group(3);
    String low = index == null ? "" : translate(letter(index), LOW_DIGITS, "0123456789");
    return new Label(
        List.of(
            new Span(stem, isItalic(stem), Level.BASE),
            new Span(low, isItalic(low), Level.SUBSCRIPT)));
  }

  static String plain(Span span) {
    String text = span.text();
    return switch (span.level()) {
      case BASE -> text;
      case SUPERSCRIPT -> "^" + text;
      case SUBSCRIPT ->
          text.matches("[0-9]+") ? translate(text, "0123456789", LOW_DIGITS) : "_" + text;
    };
  }

  /** The Greek letter that a word names, in the case of its first letter; else the word. */
  private static String letter(String word) {
    int index =
        GREEK_NAMES.indexOf(word.substring(0, 1).toLowerCase(Locale.ROOT) + word.substring(1));
    if (index < 0) {
      return word;
    }
    String small = GREEK_LETTERS.substring(index, index + 1);
    return Character.isUpperCase(word.charAt(0)) ? small.toUpperCase(Locale.ROOT) : small;
  }

  private static boolean isSingle(String text) {
    return text.codePointCount(0, text.length()) == 1;
  }

  /** Single letters are italic, except the Greek capitals. */
  private static boolean isItalic(String text) {
    return isSingle(text)
        && Character.isLetter(text.codePointAt(0))
        && !(text.charAt(0) >= 'Α' && text.charAt(0) <= 'Ω');
  }

  private static String translate(String text, String from, String to) {
    String result = text;
    for (int i = 0; i < from.length(); i++) {
      result = result.replace(from.charAt(i), to.charAt(i));
    }
    return result;
  }
}
