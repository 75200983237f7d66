package org.tauscope.kernels.internal;

import java.util.List;

/** The sawtooth wave, which rises from -1 at phase 0 to 1 and drops back. */
public final class SawtoothKernel extends ModulatedKernel {
  /** Called by the registry. */
  public SawtoothKernel() {
    super(UniformDistribution.INSTANCE, List.of(0.0));
  }

  @Override
  public double value(double phase) {
    return 2 * fraction(phase) - 1;
  }
}
