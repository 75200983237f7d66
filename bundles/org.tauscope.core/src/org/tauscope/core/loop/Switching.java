package org.tauscope.core.loop;

import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;

/**
 * The surfaces on which some {@link Equations} jump or have a kink, and bounds of what they do
 * between samples. It belongs to those equations and their thread.
 *
 * <p>Each surface has a function σ(t, u), and a branch that follows from it: the sign of σ, as -1,
 * 0 or 1, or for {@code floor} and {@code mod} the whole part of σ. While branches are held, the
 * equations' values, outputs, variable delays and derivatives, and σ itself, go on smoothly beyond
 * the surfaces. An integrator holds them for a step, and locates where one should have changed.
 */
public interface Switching {
  /**
   * Returns the number of surfaces. The σ of each depends on the branches of earlier ones alone.
   */
  int surfaces();

  /** Returns whether a surface depends on the time alone. */
  boolean isInTime(int surface);

  /** Returns whether a surface's branch is the whole part of σ, and not its sign. */
  boolean isStaircase(int surface);

  /** Returns whether the equations may jump on a surface, and not only have a kink. */
  boolean jumps(int surface);

  /** Computes σ of each surface. */
  void evaluate(double time, double[] arguments, double[] sigma);

  /** Computes the branch that each surface takes at a point, whatever is held. */
  void branches(double time, double[] arguments, double[] branches);

  /** Holds these branches from now on, or none for null. The array is copied. */
  void hold(double @Nullable [] branches);

  /**
   * Returns the first time in (from, to] at which a surface in time changes its branch, to within
   * rounding, or infinity. None is missed, however short a pulse is. The result is the first number
   * beyond the switch that was found, so it can be passed as the next {@code from}; take the
   * branches of a span from its inside, not from its ends.
   *
   * @throws InvalidSystemException if the switches cannot be told apart
   */
  double nextSwitch(double from, double to);

  /**
   * Returns the end of a span that starts at {@code from} and hides no smooth pulse in time: with
   * its length h, h⁴ |g⁗| is at most 16 times the size of g there, for each part g of the equations
   * that depends on the time alone, or g is negligible there.
   *
   * @param to the furthest end wanted, with no switch before it
   */
  double resolvedUntil(double from, double to);

  /**
   * Encloses the values of the equations, and after them each σ, over a span of time and a box of
   * arguments, with the branches that are held. An end is infinite where no bound is known.
   */
  void enclose(
      double from,
      double to,
      double[] lowArguments,
      double[] highArguments,
      double[] low,
      double[] high);

  /**
   * Returns the number of sharp parts: the expressions of a state, such as an exponential or a
   * quotient, that can form a smooth pulse or front too narrow for samples to see.
   */
  default int sharpParts() {
    return 0;
  }

  /** Computes each sharp part, with the branches that were last held. */
  default void evaluateSharpParts(double time, double[] arguments, double[] values) {}

  /** As {@link #enclose}, for the sharp parts with the branches that were last held. */
  default void encloseSharpParts(
      double from,
      double to,
      double[] lowArguments,
      double[] highArguments,
      double[] low,
      double[] high) {}
}
