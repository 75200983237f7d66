package org.tauscope.core.figure;

/**
 * An axis. The ticks of a linear one stand at multiples of π where its ends do.
 *
 * @param label what it measures
 * @param from the value at the left or the bottom, or NaN to fit the layers
 * @param to the value at the right or the top, or NaN to fit the layers
 * @param logarithmic whether equal factors take equal room; only positive values are then drawn,
 *     and no raster
 */
public record Axis(Label label, double from, double to, boolean logarithmic) {
  /** A linear axis. */
  public Axis(Label label, double from, double to) {
    this(label, from, to, false);
  }

  /** This axis with a logarithmic scale. */
  public Axis inLogarithms() {
    return new Axis(label, from, to, true);
  }

  /** An axis that fits the layers of its panel. */
  public static Axis of(Label label) {
    return new Axis(label, Double.NaN, Double.NaN);
  }

  /** This axis over another range; an end that is NaN fits the layers. */
  public Axis between(double start, double end) {
    return new Axis(label, start, end, logarithmic);
  }
}
