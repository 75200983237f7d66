package org.tauscope.simulation.internal;

import java.math.BigDecimal;

/** The state, the force and optionally the reference signal on an even grid of times. */
final class Samples {
  private final int states;
  private final int width;
  private final int rows;
  private final boolean withReference;
  private final double until;
  private final BigDecimal step;
  private final double[] values;
  private int size;
  private double due;

  /** The grid runs from 0 in steps, and its last time is {@code until}. */
  Samples(int states, double until, double step, boolean withReference) {
    this.states = states;
    this.until = until;
    // In decimal, three steps of 0.1 are 0.3.
    this.step = BigDecimal.valueOf(step);
    this.withReference = withReference;
    width = withReference ? 2 + 3 * states : 1 + 2 * states;
    rows = (int) rows(until, step);
    values = new double[rows * width];
  }

  /** Returns how many rows such a grid has. */
  static double rows(double until, double step) {
    return Math.max(1, Math.ceil(until / step - 1e-7)) + 1;
  }

  /** Records the times that fall within the step just taken; its end only if it is the last. */
  void record(double end, Stepper stepper, ClosedLoop loop) {
    while (size < rows && (due < end || end == until)) {
      double[] signals = stepper.sample(due, new double[loop.signals()]);
      int at = size * width;
      values[at] = due;
      System.arraycopy(signals, 0, values, at + 1, states);
      System.arraycopy(loop.force(), 0, values, at + 1 + states, states);
      if (withReference) {
        System.arraycopy(loop.reference(), 0, values, at + 1 + 2 * states, states);
        values[at + width - 1] = loop.companion();
      }
      size++;
      due = size == rows - 1 ? until : step.multiply(BigDecimal.valueOf(size)).doubleValue();
    }
  }

  int size() {
    return size;
  }

  double time(int row) {
    return values[row * width];
  }

  double state(int row, int state) {
    return values[row * width + 1 + state];
  }

  double force(int row, int state) {
    return values[row * width + 1 + states + state];
  }

  /** Returns what a phase portrait draws a single state against. */
  double companion(int row) {
    return values[(row + 1) * width - 1];
  }

  double reference(int row, int state) {
    return values[row * width + 1 + 2 * states + state];
  }
}
