package org.tauscope.dsl.internal.syntaxerror;

import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;

/** A character that the language does not know, a comment without end, or a text past a limit. */
final class StrayCharacter implements ErrorPattern {
  @Override
  public @Nullable Finding at(Token token) {
    if (token.excess() != null) {
      return new Finding(
          IssueCode.LIMIT, token.offset(), token.offset() + 1, token.excess(), List.of());
    }
    if (token.kind() != TokenKind.STRAY) {
      return null;
    }
    if (token.text().startsWith("/*")) {
      String message = "this comment is never closed; end it with '*/'";
      return new Finding(IssueCode.SYNTAX, token.offset(), token.offset() + 2, message, List.of());
    }
    if (token.text().matches("\\.?\\d.*")) {
      return Finding.at(
          token,
          token.quoted() + " is no number; write a power of ten as 2e-3, and a product as 2 * eps");
    }
    int first = token.text().codePointAt(0);
    if (Character.isISOControl(first) || first == 0xFFFD) {
      return Finding.at(token, "this is not text; is the file a spec, and saved as plain text?");
    }
    String plain = Normalizer.normalize(token.text(), Normalizer.Form.NFKC);
    if (!plain.equals(token.text()) && plain.matches("[\\w=(){}\\[\\],;+*/^-]")) {
      String message = token.quoted() + " only looks like '" + plain + "'; type it again";
      return Finding.at(token, message, plain);
    }
    String shown = first < 128 ? token.quoted() : token.quoted() + " (U+%04X)".formatted(first);
    return Finding.at(token, shown + " has no meaning in a spec" + advice(first));
  }

  private static String advice(int character) {
    return switch (character) {
      case '"', '“', '”' -> "; write names without quotes";
      case ':', '.' -> "; a value is given as 'name = 1', and a range as 'from 0 to 1'";

      case '|' -> "; write abs(x) for |x|, and 'or' between conditions";
      case '√' -> "; write sqrt(x)";
      case '°' -> "; angles are in radians, so write 30 * pi / 180";
      case '—' -> "; write '-' for a minus";
      case '\\', '$' -> "; write a Greek letter as itself or by its name, such as lambda";
      default -> "; remove it, or put it in a comment";
    };
  }
}
