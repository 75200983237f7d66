package org.tauscope.numerics.linear;

import java.util.List;
import java.util.SplittableRandom;

/** Arithmetic in place on plain arrays. */
public final class Vectors {
  private Vectors() {}

  /** Returns a vector with entries drawn evenly from -0.5 to 0.5. */
  public static double[] random(int length, SplittableRandom random) {
    double[] vector = new double[length];
    for (int i = 0; i < length; i++) {
      vector[i] = random.nextDouble() - 0.5;
    }
    return vector;
  }

  /** Returns the scalar product, over the length of the first vector. */
  public static double dot(double[] a, double[] b) {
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

  /** Adds a multiple of a vector to a sum, over the length of the sum. */
  public static void addMultiple(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** Scales a vector to length 1, unless it is zero, and returns its former length. */
  public static double normalise(double[] vector) {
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
  public static double[] orthonormalise(double[] vector, List<double[]> basis) {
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
}
