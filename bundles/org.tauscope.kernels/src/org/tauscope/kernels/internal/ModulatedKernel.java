package org.tauscope.kernels.internal;

import java.util.List;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Waveform;

/** A kernel mean + amplitude · f(frequency · t) whose waveform f spans [-1, 1]. */
public abstract class ModulatedKernel implements DelayKernel, Waveform {
  private final Distribution distribution;
  private final List<Double> breakpoints;

  ModulatedKernel(Distribution distribution, List<Double> breakpoints) {
    this.distribution = distribution;
    this.breakpoints = breakpoints;
  }

  /** Returns how much of its period a phase has run through, in [0, 1]. */
  static double fraction(double phase) {
    double turns = phase / (2 * Math.PI);
    return turns - Math.floor(turns);
  }

  @Override
  public final Delay delay(Arguments arguments) {
    return Delay.modulated(
        this, arguments.get("mean"), arguments.get("amplitude"), arguments.get("frequency"));
  }

  @Override
  public final double minimum() {
    return -1;
  }

  @Override
  public final double maximum() {
    return 1;
  }

  @Override
  public final List<Double> breakpoints() {
    return breakpoints;
  }

  @Override
  public final Distribution distribution() {
    return distribution;
  }
}
