package org.tauscope.core.loop;

import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.system.Matrix;

/**
 * One linear term of a loop. It adds gain · matrix(t) · source(t - latency - delay) to the equation
 * of the target group: to its rate if it is integrated, and to its value if it is algebraic.
 * Immutable.
 */
public final class Link {
  /** Stands for the loop's inputs as a source, and for its outputs as a target. */
  public static final int PORT = -1;

  /** What {@link #line()} returns for a link of the plant. */
  public static final int PLANT = -1;

  static final Delay NO_DELAY = Delay.fixed(0);

  private final int target;
  private final int source;
  private final double gain;
  private final Matrix matrix;
  private final @Nullable Coefficient coefficient;
  private final Delay delay;
  private final double latency;
  private final int line;

  Link(
      int target,
      int source,
      double gain,
      Matrix matrix,
      @Nullable Coefficient coefficient,
      Delay delay,
      double latency,
      int line) {
    this.target = target;
    this.source = source;
    this.gain = gain;
    this.matrix = matrix;
    this.coefficient = coefficient;
    this.delay = delay;
    this.latency = latency;
    this.line = line;
  }

  /** Returns the link that adds a matrix times the present value of one group to another. */
  public static Link of(int target, int source, Matrix matrix) {
    return new Link(target, source, 1, matrix, null, NO_DELAY, 0, PLANT);
  }

  /** Returns the same with a matrix that is periodic in time. */
  public static Link of(int target, int source, Coefficient coefficient) {
    return new Link(target, source, 1, coefficient.at(0), coefficient, NO_DELAY, 0, PLANT);
  }

  /** Returns this link with another delay. */
  public Link through(Delay other) {
    return new Link(target, source, gain, matrix, coefficient, other, latency, line);
  }

  Link withMatrix(Matrix other) {
    return new Link(target, source, gain, other, null, delay, latency, line);
  }

  /** Returns this link with its gain multiplied by a factor. */
  public Link times(double factor) {
    return new Link(target, source, factor * gain, matrix, coefficient, delay, latency, line);
  }

  /** Returns the index of the group whose equation it enters, or {@link #PORT}. */
  public int target() {
    return target;
  }

  /** Returns the index of the group that it reads, or {@link #PORT}. */
  public int source() {
    return source;
  }

  /** Returns the factor of the matrix. It is kept apart so that a sweep leaves the matrix alone. */
  public double gain() {
    return gain;
  }

  /** Returns the matrix without the gain; at time 0 if there is a {@link #coefficient()}. */
  public Matrix matrix() {
    return matrix;
  }

  /** Returns the matrix without the gain at a time. */
  public Matrix matrix(double time) {
    return coefficient == null ? matrix : coefficient.at(time);
  }

  /** Returns the matrix as a function of time, or null if it is constant. */
  public @Nullable Coefficient coefficient() {
    return coefficient;
  }

  /** Returns whether the matrix is always the identity. */
  public boolean isScalar() {
    return coefficient == null && matrix.isIdentity();
  }

  /** Returns the delay; a fixed one of 0 if there is none. A moving one is taken at the time t. */
  public Delay delay() {
    return delay;
  }

  /** Returns the constant that is added to the delay. */
  public double latency() {
    return latency;
  }

  /** Returns whether it reads the present value of its source. */
  public boolean isInstantaneous() {
    return latency == 0 && delay.width() == 0 && delay.shortest() == 0;
  }

  /** Returns the index of the controller's line that it stems from, or {@link #PLANT}. */
  public int line() {
    return line;
  }

  @Override
  public String toString() {
    return target + " += " + gain + " " + matrix + " " + source + ", " + delay + " + " + latency;
  }
}
