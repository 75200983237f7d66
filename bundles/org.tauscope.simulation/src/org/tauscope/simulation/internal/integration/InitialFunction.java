package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Switching;
import org.tauscope.numerics.polynomial.Partition;

/** The states before time 0: constants, or equations of the time alone. For one thread. */
public final class InitialFunction {
  private static final double[] NO_ARGUMENTS = {};

  private final double[] atZero;
  private final @Nullable Equations course;

  private InitialFunction(double[] atZero, @Nullable Equations course) {
    this.atZero = atZero;
    this.course = course;
  }

  /** Returns a constant past. */
  public static InitialFunction constant(List<Double> states) {
    return new InitialFunction(Partition.unboxed(states), null);
  }

  /** Returns the past that equations without arguments give as their values. */
  public static InitialFunction of(Equations course) {
    double[] atZero = new double[course.states().size()];
    course.evaluate(0, NO_ARGUMENTS, atZero);
    return new InitialFunction(atZero, Double.isInfinite(course.period()) ? null : course);
  }

  /** Returns this past with further states, up to a number, that are zero. */
  public InitialFunction padded(int states) {
    return new InitialFunction(Arrays.copyOf(atZero, states), course);
  }

  /** Returns the states that it gives at time 0. */
  public List<Double> atZero() {
    return Arrays.stream(atZero).boxed().toList();
  }

  /** Returns whether the time does not enter. */
  public boolean isConstant() {
    return course == null;
  }

  /** Writes the states at a time to the start of an array. */
  public void evaluate(double time, double[] states) {
    System.arraycopy(atZero, 0, states, 0, atZero.length);
    if (course != null) {
      course.evaluate(time, NO_ARGUMENTS, states);
    }
  }

  Optional<Switching> switching() {
    return course == null ? Optional.empty() : course.switching();
  }
}
