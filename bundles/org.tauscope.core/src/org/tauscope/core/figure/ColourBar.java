package org.tauscope.core.figure;

/**
 * The perceptually uniform scale on which rasters are shaded.
 *
 * @param label what the shade measures
 * @param low the value of the darkest shade, which lower values get too
 * @param high the value of the lightest shade, which higher values get too
 */
public record ColourBar(Label label, double low, double high) {
  /** Refuses an empty or unbounded range. */
  public ColourBar {
    if (!(low < high && Double.isFinite(high - low))) {
      throw new IllegalArgumentException("No colour scale runs from " + low + " to " + high);
    }
  }
}
