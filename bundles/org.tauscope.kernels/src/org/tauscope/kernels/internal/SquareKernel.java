package org.tauscope.kernels.internal;

import java.util.List;

/** The square wave, the sign of the sine. */
public final class SquareKernel extends ModulatedKernel {
  /** Called by the registry. */
  public SquareKernel() {
    super(TwoPointDistribution.INSTANCE, List.of(0.0, Math.PI));
  }

  @Override
  public double value(double phase) {
    return fraction(phase) < 0.5 ? 1 : -1;
  }
}
