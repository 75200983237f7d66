package org.tauscope.simulation.internal.integration;

/**
 * A one-step method with a continuous extension. It leaves each step that it tries in the {@link
 * History} as a draft; the {@link Integration} chooses the steps and accepts them.
 */
interface Integrator {
  /** Returns its name in results. */
  String name();

  /** Returns the power of the step size with which its error estimate falls. */
  int errorOrder();

  /**
   * Tries a step. There is a draft afterwards if the error is at most 1.
   *
   * @param values the signals at its start; the algebraic ones are only a guess
   * @return its error over the allowed one; infinite if an iteration fails, NaN if a rate is
   */
  double attempt(Step step, double[] values);

  /** Returns the signals at the end of the step that was tried last. */
  double[] next();

  /** Notes that the whole of that step was accepted. */
  void accepted();

  /** Drops all that it carries from one step to the next. */
  void restart();

  /** Returns whether the last step suggests that the other kind of method would do better. */
  boolean isIllSuited();
}
