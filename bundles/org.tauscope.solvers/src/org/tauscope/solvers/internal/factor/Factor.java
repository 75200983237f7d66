package org.tauscope.solvers.internal.factor;

import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Transform;
import org.tauscope.numerics.Budget;

/**
 * One factor f(s) of det(sI - A - Σ h_k(s) M_k). Its matrices are fixed; the channels h_k are
 * loaded for each system. One thread uses it.
 */
public abstract class Factor {
  /** What a count returns when its line passes too close to a root. */
  public static final int UNDECIDED = -1;

  /** The relative error of a short chain of floating-point operations. */
  static final double ROUNDING = 4 * Math.ulp(1.0);

  private static final double RANGE = 1e100;
  private static final double FAST = 300;

  final Channel[] channels;
  final Envelope[] envelopes;
  final Transform transfer = new Transform();
  final Budget budget;

  private final int[] channelIndices;
  private double boundedFrom = Double.NaN;
  private double lastBoundedFrom = Double.NaN;
  private double span;

  Factor(int[] channelIndices, Budget budget) {
    this.channelIndices = channelIndices;
    this.budget = budget;
    channels = new Channel[channelIndices.length];
    envelopes = new Envelope[channelIndices.length];
    for (int k = 0; k < envelopes.length; k++) {
      envelopes[k] = new Envelope();
    }
  }

  /** Takes this factor's channels from those of the whole system. */
  public final void load(Channel[] all) {
    boolean changed = span == 0;
    for (int k = 0; k < channels.length; k++) {
      Channel next = all[channelIndices[k]];
      changed = changed || !next.hasSameTransfer(channels[k]);
      channels[k] = next;
    }
    if (changed) {
      boundedFrom = Double.NaN;
      span = 0;
      for (Channel channel : channels) {
        span = Math.max(span, channel.span());
      }
    }
    applyGains();
  }

  /** Returns whether there are infinitely many roots, in general; otherwise {@link #degree()}. */
  public final boolean hasDelays() {
    return channels.length > 0;
  }

  /** Returns whether the squares of the loaded rates and times neither overflow nor underflow. */
  public final boolean isInRange() {
    double rate = rate();
    return rate < RANGE && rate * RANGE > 1 && span < RANGE && (span * RANGE > 1 || !hasDelays());
  }

  /** Returns whether its rates are so high against its delays that its roots come in crowds. */
  public final boolean isFast() {
    return rate() * span > FAST;
  }

  /** Returns the distance in the plane over which f changes its character. */
  public final double unit() {
    return Math.min(1 / span, rate());
  }

  /**
   * Returns about how many roots may lie right of σ, which is what a count there costs; infinity
   * where no count is possible.
   */
  public final double effort(double sigma) {
    return boundFrom(sigma) ? boundedEffort() : Double.POSITIVE_INFINITY;
  }

  /** Returns whether the coefficients are real, so that roots come in conjugate pairs. */
  public abstract boolean isReal();

  /** Returns the number of states behind this factor. */
  public abstract int degree();

  /** Returns a real part, not negative, that no root exceeds. */
  public abstract double rightLimit();

  /** Evaluates f at re + i im; returns false where it cannot be evaluated. */
  public abstract boolean newtonStep(double re, double im, NewtonStep out);

  /**
   * Counts the roots with Re s &gt; σ by the argument principle, in steps that bounds on the
   * derivatives prove safe.
   *
   * @param stepAllowance how many times the usual number of steps it may take
   * @return the count with multiplicity, or {@link #UNDECIDED}
   */
  public abstract int countRightOf(double sigma, LogSlopePeaks peaks, double stepAllowance);

  /** Returns the last count in a form that nearby systems can reuse, if this factor offers that. */
  public @Nullable CountCertificate lastCertificate() {
    return null;
  }

  /** Updates whatever depends on the channels' gains. */
  abstract void applyGains();

  /** Returns a norm of the system's matrices, gains included; positive. */
  abstract double rate();

  /** Returns {@link #effort} for the loaded envelopes. */
  abstract double boundedEffort();

  final double span() {
    return span;
  }

  /** Returns the real part from which the envelopes hold. */
  final double boundedFrom() {
    return boundedFrom;
  }

  /**
   * Tightens the envelopes, loaded for a line, about one point of it; returns how far along the
   * line they then hold.
   */
  final double narrowTo(double sigma, double height) {
    double range = Double.POSITIVE_INFINITY;
    for (int k = 0; k < channels.length; k++) {
      if (envelopes[k].singular) {
        boundedFrom = Double.NaN;
        range = Math.min(range, envelopes[k].narrowTo(channels[k], sigma, height));
      }
    }
    return range;
  }

  /** Makes the envelopes hold for Re s ≥ σ. */
  final boolean boundFrom(double sigma) {
    if (sigma != boundedFrom) {
      boundedFrom = Double.NaN;
      for (int k = 0; k < channels.length; k++) {
        if (!envelopes[k].load(channels[k], sigma)) {
          return false;
        }
      }
      boundedFrom = sigma;
      lastBoundedFrom = sigma;
    }
    return true;
  }

  /**
   * Makes the envelopes hold at a real part without being far too large, on their last line if they
   * can.
   */
  final boolean boundAround(double re) {
    if (channels.length == 0) {
      boundedFrom = Double.NEGATIVE_INFINITY;
      return true;
    }
    double distance = (re - lastBoundedFrom) * span;
    if (distance >= 0.01 && distance <= 1.5 && boundFrom(lastBoundedFrom)) {
      return true;
    }
    return boundFrom(re - 0.3 / span) || boundFrom(re - 0.001 / span) || boundFrom(re);
  }
}
