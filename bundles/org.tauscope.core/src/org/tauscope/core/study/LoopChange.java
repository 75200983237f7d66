package org.tauscope.core.study;

/** What the expressions of a model allow between two values of its parameters. Immutable. */
public final class LoopChange {
  private final double turn;
  private final boolean nearLimit;

  private LoopChange(double turn, boolean nearLimit) {
    this.turn = turn;
    this.nearLimit = nearLimit;
  }

  /** Returns the change with this {@link #turn()}, which may be {@link #isNearLimit()}. */
  public static LoopChange of(double turn, boolean nearLimit) {
    if (!(turn >= 0)) {
      throw new IllegalArgumentException("the turn must not be negative, but is " + turn);
    }
    return new LoopChange(turn, nearLimit);
  }

  /**
   * Returns a bound of √(max |f‴| / max |f′|) over the numbers f that the loop is made of, on a way
   * of length 1. For a sine it is the angle passed, and for a spike about the way over its width.
   * It is infinite at a switch or a singularity. If it is θ, no f departs from the parabola through
   * its ends and its middle by more than θ² max |f′| / 120.
   */
  public double turn() {
    return turn;
  }

  /**
   * Returns whether a number that not every value suits, such as a delay, may pass zero or have an
   * extreme on the way. The loop may then exist, or not exist, on a stretch that no sample shows.
   */
  public boolean isNearLimit() {
    return nearLimit;
  }
}
