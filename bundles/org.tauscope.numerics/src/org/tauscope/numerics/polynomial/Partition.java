package org.tauscope.numerics.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Ascending lists of places on a line. */
public final class Partition {
  private static final double SAME = 1e-12;

  private Partition() {}

  /** Returns both ends and the places between them, ascending, without near repeats. */
  public static double[] between(double from, double to, double... places) {
    double gap = SAME * (to - from);
    double[] sorted = places.clone();
    Arrays.sort(sorted);
    DoubleStream.Builder kept = DoubleStream.builder().add(from);
    double last = from;
    for (double place : sorted) {
      if (place > last + gap && place < to - gap) {
        kept.add(place);
        last = place;
      }
    }
    return kept.add(to).build().toArray();
  }

  /** Returns the places as an array. */
  public static double[] unboxed(List<Double> places) {
    return places.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the index of the last of the ascending places at or before x, or 0 if none is. */
  public static int floor(double[] places, double x) {
    int found = Arrays.binarySearch(places, x);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
