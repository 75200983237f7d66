package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import org.tauscope.numerics.polynomial.PiecewisePolynomial;

/**
 * Cuts the past into stretches that one Gauss rule can integrate: a few steps each, and never
 * across a kink. A distributed delay then reads far fewer values than there are steps in its range.
 */
final class QuadratureMesh {
  /** The size of a Gauss rule that integrates two neighbouring panels with no kink between them. */
  static final int ORDER = 8;

  private static final int FEWEST_INITIAL = 16;
  private static final int MOST_INITIAL = 100_000;

  private final int stepsPerPanel;
  private final double span;
  private double[] cuts = new double[16];
  private boolean[] kinks = new boolean[16];
  private int size;
  private int steps;
  private boolean needed;

  QuadratureMesh(double tolerance, double span) {
    // A step turns an oscillation by about 5 tolerance^(1/5) radians, and a panel may hold 2.5.
    stepsPerPanel = (int) Math.min(24, 0.5 / Math.pow(tolerance, 0.2));
    this.span = span;
  }

  /** Cuts all that lies before the first step, if a distributed delay will read it. */
  void begin(InitialSignals before, PiecewisePolynomial pieces, boolean isNeeded) {
    needed = isNeeded;
    if (needed) {
      divide(before);
      add(0, true);
      for (int piece = pieces.first(); piece < pieces.end(); piece++) {
        stepEnded(pieces.start(piece + 1), piece == pieces.end() - 1);
      }
    }
  }

  /** Cuts the initial signals, back to the longest delay, where they switch or turn. */
  private void divide(InitialSignals before) {
    double[] switches = before.switches(-span);
    double time = -span;
    for (int k = 0; k <= switches.length && !before.isConstant(); k++) {
      double end = k < switches.length ? switches[k] : 0;
      while (time < end) {
        double resolved = before.resolvedUntil(time, Math.min(end, time + span / FEWEST_INITIAL));
        time = Math.min(end, Math.max(resolved, time + span / MOST_INITIAL));
        if (time < 0) {
          add(time, time == end);
        }
      }
    }
  }

  /** Notes the end of an accepted step. */
  void stepEnded(double time, boolean atKink) {
    steps++;
    if (!needed || (!atKink && steps < stepsPerPanel)) {
      return;
    }
    add(time, atKink);
  }

  /** Adds a cut after all others. */
  private void add(double time, boolean atKink) {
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
