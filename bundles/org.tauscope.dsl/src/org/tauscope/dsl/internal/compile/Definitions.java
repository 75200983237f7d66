package org.tauscope.dsl.internal.compile;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tauscope.model.Expression;
import org.tauscope.model.Parameter;

/** What defines the parameters: their declarations, under layers of replacements. Immutable. */
public final class Definitions {
  /** No parameter is replaced. */
  public static final Definitions DECLARED = new Definitions(Map.of(), Map.of());

  /**
   * One definition.
   *
   * @param expression null if the number counts
   * @param label whether its value names a panel, and so must stay the same all over it
   * @param beneath what the parameter's own name means in the expression; null in a declaration
   */
  record Layer(
      @Nullable Expression expression, double number, boolean label, @Nullable Layer beneath) {}

  private final Map<Parameter, Layer> layers;
  private final Map<Parameter, Layer> home;

  private Definitions(Map<Parameter, Layer> layers, Map<Parameter, Layer> home) {
    this.layers = layers;
    this.home = home;
  }

  /** Returns these definitions with a parameter set to an expression. */
  public Definitions with(Parameter parameter, Expression value) {
    return with(parameter, new Layer(value, 0, false, of(parameter)));
  }

  Definitions with(Parameter parameter, double value) {
    return with(parameter, new Layer(null, value, false, null));
  }

  private Definitions with(Parameter parameter, Layer layer) {
    Map<Parameter, Layer> more = new HashMap<>(layers);
    more.put(parameter, layer);
    return new Definitions(more, home);
  }

  Definitions withLabel(Parameter parameter, Expression value) {
    return with(parameter, new Layer(value, 0, true, of(parameter)));
  }

  /** Returns these definitions as the ones from which the equilibrium is followed. */
  Definitions asHome() {
    return new Definitions(layers, layers);
  }

  boolean isAwayFromHome(Parameter parameter) {
    return !Objects.equals(layers.get(parameter), home.get(parameter));
  }

  Layer of(Parameter parameter) {
    Layer layer = layers.get(parameter);
    return layer != null ? layer : new Layer(parameter.getValue(), 0, false, null);
  }
}
