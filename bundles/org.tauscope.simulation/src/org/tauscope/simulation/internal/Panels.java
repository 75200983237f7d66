package org.tauscope.simulation.internal;

import java.util.Arrays;

/**
 * Cuts the past into stretches that one Gauss rule can integrate: a few steps each, and never
 * across a kink. A distributed delay then reads far fewer values than there are steps in its range.
 */
final class Panels {
  /** The size of a Gauss rule that integrates two neighbouring panels with no kink between them. */
  static final int ORDER = 8;

  private final int stepsPerPanel;
  private final double span;
  private double[] cuts = new double[16];
  private boolean[] kinks = new boolean[16];
  private int size = 1;
  private int steps;

  Panels(double tolerance, double span) {
    // A step turns an oscillation by about 5 tolerance^(1/5) radians, and a panel may hold 2.5.
    stepsPerPanel = (int) Math.min(24, 0.5 / Math.pow(tolerance, 0.2));
    this.span = span;
    kinks[0] = true;
  }

  /** Notes the end of an accepted step. */
  void stepEnded(double time, boolean atKink) {
    steps++;
    if (!atKink && steps < stepsPerPanel) {
      return;
    }
    steps = 0;
    if (size == cuts.length) {
      int forgotten = firstAfter(time - span, 0, size);
      size -= forgotten;
      cuts = Arrays.copyOfRange(cuts, forgotten, forgotten + 2 * size + 16);
      kinks = Arrays.copyOfRange(kinks, forgotten, forgotten + cuts.length);
    }
    cuts[size] = time;
    kinks[size++] = atKink;
  }

  /** Returns the number of cuts; they ascend. */
  int size() {
    return size;
  }

  double cut(int index) {
    return cuts[index];
  }

  boolean isKink(int index) {
    return kinks[index];
  }

  /** Returns the index of the first cut after a time, among those from one index up to another. */
  int firstAfter(double time, int from, int to) {
    int found = Arrays.binarySearch(cuts, from, to, time);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
