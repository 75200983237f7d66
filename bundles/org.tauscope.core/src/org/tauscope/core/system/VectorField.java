package org.tauscope.core.system;

/** The right-hand side of a plant, without its controller. One thread uses an instance. */
@FunctionalInterface
public interface VectorField {
  /**
   * Computes x'(t) into {@code rate}.
   *
   * @param state x(t)
   * @param delayed for each of {@link Dynamics#delays()}, the whole state seen through that delay
   */
  void evaluate(double time, double[] state, double[][] delayed, double[] rate);
}
