package org.tauscope.core.result;

/**
 * A range of one parameter over which the system is stable.
 *
 * @param from the lower end
 * @param to the upper end
 */
public record Interval(End from, End to) {
  /** Why an interval ends. */
  public enum Cause {
    /** The leading root reaches the imaginary axis. */
    CROSSING,
    /** The range that was searched ends. */
    RANGE,
    /** The system changes by a jump, with no root on the imaginary axis. */
    JUMP,
    /** There is no such system beyond. */
    INVALID,
    /** The roots beyond could not be confirmed. */
    FAILED
  }

  /**
   * One end.
   *
   * @param value the parameter
   * @param cause why the interval ends there
   * @param omega the frequency of a crossing, not negative; otherwise NaN
   */
  public record End(double value, Cause cause, double omega) {}

  /** Returns whether a value lies inside or at an end. */
  public boolean contains(double value) {
    return from.value() <= value && value <= to.value();
  }
}
