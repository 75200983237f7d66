package org.tauscope.solvers.internal.factor;

import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Transform;

/**
 * The scalar transfer function that multiplies one matrix of the system,
 *
 * <pre>h(s) = gain · exp(-s lag) (v + offset), v = (1 - R) g / (1 - R g),</pre>
 *
 * with g the delay's transform and R the feedback. It is used as h = direct + gain · u: without a
 * lag the offset is a constant, and keeping it out of u makes every bound tighter.
 *
 * @param offset at most 1 in size, so that the gain sets the size of h
 * @param feedback below 1 in size
 */
public record Channel(Delay delay, double gain, double offset, double lag, double feedback) {
  /** Returns the part of h that does not depend on s. */
  public double direct() {
    return lag == 0 ? gain * offset : 0;
  }

  /** Returns whether h is only a multiple of exp(-s lag) g. */
  public boolean isPlain() {
    return offset == 0 && feedback == 0;
  }

  /** Returns whether exp(-s lag) v is the same function in another channel. */
  public boolean hasDelayOf(Channel other) {
    return lag + delay.shortest() == other.lag + other.delay.shortest()
        && feedback == other.feedback
        && (feedback == 0 || lag == other.lag)
        && delay.width() == other.delay.width()
        && delay.distribution().equals(other.delay.distribution());
  }

  /** Computes u(s) and u'(s). */
  public void transfer(double re, double im, Transform out) {
    delay.transform(re, im, out);
    if (feedback != 0) {
      feedBack(out);
    }
    if (lag != 0) {
      out.set(out.re() + offset, out.im(), out.slopeRe(), out.slopeIm());
      out.delayBy(lag, re, im);
    }
  }

  /** Returns about the longest time over which the channel remembers. */
  public double span() {
    return lag + delay.shortest() + delay.width() * delay.distribution().reach(0);
  }

  /** Returns whether u is known to be the same function. */
  @SuppressWarnings("ReferenceEquality") // A miss only costs one evaluation.
  boolean hasSameTransfer(Channel other) {
    return delay == other.delay
        && offset == other.offset
        && lag == other.lag
        && feedback == other.feedback;
  }

  /**
   * Returns the most by which any delay within u has moved from where it is in another channel, or
   * infinity if the two are not of one shape.
   */
  double shiftFrom(Channel other) {
    if (hasSameTransfer(other)) {
      return 0;
    }
    if (offset != other.offset
        || (lag == 0) != (other.lag == 0)
        || feedback != other.feedback
        || !delay.distribution().equals(other.delay.distribution())) {
      return Double.POSITIVE_INFINITY;
    }
    double atStart = delay.shortest() - other.delay.shortest();
    double stretch = delay.width() - other.delay.width();
    double atEnd = stretch == 0 ? atStart : atStart + stretch * delay.distribution().end();
    double shift = Math.max(Math.abs(atStart), Math.abs(atEnd));
    // Feedback repeats the delay without end, and its shift with it.
    return feedback != 0 && shift > 0
        ? Double.POSITIVE_INFINITY
        : shift + Math.abs(lag - other.lag);
  }

  /** Turns g into v. */
  private void feedBack(Transform out) {
    double loopRe = 1 - feedback * out.re();
    double loopIm = -feedback * out.im();
    double norm = loopRe * loopRe + loopIm * loopIm;
    double inverseRe = loopRe / norm;
    double inverseIm = -loopIm / norm;
    out.set(
        out.re(),
        out.im(),
        out.slopeRe() * inverseRe - out.slopeIm() * inverseIm,
        out.slopeRe() * inverseIm + out.slopeIm() * inverseRe);
    out.multiply((1 - feedback) * inverseRe, (1 - feedback) * inverseIm);
  }
}
