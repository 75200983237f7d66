package org.tauscope.core.kernel;

/**
 * A kind of delay that a spec can name, contributed to {@code org.tauscope.core.kernels}. The
 * extension declares its name and parameters. One instance serves all threads.
 */
@FunctionalInterface
public interface DelayKernel {
  /**
   * Returns the delay for one set of arguments. A map calls this at each point, so reuse the same
   * {@link Distribution} or {@link Waveform} for as long as its shape stays the same.
   *
   * @throws org.tauscope.core.InvalidSystemException if the arguments describe no delay
   */
  Delay delay(Arguments arguments);
}
