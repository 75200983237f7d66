package org.tauscope.dsl.internal.syntaxerror;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.Spelling;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.TokenKind;

/** Two values side by side. */
final class MissingOperator implements ErrorPattern {
  @Override
  public @Nullable Finding at(Token right) {
    Token left = right.previous();
    if (!left.endsOperand()
        || (left.form() != null && !left.fits() && !left.isIn("(") && !left.isIn("["))
        || !right.startsOperand()
        || right.startsStatement()
        || Syntax.innerKeywords().contains(right.text())
        || (left.kind() == TokenKind.NAME && right.is("("))) {
      return null;
    }
    Token closer = right.closer();
    if (right.is("[") && left.kind() == TokenKind.NAME && right.next().is("t") && closer != null) {
      String mended = "(" + right.next().textUpTo(closer) + ")";
      return Finding.over(
          right,
          closer,
          "an earlier state is written with parentheses: " + left.text() + mended,
          mended);
    }
    if (left.kind() == TokenKind.NUMBER && right.is("im", "I", "J") && right.touchesPrevious()) {
      return Finding.at(right, "an imaginary number is written " + left.text() + "i", "i");
    }
    if (right.is("[") && right.touchesPrevious()) {
      return Finding.at(
          right,
          "an entry cannot be picked from a matrix; make it a parameter, or write '*' for a product");
    }
    String between = " between " + left.quoted() + " and " + right.quoted();
    if (right.isIn("[") && right.startsLine()) {
      return insertion(
          left, "a ';' or a comma is missing" + between + "; each row ends with ';'", ";");
    }
    if (right.isIn("[") && !right.touchesPrevious()) {
      String message = "; only rows of plain numbers may be parted by spaces";
      return insertion(left, "a comma is missing" + between + message, ",");
    }
    if (right.startsLine() && !right.isIn("(")) {
      return null;
    }
    List<String> meant = Spelling.suggest(right.text(), Syntax.keywordsAfterValue());
    if (!meant.isEmpty()) {
      String message = "unknown word " + right.quoted() + Words.advice(meant, "", List.of());
      return Finding.at(right, message, meant.get(0));
    }
    StatementForm form = left.form();
    if (!right.touchesPrevious() && (right.isIn("(") || (form != null && form.has(",")))) {
      return insertion(left, "a comma or an operator is missing" + between, ",");
    }
    String message = "; write a product with '*', and numbers without units";
    return insertion(left, "an operator is missing" + between + message, " *");
  }

  private static Finding insertion(Token left, String message, String inserted) {
    return Finding.at(left, message, left.text() + inserted);
  }
}
