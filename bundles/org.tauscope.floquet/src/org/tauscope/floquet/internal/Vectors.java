package org.tauscope.floquet.internal;

import java.util.List;
import java.util.SplittableRandom;

/** Arithmetic in place on plain arrays. */
final class Vectors {
  private Vectors() {}

  static double[] random(int length, SplittableRandom random) {
    double[] vector = new double[length];
    for (int i = 0; i < length; i++) {
      vector[i] = random.nextDouble() - 0.5;
    }
    return vector;
  }

  static double dot(double[] a, double[] b) {
    // Four sums keep the adder busy.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }

  static void addMultiple(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** Scales a vector to length 1, unless it is zero, and returns its former length. */
  static double normalise(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    double factor = length > 0 ? 1 / length : 1;
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= factor;
    }
    return length;
  }

  /**
   * Makes a vector orthonormal to an orthonormal basis, by Gram-Schmidt, repeated if most of it
   * cancelled. Returns its components along the basis, followed by the length of what was left.
   */
  static double[] orthonormalise(double[] vector, List<double[]> basis) {
    double[] components = new double[basis.size() + 1];
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < basis.size(); k++) {
        double component = dot(vector, basis.get(k));
        addMultiple(vector, -component, basis.get(k));
        components[k] += component;
      }
      if (dot(vector, vector) > 1e-3 * dot(components, components)) {
        break;
      }
    }
    components[basis.size()] = normalise(vector);
    return components;
  }

  /**
   * Adds a square matrix, stored by rows, times a part of one array to a part of another. Its size
   * is a multiple of four: taking four rows at once saves most loads.
   */
  static void addProduct(
      double[] matrix, int size, double[] vector, int from, double[] sum, int to) {
    for (int i = 0, row = 0; i < size; i += 4, row += 4 * size) {
      double first = 0;
      double second = 0;
      double third = 0;
      double fourth = 0;
      for (int j = 0; j < size; j++) {
        double value = vector[from + j];
        first += matrix[row + j] * value;
        second += matrix[row + size + j] * value;
        third += matrix[row + 2 * size + j] * value;
        fourth += matrix[row + 3 * size + j] * value;
      }
      sum[to + i] += first;
      sum[to + i + 1] += second;
      sum[to + i + 2] += third;
      sum[to + i + 3] += fourth;
    }
  }

  /** Does {@link #addProduct} for two consecutive parts at once, reading the matrix only once. */
  static void addTwoProducts(
      double[] matrix, int size, double[] vector, int from, double[] sum, int to) {
    for (int i = 0, row = 0; i < size; i += 4, row += 4 * size) {
      double a0 = 0;
      double a1 = 0;
      double a2 = 0;
      double a3 = 0;
      double b0 = 0;
      double b1 = 0;
      double b2 = 0;
      double b3 = 0;
      for (int j = 0; j < size; j++) {
        double a = vector[from + j];
        double b = vector[from + size + j];
        a0 += matrix[row + j] * a;
        b0 += matrix[row + j] * b;
        a1 += matrix[row + size + j] * a;
        b1 += matrix[row + size + j] * b;
        a2 += matrix[row + 2 * size + j] * a;
        b2 += matrix[row + 2 * size + j] * b;
        a3 += matrix[row + 3 * size + j] * a;
        b3 += matrix[row + 3 * size + j] * b;
      }
      sum[to + i] += a0;
      sum[to + i + 1] += a1;
      sum[to + i + 2] += a2;
      sum[to + i + 3] += a3;
      sum[to + size + i] += b0;
      sum[to + size + i + 1] += b1;
      sum[to + size + i + 2] += b2;
      sum[to + size + i + 3] += b3;
    }
  }
}
