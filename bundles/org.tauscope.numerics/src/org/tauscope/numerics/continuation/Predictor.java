package org.tauscope.numerics.continuation;

import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Extrapolates a curve: along its tangent, or without one by a polynomial in the chord length. */
final class Predictor {
  /** Four points give a cubic, after which one correction nearly always suffices. */
  private static final int KEPT = 4;

  /** The newest first. */
  private final double[][] points = new double[KEPT][];

  /** Their distances from the newest, along the chords; not positive. */
  private final double[] places = new double[KEPT];

  private int size = 1;
  private double[] heading;
  private boolean hasTangent;

  /**
   * Starts at a point, with a unit tangent if one is known, and a unit direction for want of it.
   */
  Predictor(double[] start, double @Nullable [] tangent, double[] direction) {
    points[0] = start;
    hasTangent = tangent != null;
    heading = tangent != null ? tangent : direction;
  }

  void add(double[] point, double @Nullable [] tangent) {
    double length = MathArrays.distance(point, last());
    hasTangent = tangent != null;
    heading = tangent != null ? tangent : Geometry.unit(Geometry.difference(point, last()));
    size = Math.min(KEPT, size + 1);
    for (int i = size - 1; i > 0; i--) {
      points[i] = points[i - 1];
      places[i] = places[i - 1] - length;
    }
    points[0] = point;
  }

  double[] last() {
    return points[0];
  }

  /**
   * Returns the unit tangent at the last point or, without one, the direction of the last chord.
   */
  double[] heading() {
    return heading;
  }

  boolean hasTangent() {
    return hasTangent;
  }

  /** Returns the degree of the polynomial that the curve itself has fixed. */
  int order() {
    return hasTangent ? 1 : size - 1;
  }

  /** Returns the place at a distance from the last point; a negative one looks back. */
  double[] ahead(double distance) {
    if (hasTangent || size == 1) {
      return Geometry.moved(last(), distance, heading);
    }
    double[] sum = last().clone();
    for (int i = 1; i < size; i++) {
      double weight = 1;
      for (int j = 0; j < size; j++) {
        weight *= j == i ? 1 : (distance - places[j]) / (places[i] - places[j]);
      }
      for (int k = 0; k < sum.length; k++) {
        sum[k] += weight * (points[i][k] - points[0][k]);
      }
    }
    return sum;
  }
}
