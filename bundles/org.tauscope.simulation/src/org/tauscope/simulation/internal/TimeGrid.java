package org.tauscope.simulation.internal;

import java.math.BigDecimal;
import org.tauscope.simulation.internal.integration.StepObserver;
import org.tauscope.simulation.internal.integration.StepView;

/** Fills samples on an even grid of times, which runs from 0 and ends at {@code until}. */
final class TimeGrid implements StepObserver {
  private final Samples samples;
  private final double until;
  private final BigDecimal step;
  private final int rows;
  private double due;

  TimeGrid(Samples samples, double until, double step) {
    this.samples = samples;
    this.until = until;
    // In decimal, three steps of 0.1 are 0.3.
    this.step = BigDecimal.valueOf(step);
    rows = (int) rows(until, step);
  }

  /** Returns how many rows such a grid has. */
  static double rows(double until, double step) {
    return Math.max(1, Math.ceil(until / step - 1e-7)) + 1;
  }

  /** Records the times that fall within the step; its end only if it is the last. */
  @Override
  public void taken(StepView taken) {
    while (samples.size() < rows && (due < taken.to() || taken.to() == until)) {
      samples.add(taken, due);
      due =
          samples.size() == rows - 1
              ? until
              : step.multiply(BigDecimal.valueOf(samples.size())).doubleValue();
    }
  }
}
