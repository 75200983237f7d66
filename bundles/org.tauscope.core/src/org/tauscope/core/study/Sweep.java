package org.tauscope.core.study;

import java.util.List;

/**
 * A parameter's range, ends included, in either direction.
 *
 * @param parameter its name
 * @param from the first value
 * @param to the last value
 * @param points how many evenly spaced values; 0 where the analysis needs no grid
 */
public record Sweep(String parameter, double from, double to, int points) {
  /**
   * Returns the value with this index. Both ends are exact, and a reversed sweep has the same
   * values.
   */
  public double value(int index) {
    int last = points - 1;
    if (index == 0) {
      return from;
    }
    return index == last ? to : (from * (last - index) + to * index) / last;
  }

  /** Returns the smaller end. */
  public double low() {
    return Math.min(from, to);
  }

  /** Returns the greater end. */
  public double high() {
    return Math.max(from, to);
  }

  /** Returns the value at a share of the range, from its low end; both ends are exact. */
  public double at(double share) {
    double value = low() * (1 - share) + high() * share;
    return Math.max(low(), Math.min(high(), value));
  }

  /** Returns the parameters of some ranges. */
  public static List<String> names(List<Sweep> ranges) {
    return ranges.stream().map(Sweep::parameter).toList();
  }

  /** Returns the index of the point nearest to a value; beyond the ends, one that no point has. */
  public long nearest(double value) {
    return Math.round((value - from) / (to - from) * (points - 1));
  }
}
