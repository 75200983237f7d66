package org.tauscope.simulation.internal;

import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Cuts the past into stretches that one Gauss rule can integrate: a few steps each, and never
 * across a kink. A distributed delay then reads far fewer values than there are steps in its range.
 */
final class Panels {
  /** The size of the Gauss rule on a panel. */
  static final int ORDER = 8;

  private final NavigableSet<Double> cuts = new TreeSet<>();
  private final int stepsPerPanel;
  private final double span;
  private int steps;

  Panels(double tolerance, double span) {
    // A step turns an oscillation by about 5 tolerance^(1/5) radians, and a panel may hold 2.5.
    stepsPerPanel = (int) Math.min(24, 0.5 / Math.pow(tolerance, 0.2));
    this.span = span;
    cuts.add(0.0);
  }

  /** Notes the end of an accepted step. */
  void stepEnded(double time, boolean atKink) {
    steps++;
    if (atKink || steps >= stepsPerPanel) {
      steps = 0;
      cuts.add(time);
      // The cut before the last may still lie within the step whose output is yet to be sampled.
      Double previous = cuts.lower(time);
      cuts.headSet((previous == null ? time : previous) - span).clear();
    }
  }

  /** Returns the cuts between two times, ascending. */
  Iterable<Double> between(double from, double to) {
    return cuts.subSet(from, false, to, false);
  }
}
