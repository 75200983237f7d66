package org.tauscope.solvers.internal.factor;

import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Transform;

/**
 * The scalar function h(s) = direct + gain · u(s) that multiplies one matrix of the system.
 *
 * <p>For a delayed term u is the delay's transform g. For a line, exp(-s latency) (g - 1) / (1 - R
 * g) = exp(-s latency) (v - 1) with v = (1 - R) g / (1 - R g); without latency the -1 is constant,
 * and keeping it out of u makes every bound tighter.
 */
public record Channel(Delay delay, double gain, boolean isLine, double latency, double memory) {
  /** Returns the part of h that does not depend on s. */
  double direct() {
    return isLine && latency == 0 ? -gain : 0;
  }

  /** Computes u(s) and u'(s). */
  void transfer(double re, double im, Transform out) {
    delay.transform(re, im, out);
    if (memory != 0) {
      feedBack(out);
    }
    if (latency != 0) {
      out.set(out.re() - 1, out.im(), out.slopeRe(), out.slopeIm());
      out.delayBy(latency, re, im);
    }
  }

  /** Returns about the longest time over which the channel remembers. */
  public double span() {
    return latency + delay.shortest() + delay.width() * delay.distribution().reach(0);
  }

  /** Returns whether u is known to be the same function. */
  @SuppressWarnings("ReferenceEquality") // A miss only costs one evaluation.
  boolean hasSameTransfer(Channel other) {
    return delay == other.delay
        && isLine == other.isLine
        && latency == other.latency
        && memory == other.memory;
  }

  /**
   * Returns the most by which any delay within u has moved from where it is in another channel, or
   * infinity if the two are not of one shape.
   */
  double shiftFrom(Channel other) {
    if (hasSameTransfer(other)) {
      return 0;
    }
    if (isLine != other.isLine
        || (latency == 0) != (other.latency == 0)
        || memory != other.memory
        || !delay.distribution().equals(other.delay.distribution())) {
      return Double.POSITIVE_INFINITY;
    }
    double atStart = delay.shortest() - other.delay.shortest();
    double stretch = delay.width() - other.delay.width();
    double atEnd = stretch == 0 ? atStart : atStart + stretch * delay.distribution().end();
    double shift = Math.max(Math.abs(atStart), Math.abs(atEnd));
    // Memory repeats the delay without end, and its shift with it.
    return memory != 0 && shift > 0
        ? Double.POSITIVE_INFINITY
        : shift + Math.abs(latency - other.latency);
  }

  /** Turns g into v. */
  private void feedBack(Transform out) {
    double loopRe = 1 - memory * out.re();
    double loopIm = -memory * out.im();
    double norm = loopRe * loopRe + loopIm * loopIm;
    double inverseRe = loopRe / norm;
    double inverseIm = -loopIm / norm;
    out.set(
        out.re(),
        out.im(),
        out.slopeRe() * inverseRe - out.slopeIm() * inverseIm,
        out.slopeRe() * inverseIm + out.slopeIm() * inverseRe);
    out.multiply((1 - memory) * inverseRe, (1 - memory) * inverseIm);
  }
}
