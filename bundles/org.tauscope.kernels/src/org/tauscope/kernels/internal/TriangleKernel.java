package org.tauscope.kernels.internal;

import java.util.List;

/** The triangle wave, in phase with the sine. */
public final class TriangleKernel extends ModulatedKernel {
  /** Called by the registry. */
  public TriangleKernel() {
    super(UniformDistribution.INSTANCE, List.of(Math.PI / 2, 3 * Math.PI / 2));
  }

  @Override
  public double value(double phase) {
    return 1 - Math.abs(4 * fraction(phase + Math.PI / 2) - 2);
  }
}
