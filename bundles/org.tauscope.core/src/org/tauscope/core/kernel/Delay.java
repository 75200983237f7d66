package org.tauscope.core.kernel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;

/**
 * A fixed, distributed or modulated delay: θ = shortest + width · u, with u drawn from a {@link
 * Distribution}. For a modulated delay that is its high-frequency limit. Never negative. Immutable.
 */
public final class Delay {
  /** A shortest delay this far below zero, relative to the longest, is rounding. */
  private static final double ROUNDING = 1e-12;

  private final double shortest;
  private final double width;
  private final Distribution distribution;
  private final @Nullable Modulation modulation;

  private Delay(
      double shortest, double width, Distribution distribution, @Nullable Modulation modulation) {
    if (!Double.isFinite(shortest) || !Double.isFinite(width)) {
      throw new InvalidSystemException("the delay is not a finite number");
    }
    this.shortest = Math.max(0, shortest);
    this.width = width;
    this.distribution = width == 0 ? PointMass.INSTANCE : distribution;
    this.modulation = modulation;
  }

  /**
   * Returns a constant delay.
   *
   * @throws InvalidSystemException if it is negative or not finite
   */
  public static Delay fixed(double delay) {
    if (delay < 0) {
      throw new InvalidSystemException("the delay " + Numbers.brief(delay) + " is negative");
    }
    return new Delay(delay, 0, PointMass.INSTANCE, null);
  }

  /**
   * Returns the delay shortest + width · u.
   *
   * @throws InvalidSystemException if it can be negative or the width is
   */
  public static Delay distributed(Distribution distribution, double shortest, double width) {
    if (width < 0) {
      throw new InvalidSystemException("the delay's range ends before it starts");
    }
    if (shortest < -ROUNDING * width) {
      throw new InvalidSystemException(
          "the delay would be negative: its range starts at " + Numbers.brief(shortest));
    }
    return new Delay(shortest, width, distribution, null);
  }

  /**
   * Returns the delay mean + amplitude · f(frequency · t).
   *
   * @param frequency angular; infinity gives the high-frequency limit
   * @throws InvalidSystemException if the delay can be negative or the frequency is not positive
   */
  public static Delay modulated(
      Waveform waveform, double mean, double amplitude, double frequency) {
    if (!(frequency > 0)) {
      throw new InvalidSystemException(
          "the frequency must be positive or inf, not " + Numbers.brief(frequency));
    }
    boolean upright = amplitude >= 0;
    double shortest = mean + amplitude * (upright ? waveform.minimum() : waveform.maximum());
    double width = Math.abs(amplitude) * (waveform.maximum() - waveform.minimum());
    if (shortest < -ROUNDING * width) {
      throw new InvalidSystemException(
          "the delay would be negative: the amplitude is too large for the mean");
    }
    Distribution shape = waveform.distribution();
    return new Delay(
        shortest,
        width,
        upright ? shape : shape.mirrored(),
        new Modulation(waveform, mean, amplitude, frequency));
  }

  /** Returns the least value of the delay. */
  public double shortest() {
    return shortest;
  }

  /** Returns the factor that stretches the distribution; 0 for a fixed delay. */
  public double width() {
    return width;
  }

  /** Returns the greatest value of the delay; infinity if its distribution has no end. */
  public double longest() {
    return shortest + width * distribution.end();
  }

  /** Returns the mean of the delay, -g'(0). */
  public double mean() {
    Transform atZero = new Transform();
    transform(0, 0, atZero);
    return -atZero.slopeRe();
  }

  /** Returns the distribution of u. */
  public Distribution distribution() {
    return distribution;
  }

  /** Returns how the delay moves in time, or null if it is fixed or distributed. */
  public @Nullable Modulation modulation() {
    return modulation;
  }

  /** Returns whether the delay really changes in time, at a finite frequency. */
  public boolean isTimeVarying() {
    return modulation != null && width > 0 && Double.isFinite(modulation.frequency());
  }

  /** Returns this delay modulated infinitely fast; itself if it does not change in time. */
  public Delay highFrequencyLimit() {
    if (modulation == null || !isTimeVarying()) {
      return this;
    }
    return modulated(
        modulation.waveform(), modulation.mean(), modulation.amplitude(), Double.POSITIVE_INFINITY);
  }

  /**
   * Computes the Laplace transform g(s) = exp(-s shortest) G(s width) of the delay's distribution
   * and g'(s) at s = re + i im. Both factors grow to the left and shrink to the right, so neither
   * overflows unless g does.
   */
  public void transform(double re, double im, Transform out) {
    if (width == 0) {
      out.set(1, 0, 0, 0);
    } else {
      distribution.transform(re * width, im * width, out);
      out.set(out.re(), out.im(), out.slopeRe() * width, out.slopeIm() * width);
    }
    out.delayBy(shortest, re, im);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Delay that
        && shortest == that.shortest
        && width == that.width
        && distribution.equals(that.distribution)
        && Objects.equals(modulation, that.modulation);
  }

  @Override
  public int hashCode() {
    return Objects.hash(shortest, width + 0.0, distribution, modulation);
  }

  @Override
  public String toString() {
    return width == 0 ? "delay " + shortest : "delay from " + shortest + " to " + longest();
  }
}
