package org.tauscope.simulation.internal.integration;

/**
 * What an {@link Integrator} integrates: the equations under the branches that are held, or their
 * Filippov mean while the solution slides along a surface.
 */
final class RightHandSide {
  /** Up to so many signals, differences give what the equations' own derivatives leave out. */
  private static final int MOST_DIFFERENCED = 50;

  private final LoopEquations loop;
  private final SlidingMotion sliding;

  RightHandSide(LoopEquations loop, SlidingMotion sliding) {
    this.loop = loop;
    this.sliding = sliding;
  }

  LoopEquations loop() {
    return loop;
  }

  /** Computes the rate of each integrated signal and the value of each algebraic one. */
  void evaluate(double time, double[] values, double[] rates) {
    if (sliding.isActive()) {
      sliding.evaluate(time, values, false, rates);
    } else {
      loop.evaluate(time, values, false, rates);
    }
  }

  /** As {@link PlantArguments#readEach}, for {@link LoopEquations#evaluate} to use at once. */
  boolean readEach(Step step, double[] times, double[][] arguments) {
    return !sliding.isActive() && loop.arguments().readEach(step, times, arguments);
  }

  /**
   * Does what {@link #evaluate} does, but reads the present algebraic signals from {@code values}.
   */
  void evaluateImplicit(double time, double[] values, double[] rates) {
    if (sliding.isActive()) {
      sliding.evaluate(time, values, true, rates);
    } else {
      loop.evaluate(time, values, true, rates);
    }
  }

  /** Returns the derivatives of {@link #evaluateImplicit}. */
  LoopJacobian jacobian(double time, double[] values, ErrorScale scale) {
    LoopJacobian jacobian = loop.jacobian(time, values, true);
    if ((sliding.isActive() || loop.arguments().variables() > 0)
        && loop.signals() <= MOST_DIFFERENCED) {
      jacobian.differentiate(this, time, values, scale);
    }
    return jacobian;
  }
}
