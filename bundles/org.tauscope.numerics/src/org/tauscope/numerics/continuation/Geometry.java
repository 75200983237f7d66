package org.tauscope.numerics.continuation;

import org.tauscope.numerics.linear.Vectors;

/** Operations on coordinates that leave their arguments as they are. */
final class Geometry {
  private Geometry() {}

  /** Returns a point moved by a multiple of a direction. */
  static double[] moved(double[] point, double factor, double[] direction) {
    double[] sum = point.clone();
    Vectors.addMultiple(sum, factor, direction);
    return sum;
  }

  static double[] difference(double[] to, double[] from) {
    return moved(to, -1, from);
  }

  static double[] unit(double[] vector) {
    double[] unit = vector.clone();
    Vectors.normalise(unit);
    return unit;
  }
}
