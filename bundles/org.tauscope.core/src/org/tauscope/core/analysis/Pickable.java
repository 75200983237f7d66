package org.tauscope.core.analysis;

import java.util.List;
import java.util.Optional;
import org.tauscope.core.figure.Points;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;

/**
 * Lets a click on the main figure of a {@link Result} move the sliders of the workbench. An
 * analysis that declares {@code link="grid"} is pickable without it.
 *
 * <p>A place is given by the index of a panel of the figure and the values of that panel's axes.
 * Both methods are called on the UI thread, and must not solve anything.
 */
public interface Pickable {
  /**
   * Returns the model at a place, or nothing if the place stands for none. The sliders take its
   * values of the parameters that the block's own clauses set.
   */
  Optional<Model> pick(int panel, double x, double y);

  /**
   * Returns the places in a panel that stand for a point, where the workbench marks it. A place
   * whose y is NaN is marked by a vertical line.
   *
   * @param point the value of every parameter
   */
  Optional<Points> locate(int panel, List<Binding> point);
}
