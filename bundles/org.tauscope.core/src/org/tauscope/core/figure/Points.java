package org.tauscope.core.figure;

import java.util.function.IntToDoubleFunction;

/** A sequence of points. One with a NaN coordinate is not drawn, and breaks a curve. */
public final class Points {
  private final int size;
  private final IntToDoubleFunction x;
  private final IntToDoubleFunction y;

  private Points(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    this.size = size;
    this.x = x;
    this.y = y;
  }

  /** One point. */
  public static Points of(double x, double y) {
    return new Points(1, index -> x, index -> y);
  }

  /** A copy of the coordinates, which must be equally many. */
  public static Points of(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " values of x, but " + y.length + " of y");
    }
    double[] across = x.clone();
    double[] up = y.clone();
    return new Points(across.length, index -> across[index], index -> up[index]);
  }

  /** Points read on demand, with no copy, from data that never changes. */
  public static Points view(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    return new Points(size, x, y);
  }

  /** The number of points. */
  public int size() {
    return size;
  }

  /** The horizontal coordinate of a point. */
  public double x(int index) {
    return x.applyAsDouble(index);
  }

  /** The vertical coordinate of a point. */
  public double y(int index) {
    return y.applyAsDouble(index);
  }
}
