package org.tauscope.simulation.internal.integration;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Switching;

/**
 * What the plant does by the clock: its switches in time, and the pulses that steps must resolve.
 */
final class TimeSwitches {
  /** How many steps ahead the equations are bounded at once. */
  private static final double LOOK_AHEAD = 8;

  private final @Nullable Switching switching;
  private final Switches switches;
  private final boolean any;
  private final boolean timed;
  private final double until;
  private double next;
  private double resolved = Double.NEGATIVE_INFINITY;

  TimeSwitches(Equations plant, Switches switches, double until) {
    Switching own = plant.switching().orElse(null);
    switching = own;
    timed = !Double.isInfinite(plant.period());
    this.switches = switches;
    this.until = until;
    any = own != null && IntStream.range(0, own.surfaces()).anyMatch(own::isInTime);
    next = any ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** Returns the time of the next switch, or infinity. */
  double next() {
    return next;
  }

  /** Holds the branches after a time, if it is that of a switch, and returns whether it is. */
  boolean reach(double time) {
    double beyond = time + 16 * Math.ulp(Math.max(time, 1e-3 * until));
    if (switching == null || !any || next > beyond) {
      return false;
    }
    next = beyond < until ? switching.nextSwitch(beyond, until) : Double.POSITIVE_INFINITY;
    next = next < until - 16 * Math.ulp(until) ? next : Double.POSITIVE_INFINITY;
    // Off the middle, where a symmetric σ is likely to touch zero.
    switches.holdInTime(time + 0.382 * (Math.min(next, until) - time));
    resolved = Double.NEGATIVE_INFINITY;
    return true;
  }

  /** Returns how long a step from a time may be, at most {@code wanted}, to pass over no pulse. */
  double longestStep(double time, double wanted) {
    if (switching == null || !timed) {
      return wanted;
    }
    if (time + wanted > resolved) {
      double margin = Step.margin(time, wanted);
      double from = time + margin;
      double to = Math.min(Math.min(next, until) - margin, time + LOOK_AHEAD * wanted);
      double end = from < to ? switching.resolvedUntil(from, to) : to;
      resolved = end < to ? Math.max(end, time + 1e-13 * until) : to + 2 * margin;
    }
    return Math.min(wanted, resolved - time);
  }
}
