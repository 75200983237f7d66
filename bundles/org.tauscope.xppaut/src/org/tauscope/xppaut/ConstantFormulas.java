package org.tauscope.xppaut;

import java.util.HashMap;
import java.util.Map;
import org.tauscope.xppaut.OdeFormula.Application;
import org.tauscope.xppaut.OdeFormula.Infix;
import org.tauscope.xppaut.OdeFormula.Numeral;
import org.tauscope.xppaut.OdeFormula.Prefix;
import org.tauscope.xppaut.OdeFormula.Word;

/** Works out the translated formulas that indices are made of. Any other gives NaN. */
final class ConstantFormulas {
  private final Map<String, OdeFormula> parameters;
  private final Map<String, Double> known = new HashMap<>(Map.of("pi", Math.PI));

  ConstantFormulas(Map<String, OdeFormula> parameters) {
    this.parameters = parameters;
  }

  double value(OdeFormula formula) {
    OdeFormula bare = formula.bare();
    if (bare instanceof Numeral number) {
      return Double.parseDouble(number.text());
    }
    if (bare instanceof Word word) {
      return parameter(word.text());
    }
    if (bare instanceof Prefix prefix) {
      return prefix.operator().equals("-") ? -value(prefix.operand()) : Double.NaN;
    }
    if (bare instanceof Infix infix) {
      return apply(infix.operator(), value(infix.left()), value(infix.right()));
    }
    Application call = (Application) bare;
    double[] values = call.arguments().stream().mapToDouble(this::value).toArray();
    return apply(call.name(), values[0], values[values.length - 1]);
  }

  private double parameter(String name) {
    OdeFormula definition = parameters.get(name);
    if (!known.containsKey(name) && definition != null) {
      known.put(name, value(definition));
    }
    return known.getOrDefault(name, Double.NaN);
  }

  private static double apply(String operation, double first, double last) {
    return switch (operation) {
      case "+" -> first + last;
      case "-" -> first - last;
      case "*" -> first * last;
      case "/" -> first / last;
      case "^" -> Math.pow(first, last);
      case "mod" -> last > 0 ? first - last * Math.floor(first / last) : Double.NaN;
      case "min" -> Math.min(first, last);
      case "max" -> Math.max(first, last);
      case "floor" -> Math.floor(first);
      case "abs" -> Math.abs(first);
      default -> Double.NaN;
    };
  }
}
