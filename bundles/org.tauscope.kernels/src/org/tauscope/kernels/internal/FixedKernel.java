package org.tauscope.kernels.internal;

import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;

/** A constant delay. */
public final class FixedKernel implements DelayKernel {
  @Override
  public Delay delay(Arguments arguments) {
    return Delay.fixed(arguments.get("delay"));
  }
}
