package org.tauscope.core.study;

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
}
