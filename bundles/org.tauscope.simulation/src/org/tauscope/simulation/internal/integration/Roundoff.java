package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tauscope.core.loop.Equations;

/**
 * Keeps the steps from chasing the rounding in the equations. That matters where they cancel large
 * terms, as exp(x) - 1 does once x has decayed far.
 */
final class Roundoff {
  /** An error estimate is this much greater than the noise in the rates that it is made from. */
  private static final double MARGIN = 30;

  /** Steps that noise has shortened are to grow by this much. */
  private static final double GROWTH = 100;

  private Roundoff() {}

  /**
   * Returns for each state the error that rounding alone can cause in steps like one at a point.
   */
  static double[] of(
      LoopEquations loop, ErrorScale scale, double time, double[] values, double step) {
    Equations plant = loop.plant();
    double[] arguments = loop.arguments().at(time, values);
    double[] noise = new double[loop.signals()];
    plant.roundoff(time, arguments, noise);
    double[] errors = new double[loop.states()];
    Arrays.setAll(errors, i -> MARGIN * noise[i] * GROWTH * step);
    if (IntStream.range(0, errors.length).anyMatch(i -> errors[i] > scale.allowed(i, 0))) {
      // A state forgets the noise within its own time scale, which a stiff step far exceeds.
      double[] response = new double[loop.signals()];
      for (LoopJacobian.Entry entry : loop.jacobian(time, values, true).entries()) {
        response[entry.row()] += entry.column() == entry.row() ? Math.abs(entry.value()) : 0;
      }
      Arrays.setAll(errors, i -> errors[i] / Math.max(1, response[i] * GROWTH * step));
    }
    return errors;
  }
}
