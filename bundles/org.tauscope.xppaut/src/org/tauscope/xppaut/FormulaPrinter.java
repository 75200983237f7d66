package org.tauscope.xppaut;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.stream.Collectors;
import org.tauscope.xppaut.OdeFormula.Application;
import org.tauscope.xppaut.OdeFormula.Bracketed;
import org.tauscope.xppaut.OdeFormula.Infix;
import org.tauscope.xppaut.OdeFormula.Numeral;
import org.tauscope.xppaut.OdeFormula.Prefix;
import org.tauscope.xppaut.OdeFormula.Word;

/** Writes a formula as a spec reads it, with brackets wherever the tree needs them there. */
final class FormulaPrinter {
  private static final int NEGATION = 3;
  private static final int COMPARISON = 4;
  private static final int SUM = 5;
  private static final int SIGN = 7;
  private static final int POWER = 8;
  private static final int ATOM = 9;

  /** The room for a right side on one line. */
  private static final int WIDTH = 84;

  private FormulaPrinter() {}

  /** Returns the text, with a long sum broken before a sign. */
  static String wrapped(OdeFormula formula) {
    Deque<String> terms = new ArrayDeque<>();
    OdeFormula rest = formula.bare();
    while (rest instanceof Infix sum && rank(sum) == SUM) {
      terms.push(sum.operator() + " " + operand(sum.right(), SUM + 1));
      rest = sum.left();
    }
    terms.push(terms.isEmpty() ? print(rest) : operand(rest, SUM));
    return lines(terms);
  }

  /** Joins words with spaces, and with a line break where a line is full. */
  static String lines(Collection<String> words) {
    StringBuilder text = new StringBuilder();
    int start = 0;
    for (String word : words) {
      if (!text.isEmpty()) {
        boolean full = text.length() - start + word.length() > WIDTH;
        text.append(full ? '\n' : ' ');
        start = full ? text.length() : start;
      }
      text.append(word);
    }
    return text.toString();
  }

  static String print(OdeFormula formula) {
    if (formula instanceof Application call) {
      return call.arguments().stream()
          .map(argument -> print(argument.bare()))
          .collect(Collectors.joining(", ", call.name() + "(", ")"));
    }
    if (formula instanceof Prefix prefix) {
      String operand = operand(prefix.operand(), rank(prefix));
      return (rank(prefix) == NEGATION ? "not " : "-") + operand;
    }
    if (formula instanceof Infix infix) {
      String operator = rank(infix) == POWER ? "^" : " " + infix.operator() + " ";
      return operand(infix.left(), leastLeft(infix))
          + operator
          + operand(infix.right(), leastRight(infix));
    }
    if (formula instanceof Bracketed) {
      return operand(formula.bare(), ATOM);
    }
    return formula instanceof Numeral number ? number.text() : ((Word) formula).text();
  }

  /** Returns whether a spec would group the operands otherwise, were they left as they stand. */
  static boolean needsBrackets(OdeFormula formula) {
    if (formula instanceof Infix infix) {
      return isLoose(infix.left(), leastLeft(infix)) || isLoose(infix.right(), leastRight(infix));
    }
    return formula instanceof Prefix prefix && isLoose(prefix.operand(), rank(prefix));
  }

  private static boolean isLoose(OdeFormula operand, int least) {
    return operand instanceof Infix && rank(operand) < least;
  }

  private static int leastLeft(Infix infix) {
    int rank = rank(infix);
    return rank == POWER || rank == COMPARISON ? rank + 1 : rank;
  }

  private static int leastRight(Infix infix) {
    return rank(infix) == POWER ? SIGN : rank(infix) + 1;
  }

  private static String operand(OdeFormula formula, int least) {
    return rank(formula) < least ? "(" + print(formula) + ")" : print(formula);
  }

  private static int rank(OdeFormula formula) {
    if (formula instanceof Infix infix) {
      return switch (infix.operator()) {
        case "or" -> 1;
        case "and" -> 2;
        case "+", "-" -> SUM;
        case "*", "/" -> SUM + 1;
        case "^" -> POWER;
        default -> COMPARISON;
      };
    }
    if (formula instanceof Prefix prefix) {
      return prefix.operator().equals("not") ? NEGATION : SIGN;
    }
    return ATOM;
  }
}
