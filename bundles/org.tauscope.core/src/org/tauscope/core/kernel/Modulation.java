package org.tauscope.core.kernel;

/**
 * The delay τ(t) = mean + amplitude · f(frequency · t).
 *
 * @param waveform the function f
 * @param mean the nominal delay
 * @param amplitude the factor of f, of either sign
 * @param frequency angular and positive; infinity stands for the high-frequency limit
 */
public record Modulation(Waveform waveform, double mean, double amplitude, double frequency) {
  /** Returns the delay at a phase, frequency · t; rounding never makes it negative. */
  public double atPhase(double phase) {
    return Math.max(0, mean + amplitude * waveform.value(phase));
  }
}
