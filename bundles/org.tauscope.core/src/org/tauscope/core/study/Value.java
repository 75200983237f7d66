package org.tauscope.core.study;

import org.tauscope.core.loop.Equations;
import org.tauscope.core.system.Matrix;

/** What a parameter or a setting holds. */
public sealed interface Value {
  /** A number. */
  record Scalar(double value) implements Value {}

  /** A matrix; a vector is one row or one column. */
  record Array(Matrix value) implements Value {}

  /** The name of a kernel, a state or another choice. */
  record Name(String value) implements Value {}

  /** A state that depends on the time or on a swept parameter, as a history may. */
  @FunctionalInterface
  non-sealed interface Course extends Value {
    /**
     * Returns equations without arguments, whose values are the state.
     *
     * @param model the panel's own, or one made from it by {@link Model#with}
     */
    Equations at(Model model);
  }
}
