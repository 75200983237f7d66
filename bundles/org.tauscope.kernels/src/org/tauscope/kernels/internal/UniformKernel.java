package org.tauscope.kernels.internal;

import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;

/** A delay spread evenly over an interval. */
public final class UniformKernel implements DelayKernel {
  @Override
  public Delay delay(Arguments arguments) {
    double low = arguments.get("low");
    double high = arguments.get("high");
    // Ends that are equal but for rounding give a fixed delay.
    double width = Math.abs(high - low) < 4 * Math.ulp(low) ? 0 : high - low;
    return Delay.distributed(UniformDistribution.INSTANCE, low, width);
  }
}
