package org.tauscope.numerics.polynomial;

import java.util.stream.IntStream;

/** The Legendre polynomials φ₀, φ₁, … that are orthonormal on [0, 1]. */
public final class Legendre {
  /** The number of polynomials that are tabulated. */
  public static final int MOST_TERMS = 16;

  private static final double[] NORMS =
      IntStream.range(0, MOST_TERMS).mapToDouble(k -> Math.sqrt(2 * k + 1)).toArray();
  private static final double[] LINKS =
      IntStream.range(0, MOST_TERMS)
          .mapToDouble(k -> k == 0 ? 0 : k / Math.sqrt(4.0 * k * k - 1))
          .toArray();
  private static final double[] INVERSE_LINKS =
      IntStream.range(0, MOST_TERMS).mapToDouble(k -> k == 0 ? 0 : 1 / LINKS[k]).toArray();

  private Legendre() {}

  /** Fills an array with the values of as many polynomials at x. */
  public static void values(double x, double[] values) {
    double centred = 2 * x - 1;
    double before = 0;
    double current = 1;
    values[0] = 1;
    for (int k = 1; k < values.length; k++) {
      double next = (centred * current - LINKS[k - 1] * before) * INVERSE_LINKS[k];
      before = current;
      current = next;
      values[k] = next;
    }
  }

  /** Returns φₖ(0). */
  public static double atStart(int k) {
    return k % 2 == 0 ? NORMS[k] : -NORMS[k];
  }

  /** Returns φₖ(1). */
  public static double atEnd(int k) {
    return NORMS[k];
  }

  /** Returns ∫ φᵢ φⱼ' + φᵢ(0) φⱼ(0): the derivative, with the jump at the start counted in. */
  public static double derivative(int i, int j) {
    return j > i ? NORMS[i] * NORMS[j] : atStart(i) * atStart(j);
  }
}
