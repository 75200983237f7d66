package org.tauscope.core.system;

import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;

/**
 * One line of the controller. With g the delay's transform, it adds x times gain · coupling ·
 * exp(-s latency) · (g - 1) / (1 - memory · g) · lowpass / (s + lowpass) to x'.
 *
 * @param name the line's name in the spec
 * @param gain the feedback gain
 * @param coupling an n×n matrix
 * @param delay the delay of the reference signal
 * @param latency the loop's latency, not negative
 * @param memory R of extended feedback, |R| &lt; 1 by at least 1e-10
 * @param lowpass the corner rate of a first-order filter on the force; infinity for none
 */
public record DelayLine(
    String name,
    double gain,
    Matrix coupling,
    Delay delay,
    double latency,
    double memory,
    double lowpass) {
  /** Nearer to 1, rounding cannot tell the poles of the feedback from the imaginary axis. */
  private static final double GREATEST_MEMORY = 1 - 1e-10;

  /** Throws {@link InvalidSystemException} for a value outside its range. */
  public DelayLine {
    if (!Double.isFinite(gain)) {
      throw new InvalidSystemException("the gain is not a finite number");
    }
    if (!(latency >= 0 && Double.isFinite(latency))) {
      throw new InvalidSystemException("the latency must be finite and not negative");
    }
    if (!(Math.abs(memory) <= GREATEST_MEMORY)) {
      throw new InvalidSystemException("the memory must lie strictly between -1 and 1");
    }
    if (!(lowpass > 0)) {
      throw new InvalidSystemException("the lowpass rate must be positive");
    }
  }

  /** Returns a line with no latency, memory or filter. */
  public static DelayLine of(double gain, Matrix coupling, Delay delay) {
    return new DelayLine("feedback", gain, coupling, delay, 0, 0, Double.POSITIVE_INFINITY);
  }

  /** Returns whether the force passes a low-pass filter. */
  public boolean isFiltered() {
    return Double.isFinite(lowpass);
  }

  /** Returns the same line with another gain. */
  public DelayLine withGain(double other) {
    return new DelayLine(name, other, coupling, delay, latency, memory, lowpass);
  }

  /** Returns the same line with another coupling. */
  public DelayLine withCoupling(Matrix other) {
    return new DelayLine(name, gain, other, delay, latency, memory, lowpass);
  }

  /** Returns the same line with another delay. */
  public DelayLine withDelay(Delay other) {
    return new DelayLine(name, gain, coupling, other, latency, memory, lowpass);
  }
}
