package org.example.released;

import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Distributions;

/** The density 2θ / width² on [0, width]. */
public final class RampKernel implements DelayKernel {
  private static final Distribution RAMP = Distributions.ofDensity(u -> u, 0, 1);

  @Override
  public Delay delay(Arguments arguments) {
    return Delay.distributed(RAMP, 0, arguments.get("width"));
  }
}
