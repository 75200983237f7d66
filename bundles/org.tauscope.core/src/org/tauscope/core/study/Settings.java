package org.tauscope.core.study;

import java.util.Map;
import java.util.Optional;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.system.Matrix;

/**
 * The {@code setting = value} clauses of an analysis.
 *
 * @param values only those that the spec gives; the analysis supplies its own defaults
 */
public record Settings(Map<String, Value> values) {
  /** No settings. */
  public static final Settings NONE = new Settings(Map.of());

  /** Copies the map. */
  public Settings {
    values = Map.copyOf(values);
  }

  /** Returns a number, or the fallback if the spec gives none. */
  public double number(String name, double fallback) {
    return values.get(name) instanceof Value.Scalar scalar ? scalar.value() : fallback;
  }

  /** Returns a name if the spec gives one. */
  public Optional<String> name(String setting) {
    return values.get(setting) instanceof Value.Name name
        ? Optional.of(name.value())
        : Optional.empty();
  }

  /**
   * Returns a matrix if the spec gives one; a number counts as 1×1.
   *
   * @throws AnalysisException for a history that is no constant; {@link #values()} then holds a
   *     {@link Value.Course}
   */
  public Optional<Matrix> matrix(String name) {
    Value value = values.get(name);
    if (value instanceof Value.Scalar scalar) {
      return Optional.of(Matrix.of(1, 1, scalar.value()));
    }
    if (value instanceof Value.Course) {
      throw new AnalysisException(
          "'" + name + "' depends on t or on a sweep, so it is no constant matrix");
    }
    return value instanceof Value.Array array ? Optional.of(array.value()) : Optional.empty();
  }
}
