package org.tauscope.core.study;

import org.tauscope.core.system.Matrix;

/** What a parameter or a setting holds. */
public sealed interface Value {
  /** A number. */
  record Scalar(double value) implements Value {}

  /** A matrix; a vector is one row or one column. */
  record Array(Matrix value) implements Value {}

  /** The name of a kernel, a state or another choice. */
  record Name(String value) implements Value {}
}
