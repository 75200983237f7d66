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

  /** Returns this link with its delay and latency multiplied by a factor. */
  Summand stretched(double factor) {
    return new Summand(isLine, gain, matrix, lag.times(factor), latency * factor, memory, lowpass);
  }

  Summand withLowpass(double rate) {
    return new Summand(isLine, gain, matrix, lag, latency, memory, rate);
  }

  /** Returns the factor h(s) of the matrix. */
  Complex transfer(Complex s) {
    Complex h = unfiltered(s, lag.transform(s));
    return lowpass == OPEN ? h : h.multiply(lowpass).divide(s.add(lowpass));
  }

  /** Returns h without the filter, given the delay's transform g. */
  Complex unfiltered(Complex s, Complex g) {
    Complex h = isLine ? g.subtract(1).multiply(gain) : g;
    h = memory == 0 ? h : h.divide(loop(g));
    return latency == 0 ? h : h.multiply(Lag.delayed(s, latency));
  }

  /** Bounds h right of a corner and above it; infinity unless the corner is right of all poles. */
  double bound(Complex corner) {
    double g = lag.bound(corner);
    return isLine ? strength(corner) * (g + 1) / Math.max(0, 1 - Math.abs(memory) * g) : g;
  }

  /** Bounds the part of h that depends on s in the same way. */
  double swing(Complex corner) {
    if (!isLine || latency > 0) {
      return bound(corner);
    }
    double g = lag.bound(corner);
    return Math.abs(gain) * (1 - memory) * g / Math.max(0, 1 - Math.abs(memory) * g);
  }

  /** Returns about how fast h turns at a point. A pole can hide a root that lies beside it. */
  double pace(Complex s, Complex g) {
    double byPoles = memory == 0 ? 0 : 2 * Math.abs(memory) * lag.bound(s) / loop(g).abs();
    return latency + lag.pace(s) * (1 + byPoles);
  }

  /** Returns the error of h, in roundings of 1. */
  double roundings(Complex s, Complex g) {
    double distance = Math.abs(s.getReal()) + Math.abs(s.getImaginary());
    double size = lag.bound(s);
    double error = size * (2 + distance * lag.pace(s) + (lag.isGamma() ? lag.spread() : 0));
    if (!isLine) {
      return error;
    }
    double inverse = memory == 0 ? 1 : 1 / loop(g).abs();
    return strength(s) * inverse * (error * inverse + (size + 1) * (1 + distance * latency));
  }

  private double strength(Complex s) {
    return Math.abs(gain) * (latency == 0 ? 1 : Math.exp(-s.getReal() * latency));
  }

  private Complex loop(Complex g) {
    return g.multiply(-memory).add(1);
  }
}
