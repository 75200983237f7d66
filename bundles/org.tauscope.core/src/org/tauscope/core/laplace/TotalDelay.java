package org.tauscope.core.laplace;

import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.program.DelayParts;

/**
 * A link's delay together with its latency. Instances are told apart by identity: two delays that
 * merely have one value can change independently.
 */
public final class TotalDelay {
  /** Stands for the present value. */
  public static final TotalDelay NONE = new TotalDelay(Delay.fixed(0), 0);

  private final Delay delay;

  TotalDelay(Delay own, double latency) {
    delay = latency == 0 ? own : DelayParts.shift(own, latency);
  }

  /** Returns the sum as one delay. */
  public Delay delay() {
    return delay;
  }

  /** Returns whether it reads the present value. */
  public boolean isNone() {
    return delay.longest() == 0;
  }

  boolean isFixed() {
    return delay.width() == 0;
  }

  /** Returns about the longest time over which it remembers. */
  public double span() {
    return delay.shortest() + delay.width() * delay.distribution().reach(0);
  }

  /** Returns the greatest |g(s)| for Re s ≥ σ; infinity where the transform diverges. */
  public double size(double sigma) {
    return isFixed() ? Math.exp(-sigma * delay.shortest()) : Math.abs(at(sigma).re());
  }

  /** Returns the greatest |g'(s)| for Re s ≥ σ. */
  public double slope(double sigma) {
    return isFixed() ? delay.shortest() * size(sigma) : Math.abs(at(sigma).slopeRe());
  }

  /** Returns a bound of |g''| on the imaginary axis, which is the delay's second moment. */
  double curvature() {
    return (isFixed() ? 1 : 2) * span() * slope(0);
  }

  private Transform at(double sigma) {
    Transform value = new Transform();
    if (sigma * delay.width() > delay.distribution().abscissa()) {
      delay.transform(sigma, 0, value);
    } else {
      value.set(Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, 0);
    }
    return value;
  }
}
