package org.tauscope.simulation.internal.integration;

/**
 * The span of one step.
 *
 * @param afterBreak whether the equations may jump at its start
 * @param beforeBreak whether they may jump at its end
 */
record Step(double from, double to, boolean afterBreak, boolean beforeBreak) {
  double size() {
    return to - from;
  }

  /** Moves a time a little off a breaking point, so that a jump there is seen from within. */
  double inside(double time) {
    if (!afterBreak && !beforeBreak) {
      return time;
    }
    double margin = Math.min(size() / 4, margin(to, size()));
    return Math.max(
        afterBreak ? from + margin : from, Math.min(beforeBreak ? to - margin : to, time));
  }

  /** Returns the time at a share of the step, kept {@link #inside}. */
  double at(double share) {
    return inside(from + share * (to - from));
  }

  /** Returns how far a breaking point may lie from where it was computed to be. */
  static double margin(double time, double size) {
    return 1e-10 * size + 16 * Math.ulp(time);
  }
}
