package org.tauscope.kernels.internal;

import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;

/**
 * A gamma-distributed delay; shape 1 is exponential memory, and a large shape a nearly fixed delay.
 */
public final class GammaKernel implements DelayKernel {
  @Override
  public Delay delay(Arguments arguments) {
    double mean = arguments.get("mean");
    double shape = arguments.get("shape");
    if (!(shape > 0 && Double.isFinite(shape))) {
      throw new InvalidSystemException("the shape must be a positive, finite number");
    }
    if (mean < 0) {
      throw new InvalidSystemException("the delay would be negative: its mean is below zero");
    }
    return Delay.distributed(new GammaDistribution(shape), 0, mean);
  }
}
