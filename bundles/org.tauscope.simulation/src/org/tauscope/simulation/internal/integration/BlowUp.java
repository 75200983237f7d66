package org.tauscope.simulation.internal.integration;

/**
 * Tells whether a solution on which the steps have shrunk to nothing becomes infinite. It may do so
 * too slowly to show, as that of x' = exp(x) does, which gains the same for each decade by which
 * the steps shrink. One that has a limit gains less and less.
 */
final class BlowUp {
  private static final double HUGE = 1e5;
  private static final double DECADES = 1e4;

  private double early = Double.NaN;
  private double middle = Double.NaN;

  /** Notes the growth of the states after a step so many times as long as the shortest. */
  void note(double relativeStep, double growth) {
    early = relativeStep > DECADES * DECADES ? growth : early;
    middle = relativeStep > DECADES ? growth : middle;
  }

  /** Returns whether it is infinite, given the growth at the shortest step. */
  boolean isInfinite(double growth) {
    return growth > HUGE || (middle > 1.01 * early && growth - middle > 0.6 * (middle - early));
  }
}
