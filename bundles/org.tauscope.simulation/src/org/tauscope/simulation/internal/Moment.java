package org.tauscope.simulation.internal;

/** An instant of a simulation, with the past that it can see. */
record Moment(double time, boolean isControlled, History history, Panels panels) {
  double[] read(Tap tap) {
    return tap.read(time, history, panels);
  }
}
