package org.tauscope.core.kernel;

import java.util.function.DoubleUnaryOperator;
import org.tauscope.core.internal.derived.FittedWaveform;

/** Derives a {@link Waveform} from its function alone. */
public final class Waveforms {
  private Waveforms() {}

  /**
   * Returns the waveform that equals a function on [0, 2π) and repeats it.
   *
   * <p>Its range, kinks, jumps and distribution are found from samples. That takes a few
   * milliseconds, so keep the result for as long as the shape stays the same. The transform is
   * accurate to about 1e-14 (1 + |z|) G(Re z) for |z| up to 1e6.
   *
   * @param function called only during this call
   * @param breakpoints optional phases of kinks and jumps; needed only for a pulse narrower than
   *     1/4096 of the period, which sampling can miss
   * @throws org.tauscope.core.InvalidSystemException if the function is constant, not finite
   *     somewhere, or too rough to resolve
   */
  public static Waveform of(DoubleUnaryOperator function, double... breakpoints) {
    return new FittedWaveform(function, breakpoints);
  }
}
