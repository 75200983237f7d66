package org.tauscope.solvers.reference;

import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.system.Matrix;

/**
 * A delayed term or a line, as the reference methods see it; a term has gain 1 and nothing else.
 */
public record Summand(
    boolean isLine,
    double gain,
    Matrix matrix,
    Lag lag,
    double latency,
    double memory,
    double lowpass) {
  /** No filter. */
  public static final double OPEN = Double.POSITIVE_INFINITY;

  /** Returns a delayed term. */
  public static Summand term(Matrix matrix, Lag lag) {
    return new Summand(false, 1, matrix, lag, 0, 0, OPEN);
  }

  /** Returns a line without memory or filter. */
  public static Summand line(double gain, Matrix coupling, Lag lag, double latency) {
    return new Summand(true, gain, coupling, lag, latency, 0, OPEN);
  }

  /** Returns this link with another matrix. */
  public Summand with(Matrix other) {
    return new Summand(isLine, gain, other, lag, latency, memory, lowpass);
  }

  /** Returns this line with another gain and delay. */
  public Summand with(double otherGain, Lag otherLag) {
    return new Summand(isLine, otherGain, matrix, otherLag, latency, memory, lowpass);
  }

  Complex transfer(Complex s) {
    Complex g = lag.transform(s);
    if (!isLine) {
      return g;
    }
    Complex h =
        g.subtract(1)
            .divide(g.multiply(-memory).add(1))
            .multiply(s.multiply(-latency).exp())
            .multiply(gain);
    return lowpass == OPEN ? h : h.multiply(lowpass).divide(s.add(lowpass));
  }
}
