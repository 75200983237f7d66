package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An eigenvalue exp(growth + i angle), held as its logarithm because a long period takes it far
 * outside the range of doubles.
 */
record Multiplier(double growth, double angle) {
  static final Comparator<Multiplier> LARGEST_FIRST =
      Comparator.comparingDouble(Multiplier::growth)
          .thenComparingDouble(Multiplier::angle)
          .reversed();

  /**
   * Returns the eigenvalues of exp(logScale) times a matrix, which is overwritten; the largest
   * first.
   */
  static List<Multiplier> of(double[][] matrix, double logScale) {
    List<Multiplier> all = new ArrayList<>();
    if (!Eigenvalues.of(matrix, (re, im) -> all.add(of(re, im, logScale)))) {
      return List.of();
    }
    all.sort(LARGEST_FIRST);
    return all;
  }

  private static Multiplier of(double re, double im, double logScale) {
    return new Multiplier(
        logScale + Math.log(Math.max(Double.MIN_NORMAL, Math.hypot(re, im))), Math.atan2(im, re));
  }

  /** Returns the distance between the logarithms, angles taken round the circle. */
  double distance(Multiplier other) {
    return Math.hypot(growth - other.growth, Math.IEEEremainder(angle - other.angle, 2 * Math.PI));
  }

  Multiplier power(int exponent) {
    return new Multiplier(exponent * growth, exponent * angle);
  }

  boolean tiesWith(Multiplier other) {
    return Math.abs(growth - other.growth) < 1e-6;
  }

  /** Removes the nearest of some candidates and returns its distance; infinity if there is none. */
  double takeNearest(List<Multiplier> candidates) {
    Multiplier nearest =
        candidates.stream().min(Comparator.comparingDouble(this::distance)).orElse(null);
    if (nearest == null) {
      return Double.POSITIVE_INFINITY;
    }
    candidates.remove(nearest);
    return distance(nearest);
  }
}
