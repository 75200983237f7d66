package org.tauscope.ui.internal.session;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauscope.core.Numbers;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Matrix;

/**
 * What sliders and clicks have changed against the spec. Immutable.
 *
 * @param values by the names of the parameters, in the order in which they were set
 */
public record ParameterChanges(Map<String, Value> values) {
  /** The spec as it is written. */
  public static final ParameterChanges NONE = new ParameterChanges(Map.of());

  /** Copies the map. */
  public ParameterChanges {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Writes a value as the language does, so that it reads back exactly. */
  public static String literal(Value value) {
    if (value instanceof Value.Scalar scalar) {
      return literal(scalar.value());
    }
    if (value instanceof Value.Array array) {
      Matrix matrix = array.value();
      return IntStream.range(0, matrix.rows())
          .mapToObj(
              row ->
                  IntStream.range(0, matrix.columns())
                      .mapToObj(column -> literal(matrix.get(row, column)))
                      .collect(Collectors.joining(", ")))
          .collect(Collectors.joining("; ", "[", "]"));
    }
    return ((Value.Name) value).value();
  }

  /** Writes a number with the fewest digits that read back exactly. */
  public static String literal(double number) {
    int digits = 1;
    while (Double.isFinite(number)
        && Double.parseDouble(Numbers.rounded(number, digits)) != number) {
      digits++;
    }
    return Numbers.rounded(number, digits);
  }

  Map<String, Double> numbers() {
    Map<String, Double> numbers = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          if (value instanceof Value.Scalar scalar) {
            numbers.put(name, scalar.value());
          }
        });
    return numbers;
  }

  ParameterChanges with(String name, Value value) {
    Map<String, Value> changed = new LinkedHashMap<>(values);
    changed.put(name, value);
    return new ParameterChanges(changed);
  }

  ParameterChanges without(Predicate<String> names) {
    Map<String, Value> kept = new LinkedHashMap<>(values);
    kept.keySet().removeIf(names);
    return new ParameterChanges(kept);
  }

  /** Lists the values for a caption: "K = 1.2, wave = sine". */
  public String describe() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + brief(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Writes a value for a caption. */
  public static String brief(Value value) {
    return value instanceof Value.Scalar scalar
        ? Numbers.rounded(scalar.value(), 6)
        : literal(value);
  }
}
