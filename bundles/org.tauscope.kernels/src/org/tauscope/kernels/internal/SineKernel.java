package org.tauscope.kernels.internal;

import java.util.List;

/** The sine wave. */
public final class SineKernel extends ModulatedKernel {
  /** Called by the registry. */
  public SineKernel() {
    super(ArcsineDistribution.INSTANCE, List.of());
  }

  @Override
  public double value(double phase) {
    return Math.sin(phase);
  }
}
