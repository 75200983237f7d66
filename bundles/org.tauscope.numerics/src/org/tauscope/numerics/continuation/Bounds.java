package org.tauscope.numerics.continuation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A box in which a curve is followed. Immutable. */
public final class Bounds {
  /** No bounds at all. */
  public static final Bounds NONE = new Bounds(List.of(), 0);

  private record Range(int coordinate, double low, double high) {}

  /** Where a straight way leaves the box: at which share of it, and through which face. */
  record Exit(double share, int coordinate, double value, int sense) {}

  private final List<Range> ranges;
  private final double tolerance;

  private Bounds(List<Range> ranges, double tolerance) {
    this.ranges = ranges;
    this.tolerance = tolerance;
  }

  /** Returns these bounds with one more coordinate kept in a range. */
  public Bounds and(int coordinate, double low, double high) {
    Range range = new Range(coordinate, low, high);
    return new Bounds(Stream.concat(ranges.stream(), Stream.of(range)).toList(), tolerance);
  }

  /** Returns these bounds for a curve that may run along one, off it by so much rounding. */
  public Bounds withTolerance(double distance) {
    return new Bounds(ranges, distance);
  }

  double tolerance() {
    return tolerance;
  }

  /** Returns where the way from a point inside leaves the box; null if it ends inside. */
  @Nullable Exit exit(double[] from, double[] to) {
    Exit first = null;
    for (Range range : ranges) {
      int k = range.coordinate;
      int sense = to[k] > range.high + tolerance ? 1 : to[k] < range.low - tolerance ? -1 : 0;
      if (sense != 0) {
        double value = sense > 0 ? range.high : range.low;
        double share = (value - from[k]) / (to[k] - from[k]);
        if (first == null || share < first.share) {
          first = new Exit(share, k, value, sense);
        }
      }
    }
    return first;
  }
}
