package org.tauscope.core.kernel;

import java.util.List;

/** The values of a kernel's parameters, defaults filled in. Immutable. */
public final class Arguments {
  private final List<String> names;
  private final double[] values;

  /** Pairs each name with the value at the same position. */
  public Arguments(List<String> names, double... values) {
    if (names.size() != values.length) {
      throw new IllegalArgumentException(values.length + " values for the parameters " + names);
    }
    this.names = List.copyOf(names);
    this.values = values.clone();
  }

  /** Returns the value of a parameter that the kernel's extension declares. */
  public double get(String name) {
    int position = names.indexOf(name);
    if (position < 0) {
      throw new IllegalArgumentException("no parameter '" + name + "' among " + names);
    }
    return values[position];
  }
}
