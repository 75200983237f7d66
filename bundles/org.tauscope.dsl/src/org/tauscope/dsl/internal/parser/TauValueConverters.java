package org.tauscope.dsl.internal.parser;

import java.text.Normalizer;
import java.util.List;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Gives numbers their values and names their one spelling. */
public final class TauValueConverters implements IValueConverterService {
  private static final List<String> MODULES = List.of("np.", "numpy.", "math.");

  /** Creates the converters. */
  public TauValueConverters() {}

  /**
   * Returns a name with look-alike letters made the same: the micro sign and mu, the italics and
   * ligatures of a PDF and plain letters. Subscripts stay. NumPy's prefix is dropped.
   */
  public static String canonicalName(String written) {
    String name = written.strip();
    for (String module : MODULES) {
      name = name.startsWith(module) ? name.substring(module.length()) : name;
    }
    StringBuilder folded = new StringBuilder();
    boolean ascii = true;
    for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
      int letter = name.codePointAt(at);
      ascii &= letter < 128;
      if (letter < 128 || isSubscript(letter)) {
        folded.appendCodePoint(letter);
      } else if (letter == '∆') {
        folded.append('Δ');
      } else {
        folded.append(Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKC));
      }
    }
    return ascii ? name : Normalizer.normalize(folded, Normalizer.Form.NFC);
  }

  private static boolean isSubscript(int letter) {
    return (letter >= '₀' && letter <= 'ₜ') || (letter >= 'ᵢ' && letter <= 'ᵪ') || letter == 'ⱼ';
  }

  @Override
  public @Nullable Object toValue(@Nullable String text, String rule, @Nullable INode node) {
    if (text == null) {
      // The parser found no such token, and has reported that.
      return null;
    }
    return switch (rule.substring(rule.lastIndexOf('.') + 1)) {
      case "NUMBER" -> number(text);
      case "IMAGINARY" -> number(canonicalName(text).replaceFirst("[ij]$", ""));
      case "PRIME" -> text;
      case "SUPERSCRIPT" -> number(Normalizer.normalize(text, Normalizer.Form.NFKC));
      default -> canonicalName(text);
    };
  }

  private static double number(String text) {
    try {
      return Double.parseDouble(text.replace('−', '-').replace('–', '-'));
    } catch (NumberFormatException invented) {
      // Only a token that the parser makes up while it recovers from an error gets here.
      return 0;
    }
  }

  @Override
  public String toString(Object value, String rule) {
    return value.toString();
  }
}
