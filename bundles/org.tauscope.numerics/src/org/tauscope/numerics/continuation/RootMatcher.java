package org.tauscope.numerics.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Says which root of one list is which of another, by their distance in some metric. Immutable.
 *
 * @param <T> a root, an eigenvalue or an exponent
 */
public final class RootMatcher<T> {
  /** The index that stands for no partner. */
  public static final int NONE = -1;

  /** Gives the greatest distance at which two roots, named by their indices, may be one. */
  @FunctionalInterface
  public interface Reach {
    /** Allows every pair. */
    Reach UNLIMITED = (origin, target) -> Double.POSITIVE_INFINITY;

    /** Returns the distance for a root of the first list and one of the second. */
    double between(int origin, int target);
  }

  private record Pair(int origin, int target, double distance) {}

  private final ToDoubleBiFunction<T, T> metric;

  private RootMatcher(ToDoubleBiFunction<T, T> metric) {
    this.metric = metric;
  }

  /** Returns the matcher for a symmetric distance. */
  public static <T> RootMatcher<T> of(ToDoubleBiFunction<T, T> metric) {
    return new RootMatcher<>(metric);
  }

  /** Returns the matcher for the distance |a - b| in the complex plane. */
  public static <T> RootMatcher<T> inPlane(ToDoubleFunction<T> re, ToDoubleFunction<T> im) {
    return modulo(re, im, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the matcher for the least of the distances |a - b + i k frequency| over whole k.
   *
   * @param frequency positive; infinity gives the plane
   */
  public static <T> RootMatcher<T> modulo(
      ToDoubleFunction<T> re, ToDoubleFunction<T> im, double frequency) {
    if (!(frequency > 0)) {
      throw new IllegalArgumentException("the frequency must be positive, but is " + frequency);
    }
    return of(
        (one, other) -> {
          double x = re.applyAsDouble(one) - re.applyAsDouble(other);
          double y = im.applyAsDouble(one) - im.applyAsDouble(other);
          y = 2 * Math.abs(y) > frequency ? Math.IEEEremainder(y, frequency) : y;
          return Math.sqrt(x * x + y * y);
        });
  }

  /** Returns the distance between two roots. */
  public double distance(T one, T other) {
    return metric.applyAsDouble(one, other);
  }

  /** Returns the index of the first of the nearest candidates within reach, or {@link #NONE}. */
  public int nearest(T root, List<T> candidates, double reach) {
    int best = NONE;
    double least = reach;
    for (int i = 0; i < candidates.size(); i++) {
      double distance = distance(root, candidates.get(i));
      if (best == NONE ? distance <= least : distance < least) {
        least = distance;
        best = i;
      }
    }
    return best;
  }

  /** Removes the nearest of some candidates and returns its distance; infinity if there is none. */
  public double takeNearest(T root, List<T> candidates) {
    int nearest = nearest(root, candidates, Double.POSITIVE_INFINITY);
    return nearest == NONE ? Double.POSITIVE_INFINITY : distance(root, candidates.remove(nearest));
  }

  /**
   * Returns the distance from a root to the nearest of others that can be told from it; infinity if
   * there is none.
   *
   * @param resolution for each of the others, the distance up to which it counts as the same root
   */
  public double separation(T root, List<T> others, ToDoubleFunction<T> resolution) {
    double least = Double.POSITIVE_INFINITY;
    for (T other : others) {
      double distance = distance(root, other);
      if (distance > resolution.applyAsDouble(other)) {
        least = Math.min(least, distance);
      }
    }
    return least;
  }

  /**
   * Pairs two lists one to one, nearest pairs first. The pairs are the true ones if each root has
   * moved less than half the way to its nearest neighbour. Takes O(m n log(m n)) operations.
   *
   * @return for each root of {@code to}, the index of its partner in {@code from}, or {@link #NONE}
   */
  public int[] origins(List<T> from, List<T> to, Reach reach) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < from.size(); i++) {
      for (int j = 0; j < to.size(); j++) {
        double distance = distance(from.get(i), to.get(j));
        if (distance <= reach.between(i, j)) {
          pairs.add(new Pair(i, j, distance));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    int[] origins = new int[to.size()];
    Arrays.fill(origins, NONE);
    BitSet taken = new BitSet();
    for (Pair pair : pairs) {
      if (!taken.get(pair.origin) && origins[pair.target] == NONE) {
        taken.set(pair.origin);
        origins[pair.target] = pair.origin;
      }
    }
    return origins;
  }
}
