package org.tauscope.xppaut;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tauscope.dsl.Limits;
import org.tauscope.xppaut.OdeFormula.Application;
import org.tauscope.xppaut.OdeFormula.Bracketed;
import org.tauscope.xppaut.OdeFormula.Infix;
import org.tauscope.xppaut.OdeFormula.Numeral;
import org.tauscope.xppaut.OdeFormula.Prefix;
import org.tauscope.xppaut.OdeFormula.Word;

/**
 * Parses a formula by XPPAUT's rules. Its operators have three ranks, and all bind to the left:
 * {@code + - |}, then {@code * / &} with a leading minus or {@code not}, then powers and
 * comparisons. So {@code 2^3^2} is 64, and {@code x<a+b} is {@code (x<a)+b}.
 */
final class FormulaParser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*(" + OdeNumbers.UNSIGNED + "|[iI]'|" + OdeStatements.NAME + "|\\*\\*|[<>=!]=|\\S)");
  private static final List<Set<String>> RANKS =
      List.of(
          Set.of("+", "-", "|"),
          Set.of("*", "/", "&"),
          Set.of("^", "**", "<", ">", "<=", ">=", "==", "!="));
  private static final Map<String, String> SPELLINGS = Map.of("|", "or", "&", "and", "**", "^");
  private static final int POWERS = 2;

  /** More than fit on a line of XPPAUT, and few enough for the stack. */
  private static final int MOST_TOKENS = 2000;

  private final List<String> tokens;
  private final Consumer<String> remarks;
  private int next;
  private int depth;

  private FormulaParser(List<String> tokens, Consumer<String> remarks) {
    this.tokens = tokens;
    this.remarks = remarks;
  }

  /** Returns the tree, and tells where it is not the one that the text would give on paper. */
  static OdeFormula parse(String text, Consumer<String> remarks) {
    List<String> tokens =
        TOKEN.matcher(text).results().limit(MOST_TOKENS + 1).map(token -> token.group(1)).toList();
    if (tokens.size() > MOST_TOKENS) {
      throw new Untranslatable("the formula is too long; part it into fixed quantities");
    }
    FormulaParser parser = new FormulaParser(tokens, remarks);
    OdeFormula formula = parser.chain(0);
    parser.expect("");
    return formula;
  }

  private OdeFormula chain(int rank) {
    if (rank == RANKS.size()) {
      return operand();
    }
    OdeFormula left = chain(rank + 1);
    while (RANKS.get(rank).contains(peek())) {
      String operator = tokens.get(next++);
      boolean signedExponent = rank == POWERS && accept("-");
      OdeFormula right = signedExponent ? new Prefix("-", operand()) : chain(rank + 1);
      left = checked(new Infix(left, SPELLINGS.getOrDefault(operator, operator), right));
    }
    return left;
  }

  private OdeFormula checked(OdeFormula formula) {
    if (FormulaPrinter.needsBrackets(formula)) {
      remarks.accept(
          "XPPAUT ranks its operators unusually; the spec has brackets to compute the same");
    }
    return formula;
  }

  private OdeFormula operand() {
    if (++depth > Limits.NESTING) {
      throw new Untranslatable("the formula has more than " + Limits.NESTING + " levels");
    }
    OdeFormula operand;
    if (accept("-")) {
      operand = checked(new Prefix("-", chain(POWERS)));
    } else if (accept("not")) {
      operand = new Prefix("not", chain(POWERS));
    } else if (accept("+")) {
      operand = operand();
    } else {
      operand = primary();
    }
    depth--;
    return operand;
  }

  private OdeFormula primary() {
    String token = peek();
    if (token.equals("(")) {
      return new Bracketed(bracketed());
    }
    if (token.matches(OdeNumbers.UNSIGNED)) {
      next++;
      return new Numeral(OdeNumbers.tidy(token));
    }
    if (!token.matches(OdeStatements.NAME + "'?")) {
      throw unexpected("a value");
    }
    next++;
    if (!peek().equals("(")) {
      return new Word(token);
    }
    List<OdeFormula> arguments = new ArrayList<>();
    expect("(");
    do {
      arguments.add(chain(0));
    } while (accept(","));
    expect(")");
    List<String> clauses =
        switch (OdeStatement.key(token)) {
          case "if" -> List.of("then", "else");
          case "sum" -> List.of("of");
          default -> List.of();
        };
    for (String clause : clauses) {
      expect(clause);
      arguments.add(bracketed());
    }
    return new Application(token, arguments);
  }

  private OdeFormula bracketed() {
    expect("(");
    OdeFormula inner = chain(0);
    expect(")");
    return inner;
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private boolean accept(String token) {
    boolean found = peek().equalsIgnoreCase(token);
    next += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw unexpected(token.isEmpty() ? "an operator" : "'" + token + "'");
    }
  }

  private Untranslatable unexpected(String wanted) {
    if (peek().equals("[")) {
      return new Untranslatable("an index must be [j], [j+n], [j-n] or [j*n], within an array");
    }
    return new Untranslatable(
        peek().isEmpty()
            ? "the formula ends where " + wanted + " should follow"
            : "the formula has '" + peek() + "' where " + wanted + " should stand");
  }
}
