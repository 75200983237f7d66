package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.linear.RealInverse;
import org.tauscope.numerics.linear.Vectors;

/** The projection I - V Wᵀ along some right vectors V, with left vectors W such that Wᵀ V = I. */
record Projector(List<double[]> right, List<double[]> left) {
  /**
   * Combines the left vectors anew, so that they are dual to the right ones. There may be more of
   * them. Returns null if they cannot be.
   */
  static @Nullable Projector of(List<double[]> right, List<double[]> left) {
    int count = right.size();
    List<double[]> matching = left;
    if (left.size() > count) {
      matching = new ArrayList<>();
      for (double[] vector : right) {
        double[] sum = new double[vector.length];
        left.forEach(other -> Vectors.addMultiple(sum, Vectors.dot(other, vector), other));
        matching.add(sum);
      }
    }
    if (matching.size() < count) {
      return null;
    }
    double[][] inverse = new double[count][count];
    for (int k = 0; k < count * count; k++) {
      inverse[k / count][k % count] = Vectors.dot(matching.get(k / count), right.get(k % count));
    }
    if (!RealInverse.invert(inverse)) {
      return null;
    }
    List<double[]> dual = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] sum = new double[right.get(i).length];
      for (int j = 0; j < count; j++) {
        Vectors.addMultiple(sum, inverse[i][j], matching.get(j));
      }
      dual.add(sum);
    }
    return new Projector(right, dual);
  }

  /** Projects a vector in place, or does the transpose. */
  void apply(double[] vector, boolean transposed) {
    for (int k = 0; k < right.size(); k++) {
      double component = Vectors.dot((transposed ? right : left).get(k), vector);
      Vectors.addMultiple(vector, -component, (transposed ? left : right).get(k));
    }
  }
}
