package org.tauscope.simulation.internal.integration;

/** Hears of each accepted step. */
@FunctionalInterface
public interface StepObserver {
  /** Takes in a step, which is valid only during this call. */
  void taken(StepView step);
}
