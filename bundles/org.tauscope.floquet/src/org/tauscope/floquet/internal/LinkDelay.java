package org.tauscope.floquet.internal;

import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayDensity;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.core.kernel.Transform;

/** The delay and the latency of a link, with the operator that they make together. */
record LinkDelay(Delay delay, double latency, DelayOperator operator) {
  /** Returns how far back it looks, the thin tail of an endless delay aside. */
  double reach() {
    return latency + (Double.isFinite(delay.longest()) ? delay.longest() : 2 * delay.mean());
  }

  /** Returns the real part left of which cutting off an endless delay spoils the exponents. */
  double tailBound() {
    return Double.isFinite(delay.longest())
        ? Double.NEGATIVE_INFINITY
        : delay.distribution().abscissa() / delay.width() / 2;
  }

  /**
   * Bounds what the tail that is cut off an endless delay would read of a signal exp(re t) of the
   * present size 1. It is 0 for any other delay.
   */
  double cutOff(double re) {
    double bound = tailBound();
    // A signal that decays at half the tail's rate doubles its weight, and a little more if the
    // tail is not yet purely exponential.
    return Double.isFinite(bound)
        ? 4 * DelayDensity.TAIL * Math.exp(-Math.max(re, bound) * operator.longest())
        : 0;
  }

  /** Bounds by how much a signal that grows like exp(re t) is larger when read through it. */
  double gain(double re) {
    if (delay.width() == 0 || delay.isTimeVarying()) {
      return Math.exp(-re * (latency + (re < 0 ? delay.longest() : delay.shortest())));
    }
    Transform value = new Transform();
    delay.transform(re, 0, value);
    return Math.exp(-re * latency) * value.re();
  }

  /** Returns whether each of its lags is a whole number of periods, so that it shifts no kink. */
  boolean isMultipleOf(double period) {
    for (PointDelay point : operator.points()) {
      if (!isMultiple(point, period)) {
        return false;
      }
    }
    return operator.densities().isEmpty();
  }

  /** Returns whether a lag is a whole number of periods, to within its own rounding. */
  static boolean isMultiple(PointDelay point, double period) {
    double lag = point.longest();
    return point.frequency() == 0
        && Math.abs(lag - period * Math.rint(lag / period)) <= 4 * Math.ulp(lag);
  }
}
