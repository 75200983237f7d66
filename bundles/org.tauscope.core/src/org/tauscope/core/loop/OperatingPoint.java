package org.tauscope.core.loop;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A solution at which a loop is linearised. Immutable and thread-safe. */
public final class OperatingPoint {
  /** What kind of solution it is. Later releases may add constants. */
  public enum Kind {
    /** The zero solution of a system that was given as matrices. */
    ORIGIN,
    /** A state at rest. */
    EQUILIBRIUM,
    /** A periodic solution. */
    ORBIT
  }

  private static final OperatingPoint ORIGIN =
      new OperatingPoint(Kind.ORIGIN, List.of(), null, Double.POSITIVE_INFINITY, 0);

  private final Kind kind;
  private final List<Double> state;
  private final @Nullable DoubleFunction<double[]> profile;
  private final double period;
  private final int trivialModes;

  private OperatingPoint(
      Kind kind,
      List<Double> state,
      @Nullable DoubleFunction<double[]> profile,
      double period,
      int trivialModes) {
    this.kind = kind;
    this.state = List.copyOf(state);
    this.profile = profile;
    this.period = period;
    this.trivialModes = trivialModes;
  }

  /** Returns the zero solution of a linear system of any size. */
  public static OperatingPoint origin() {
    return ORIGIN;
  }

  /** Returns the equilibrium with these values of the states. */
  public static OperatingPoint equilibrium(List<Double> state) {
    return new OperatingPoint(Kind.EQUILIBRIUM, state, null, Double.POSITIVE_INFINITY, 0);
  }

  /**
   * Returns a periodic solution. That of an unforced system has one trivial mode, the shift along
   * it, which {@link #withTrivialModes} declares.
   *
   * @param profile gives the states at a time from 0 to the period; a pure function
   */
  public static OperatingPoint orbit(double period, DoubleFunction<double[]> profile) {
    if (!(period > 0 && Double.isFinite(period))) {
      throw new IllegalArgumentException("an orbit needs a positive period, not " + period);
    }
    return new OperatingPoint(Kind.ORBIT, boxed(profile.apply(0)), profile, period, 0);
  }

  /** Returns this solution with so many roots at zero by a symmetry or a conservation law. */
  public OperatingPoint withTrivialModes(int count) {
    if (count < 0) {
      throw new IllegalArgumentException(count + " trivial modes");
    }
    return new OperatingPoint(kind, state, profile, period, count);
  }

  /** Returns what kind of solution it is. */
  public Kind kind() {
    return kind;
  }

  /** Returns the states at time 0; empty for the {@link #origin()}. */
  public List<Double> state() {
    return state;
  }

  /** Returns the states at any time; empty for the {@link #origin()}. */
  public List<Double> state(double time) {
    return profile == null
        ? state
        : boxed(profile.apply(time - period * Math.floor(time / period)));
  }

  /** Returns the period; infinity at rest. */
  public double period() {
    return period;
  }

  /** Returns how many roots lie at zero and say nothing about stability. */
  public int trivialModes() {
    return trivialModes;
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
