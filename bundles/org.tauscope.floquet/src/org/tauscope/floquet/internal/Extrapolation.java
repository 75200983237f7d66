package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.linear.Vectors;

/**
 * Predicts the leading right or left vector of the next system from those of the last few, by
 * Newton's backward differences. That suits even steps along a sweep; with others it is merely a
 * poorer guess.
 */
final class Extrapolation {
  private static final int MOST_DIFFERENCES = 6;

  /** A difference counts while it is at most this share of the one before it. */
  private static final double FALLING = 0.5;

  private final boolean left;

  /** The last vector, then its differences of rising order. */
  private final List<double[]> differences = new ArrayList<>();

  Extrapolation(boolean left) {
    this.left = left;
  }

  void clear() {
    differences.clear();
  }

  /** Takes that vector of a subspace which continues the last one. */
  void add(Projector subspace) {
    List<double[]> basis = left ? subspace.left() : subspace.right();
    List<double[]> dual = left ? subspace.right() : subspace.left();
    double[] next = new double[basis.get(0).length];
    if (differences.isEmpty() || differences.get(0).length != next.length) {
      differences.clear();
    } else {
      for (int k = 0; k < basis.size(); k++) {
        Vectors.addMultiple(next, Vectors.dot(dual.get(k), differences.get(0)), basis.get(k));
      }
    }
    if (!(Vectors.normalise(next) > FALLING)) {
      differences.clear();
      next = basis.get(0).clone();
      Vectors.normalise(next);
    }
    for (int order = 0; order < differences.size(); order++) {
      double[] before = differences.set(order, next);
      for (int k = 0; k < before.length; k++) {
        before[k] = next[k] - before[k];
      }
      next = before;
    }
    if (differences.size() < MOST_DIFFERENCES) {
      differences.add(next);
    }
  }

  /** Returns the guess; null if there is none of this length. */
  double @Nullable [] next(int length) {
    if (differences.isEmpty() || differences.get(0).length != length) {
      return null;
    }
    double[] guess = new double[length];
    double last = Double.POSITIVE_INFINITY;
    for (double[] difference : differences) {
      double size = Math.sqrt(Vectors.dot(difference, difference));
      if (!(size <= FALLING * last)) {
        break;
      }
      Vectors.addMultiple(guess, 1, difference);
      last = size;
    }
    return guess;
  }
}
