package org.tauscope.core.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One line of text with italic symbols, subscripts and superscripts.
 *
 * @param spans its runs of one style, from left to right
 */
public record Label(List<Span> spans) {
  /** No text. */
  public static final Label NONE = new Label(List.of());

  /** Where a span stands against the baseline. */
  public enum Level {
    /** On it. */
    BASE,
    /** Smaller and below it. */
    SUBSCRIPT,
    /** Smaller and above it. */
    SUPERSCRIPT
  }

  /**
   * Text in one style.
   *
   * @param text its characters, none of which is markup
   * @param italic whether it is slanted, as a symbol is
   * @param level where it stands
   */
  public record Span(String text, boolean italic, Level level) {}

  /** Copies the spans that hold text. */
  public Label {
    spans = spans.stream().filter(span -> !span.text().isEmpty()).toList();
  }

  /** Upright text, taken as it is. */
  public static Label text(String text) {
    return new Label(List.of(new Span(text, false, Level.BASE)));
  }

  /**
   * A parameter's name as a symbol: {@code tau0} is τ₀, {@code eps} is ε, {@code K1} is K₁, {@code
   * x_ref} has the subscript "ref", and a word such as {@code speed} stays as it is.
   */
  public static Label name(String name) {
    return Symbols.of(name);
  }

  /**
   * Text in which each <code>{name}</code> is set as by {@link #name}: <code>"Re {Lambda}"</code>.
   */
  public static Label of(String template) {
    List<Span> spans = new ArrayList<>();
    int done = 0;
    while (true) {
      int open = template.indexOf('{', done);
      int close = open < 0 ? -1 : template.indexOf('}', open);
      if (close < 0) {
        return new Label(spans).then(template.substring(done));
      }
      spans.addAll(text(template.substring(done, open)).spans);
      spans.addAll(name(template.substring(open + 1, close)).spans);
      done = close + 1;
    }
  }

  /** A number to four digits, as 3π/8 where it is such a multiple, and with a power of ten. */
  public static Label number(double value) {
    return Numerals.of(value);
  }

  /** This label followed by another. */
  public Label then(Label next) {
    return new Label(Stream.concat(spans.stream(), next.spans.stream()).toList());
  }

  /** This label followed by upright text. */
  public Label then(String text) {
    return then(text(text));
  }

  /** This label followed by a superscript. */
  public Label raised(String exponent) {
    return then(new Label(List.of(new Span(exponent, false, Level.SUPERSCRIPT))));
  }

  /** Whether there is no text. */
  public boolean isEmpty() {
    return spans.isEmpty();
  }

  /** The text without styles, for tables and screen readers: τ₀, x_ref, 10^−9. */
  public String plain() {
    return spans.stream().map(Symbols::plain).collect(Collectors.joining());
  }
}
